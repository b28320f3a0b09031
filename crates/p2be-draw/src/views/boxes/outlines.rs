//! The outlines of vertices, each of which fills its frame.

use p2be_io::{Look, Outline};

use super::parts::{Frame, Node};
use crate::scene::{Item, Xy};

/// That of a round corner.
pub(super) const RADIUS: f64 = 5.0;
const POINT_RADIUS: f64 = 3.5;

/// How far the points of a hexagon stand out.
fn tip(Frame { size, .. }: Frame) -> f64 {
    (size[1] / 2.0).min(size[0] / 4.0).min(12.0)
}

/// Where the text of a vertex goes.
pub(super) fn text_frame(outline: Outline, frame: Frame) -> Option<Frame> {
    match outline {
        Outline::Point => None,
        Outline::Cylinder => {
            Some(Frame { center: [frame.center[0], frame.center[1] + Look::LID * 0.7], ..frame })
        }
        _ => Some(frame),
    }
}

pub(super) fn items(node: &Node) -> Vec<Item> {
    let Frame { center: center @ [x, y], size } = node.frame;
    let [across, down] = size.map(|length| length / 2.0);
    let (fill, stroke) = (node.paint.fill, Some(node.paint.stroke));
    let rounded = |radius| Item::Box { center, size, radius, fill, stroke };
    let polygon = |offsets: &[Xy]| Item::Polygon {
        points: offsets.iter().map(|at| [x + at[0], y + at[1]]).collect(),
        fill,
        stroke,
    };
    match node.outline {
        Outline::Rounded => vec![rounded(RADIUS)],
        Outline::Rectangle => vec![rounded(0.0)],
        Outline::Stadium | Outline::Circle => vec![rounded(across.min(down))],
        Outline::None => vec![Item::Box { center, size, radius: 0.0, fill, stroke: None }],
        Outline::Ellipse => {
            vec![Item::Ellipse { center, radii: [across, down], fill, stroke }]
        }
        Outline::Point => vec![rounded_point(node)],
        Outline::Diamond => vec![polygon(&[[0.0, -down], [across, 0.0], [0.0, down], [-across, 0.0]])],
        Outline::Hexagon => {
            let flat = across - tip(node.frame);
            vec![polygon(&[
                [-flat, -down],
                [flat, -down],
                [across, 0.0],
                [flat, down],
                [-flat, down],
                [-across, 0.0],
            ])]
        }
        Outline::Cylinder => {
            let straight = down - Look::LID;
            let lid = |y| Item::Ellipse { center: [x, y], radii: [across, Look::LID], fill, stroke };
            let wall = |x| Item::Line {
                points: vec![[x, y - straight], [x, y + straight]],
                stroke: node.paint.stroke,
            };
            let body = Item::Box { center, size: [size[0], 2.0 * straight], radius: 0.0, fill, stroke: None };
            vec![lid(y + straight), body, wall(x - across), wall(x + across), lid(y - straight)]
        }
    }
}

/// A point with several edges on a side grows to meet them all.
fn rounded_point(node: &Node) -> Item {
    let Frame { center, size } = node.frame;
    Item::Box {
        center,
        size: size.map(point_length),
        radius: POINT_RADIUS,
        fill: node.paint.fill,
        stroke: None,
    }
}

fn point_length(frame_length: f64) -> f64 {
    (frame_length - 2.0 * POINT_RADIUS).max(2.0 * POINT_RADIUS)
}

/// Where an edge that comes from `before` meets the outline, if it goes on from `end`, which is on the frame.
pub(super) fn meeting(node: &Node, end: Xy, before: Xy) -> Xy {
    let Frame { center, size } = node.frame;
    let axis = usize::from(end[0] == before[0]);
    let [deep, wide] = [size[axis] / 2.0, size[1 - axis] / 2.0];
    let off = (end[1 - axis] - center[1 - axis]).abs().min(wide);
    let below_arc = |radius: f64, share: f64| radius * (1.0 - (1.0 - share * share).max(0.0).sqrt());
    let depth = match node.outline {
        Outline::Ellipse => below_arc(deep, off / wide),
        Outline::Stadium | Outline::Circle => {
            below_arc(deep.min(wide), (off - (wide - deep).max(0.0)).max(0.0) / deep.min(wide))
        }
        Outline::Diamond => deep * off / wide,
        Outline::Hexagon if axis == 0 => tip(node.frame) * off / wide,
        Outline::Hexagon => deep * (1.0 - (wide - off) / tip(node.frame)).max(0.0),
        Outline::Cylinder if axis == 1 => below_arc(Look::LID, off / wide),
        Outline::Point if node.paint.is_hidden => deep,
        Outline::Point => deep - point_length(size[axis]) / 2.0,
        _ => 0.0,
    };
    let mut met = end;
    met[axis] += depth * (end[axis] - before[axis]).signum();
    met
}

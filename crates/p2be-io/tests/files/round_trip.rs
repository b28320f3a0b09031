//! Random graphs, written in each format and read back with no option.

use std::collections::BTreeSet;

use p2be_io::{Advice, Format, Setting};

use super::workbooks::workbook;
use super::*;

/// A simple graph on `0..n`, with a weight on each edge and the smaller end first.
struct Graph {
    n: usize,
    edges: Vec<(usize, usize, i32)>,
}

impl Graph {
    fn random(rng: &mut fastrand::Rng) -> Self {
        let n = if rng.bool() { rng.usize(2..7) } else { rng.usize(7..20) };
        let density = rng.f64();
        let weights: &[i32] = [&[1][..], &[1, 2], &[1, -1], &[3, 5, 8, 13]][rng.usize(..4)];
        let mut edges = Vec::new();
        for (u, v) in (0..n).flat_map(|v| (0..v).map(move |u| (u, v))) {
            if rng.f64() < density {
                edges.push((u, v, weights[rng.usize(..weights.len())]));
            }
        }
        rng.shuffle(&mut edges);
        Self { n, edges }
    }

    fn each(&self, line: impl Fn(usize, usize, i32) -> String) -> String {
        self.edges.iter().map(|&(u, v, weight)| line(u, v, weight)).collect()
    }

    fn vertices(&self, line: impl Fn(usize) -> String) -> String {
        (0..self.n).map(line).collect()
    }

    fn weight(&self, u: usize, v: usize) -> i32 {
        self.edges.iter().find(|edge| (edge.0, edge.1) == (u.min(v), u.max(v))).map_or(0, |edge| edge.2)
    }

    /// A line for each vertex without an edge.
    fn isolated(&self, name: Name) -> String {
        self.vertices(|u| {
            if (0..self.n).all(|v| self.weight(u, v) == 0) { name(u) + "\n" } else { String::new() }
        })
    }

    fn row(&self, u: usize, between: &str) -> String {
        (0..self.n).map(|v| self.weight(u, v).to_string()).collect::<Vec<_>>().join(between)
    }

    /// The neighbours of `u` from `first` on, each after `lead`.
    fn list(&self, u: usize, first: usize, lead: &str, name: Name) -> String {
        (first..self.n).filter(|&v| self.weight(u, v) != 0).map(|v| format!("{lead}{}", name(v))).collect()
    }

    fn named_matrix(&self, corner: &str, between: &str, name: Name) -> String {
        let header = self.vertices(|v| format!("{between}{}", name(v)));
        format!(
            "{corner}{header}\n{}",
            self.vertices(|u| format!("{}{between}{}\n", name(u), self.row(u, between)))
        )
    }

    /// The bits of the matrix below its diagonal.
    fn graph6(&self) -> String {
        let bits: Vec<bool> = (0..self.n).flat_map(|v| (0..v).map(move |u| self.weight(u, v) != 0)).collect();
        let byte =
            |six: &[bool]| (0..6).fold(0, |byte, bit| byte << 1 | u8::from(six.get(bit) == Some(&true)));
        [self.n as u8].into_iter().chain(bits.chunks(6).map(byte)).map(|byte| char::from(byte + 63)).collect()
    }
}

type Name = fn(usize) -> String;

const FROM_0: Name = |v| v.to_string();
const FROM_1: Name = |v| (v + 1).to_string();
const WORDS: Name =
    |v| format!("{}{}", ["Ash", "Birch", "Cedar", "Elm", "Fir"][v % 5], ["", "ford", "by", "ton"][v / 5]);

/// The graph in each format: the format, the names that its vertices get, and the file.
fn files(g: &Graph, name: Name) -> Vec<(Format, Name, Vec<u8>)> {
    let (n, m) = (g.n, g.edges.len());
    let table = |between: &str| {
        g.each(|u, v, w| format!("{}{between}{}{between}{w}\n", name(u), name(v))) + &g.isolated(name)
    };
    let numbered = |lead: &str| g.each(|u, v, w| format!("{lead}{} {} {w}\n", u + 1, v + 1));
    let xml_edges =
        g.each(|u, v, w| format!("<edge source='{}' target='{}' weight='{w}'/>", name(u), name(v)));
    let xml_nodes = g.vertices(|v| format!("<node id='{}'/>", name(v)));
    let json_nodes: Vec<String> = (0..n).map(name).collect();
    let json_edges: Vec<_> = g.edges.iter().map(|&(u, v, _)| [name(u), name(v)]).collect();
    let texts: Vec<(Format, Name, String)> = vec![
        (Format::Table, name, table(" ")),
        (Format::Table, name, format!("source,target,weight\n{}", table(","))),
        (Format::Table, name, g.each(|u, v, _| format!("{}\t{}\n", name(u), name(v))) + &g.isolated(name)),
        (Format::Counted, FROM_1, format!("{n} {m}\n{}", g.each(|u, v, _| format!("{} {}\n", u + 1, v + 1)))),
        (Format::Counted, FROM_1, format!("{n} {m}\n{}", numbered(""))),
        (Format::Matrix, FROM_0, g.vertices(|u| g.row(u, " ") + "\n")),
        (Format::Matrix, name, g.named_matrix("", ",", name)),
        (Format::Matrix, name, g.named_matrix("name", ";", name)),
        (Format::Matrix, name, g.named_matrix("", " ", name)),
        (Format::Adjacency, name, g.vertices(|u| format!("{}:{}\n", name(u), g.list(u, 0, " ", name)))),
        (Format::Adjacency, name, g.vertices(|u| format!("{}{}\n", name(u), g.list(u, 0, ";", name)))),
        (Format::Adjacency, name, g.vertices(|u| format!("{}{}\n", name(u), g.list(u, u, " ", name)))),
        (
            Format::Adjacency,
            FROM_1,
            format!("N={n}\n{}", g.vertices(|u| format!("{}:{} 0\n", u + 1, g.list(u, 0, " ", FROM_1)))),
        ),
        (
            Format::Sif,
            name,
            g.each(|u, v, w| {
                format!("{}\t{}\t{}\n", name(u), if w > 1 { "pd" } else { "interacts with" }, name(v))
            }) + &g.isolated(name),
        ),
        (
            Format::Sif,
            name,
            g.vertices(|u| format!("{} pp{}\n", name(u), g.list(u, u, " ", name)).replace(" pp\n", "\n")),
        ),
        (
            Format::Contest,
            FROM_0,
            format!(
                "{n}\n1\n{}{}",
                g.vertices(|v| format!("{v}\n")),
                g.each(|u, v, _| format!("{u} {v} [0]\n"))
            ),
        ),
        (
            Format::Pajek,
            name,
            format!(
                "*Vertices {n}\n{}*Arcs\n{}",
                g.vertices(|v| format!("{} \"{}\"\n", v + 1, name(v))),
                numbered("")
            ),
        ),
        (Format::Pajek, FROM_1, format!("*vertices {n}\n*matrix\n{}", g.vertices(|u| g.row(u, " ") + "\n"))),
        (
            Format::MatrixMarket,
            FROM_1,
            format!("%%MatrixMarket matrix coordinate integer general\n{n} {n} {m}\n{}", numbered("")),
        ),
        (Format::Dimacs, FROM_1, format!("c x\np edge {n} {m}\n{}", numbered("e "))),
        (
            Format::Gexf,
            name,
            format!("<gexf><graph><nodes>{xml_nodes}</nodes><edges>{xml_edges}</edges></graph></gexf>"),
        ),
        (Format::GraphMl, name, format!("<graphml><graph>{xml_nodes}{xml_edges}</graph></graphml>")),
        (
            Format::Dot,
            name,
            format!(
                "graph {{ {} {} }}",
                g.vertices(|v| name(v) + ";"),
                g.each(|u, v, _| format!("{}--{};", name(u), name(v)))
            ),
        ),
        (
            Format::Gml,
            FROM_0,
            format!(
                "graph [ {}{} ]",
                g.vertices(|v| format!("node [ id {v} ] ")),
                g.each(|u, v, _| format!("edge [ source {u} target {v} ] "))
            ),
        ),
        (Format::Json, name, format!("{{\"nodes\": {json_nodes:?}, \"links\": {json_edges:?}}}")),
        (Format::Graph6, FROM_0, g.graph6()),
        (
            Format::Elk,
            name,
            format!(
                "// a comment\n{{ /* another */ \"children\": [{}], \"edges\": [{}]}}",
                g.vertices(|v| format!("{{\"id\": {:?}}},", name(v))).trim_end_matches(','),
                g.each(|u, v, _| format!("{{\"sources\": [{:?}], \"targets\": [{:?}]}},", name(u), name(v)))
                    .trim_end_matches(',')
            ),
        ),
        (
            Format::Mermaid,
            name,
            format!(
                "flowchart LR\n{}{}",
                g.vertices(|v| name(v) + "\n"),
                g.each(|u, v, _| format!("{} --> {}\n", name(u), name(v)))
            ),
        ),
        (Format::Metis, FROM_1, format!("{n} {m}\n{}", g.vertices(|u| g.list(u, 0, " ", FROM_1) + "\n"))),
        (
            Format::Pairs,
            FROM_0,
            format!("\nGraph 1, order {n}.\n{n} {m}\n{}\n", g.each(|u, v, _| format!("{u} {v}  "))),
        ),
    ];
    let mut files: Vec<_> =
        texts.into_iter().map(|(format, name, text)| (format, name, text.into_bytes())).collect();
    let lists =
        (0..n).flat_map(|u| (0..n).filter(move |&v| g.weight(u, v) != 0).map(|v| v as u8 + 1).chain([0]));
    files.push((
        Format::PlanarCode,
        FROM_1,
        b">>planar_code<<".iter().copied().chain([n as u8]).chain(lists).collect(),
    ));
    files.push((Format::Table, name, workbook(&[("s", &format!("from|to|page\n{}", table("|")))])));
    files.push((Format::Matrix, name, workbook(&[("s", &g.named_matrix("", "|", name))])));
    files
}

/// The pairs and the vertices, by name.
type Shape = BTreeSet<[String; 2]>;

fn shape_of(network: Network) -> Shape {
    let book = on_one_page(network);
    let pair = |u, v| sorted([u, v].map(|end| book.names().id(end).to_owned()));
    let vertices = (0..book.names().count() as u32).map(|v| pair(v, v));
    book.instance().edges().map(|(u, v, _)| pair(u, v)).chain(vertices).collect()
}

fn sorted(mut pair: [String; 2]) -> [String; 2] {
    pair.sort();
    pair
}

fn read(reader: Reader, bytes: &[u8]) -> Result<(Shape, Vec<Advice>), p2be_io::Error> {
    let network = reader.read(bytes)?;
    let advice = network.note_messages().iter().flat_map(|note| note.advice().cloned()).collect();
    Ok((shape_of(network), advice))
}

#[test]
fn a_graph_comes_back_or_the_way_to_it_is_named() {
    let mut rng = fastrand::Rng::with_seed(1);
    let (mut silent, mut advised) = (0, 0);
    let mut faults = Vec::new();
    for round in 0..600 {
        let graph = Graph::random(&mut rng);
        for (format, name, bytes) in files(&graph, [FROM_0, FROM_1, WORDS][round % 3]) {
            let pairs = graph.edges.iter().map(|&(u, v, _)| (u, v)).chain((0..graph.n).map(|v| (v, v)));
            let expected: Shape = pairs.map(|(u, v)| sorted([name(u), name(v)])).collect();
            let text = String::from_utf8_lossy(&bytes);
            let advice = match read(Reader::new(), &bytes) {
                Ok((shape, _)) if shape == expected => {
                    silent += 1;
                    continue;
                }
                Ok((_, advice)) => advice,
                Err(error) => error.message().advice().cloned().collect(),
            };
            advised += 1;
            let is_ambiguous = matches!(
                format,
                Format::Table
                    | Format::Counted
                    | Format::Matrix
                    | Format::Adjacency
                    | Format::Sif
                    | Format::Metis
            );
            // Without its empty lines at the end, such a file is the same graph as a counted list.
            let format = if format == Format::Metis { Format::Counted } else { format };
            let reader = if advice.contains(&Advice::Give(Setting::Format, format.name().to_owned())) {
                Some(Reader::new().format(format))
            } else {
                advice.contains(&Advice::Switch(Setting::Header, false)).then(|| Reader::new().header(false))
            };
            let second_try = reader.filter(|_| is_ambiguous).and_then(|reader| read(reader, &bytes).ok());
            if second_try.is_none_or(|(shape, _)| shape != expected) {
                faults.push(format!("{format:?} {advice:?} {text:?}"));
            }
        }
    }
    faults.sort_by_key(String::len);
    faults.dedup();
    assert!(faults.is_empty(), "{} faults:\n{}", faults.len(), faults[..faults.len().min(20)].join("\n"));
    assert!(silent > 4 * advised && advised > 1000, "{silent} {advised}");
}

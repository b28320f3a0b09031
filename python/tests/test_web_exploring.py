"""The web page with hidden pages, crowded names and fingers."""

import itertools
from xml.etree import ElementTree

import networkx as nx
import p2be
import pytest
from playwright.sync_api import expect
from web import camera, middle, name, settle

PHONE = {"viewport": {"width": 390, "height": 760}, "has_touch": True, "is_mobile": True}
K4 = [(u, v, "wall") for u, v in itertools.combinations("abcd", 2)]
NOVEL = nx.les_miserables_graph()
LONG = [
    (f"a rather long name of vertex number {u}", f"a rather long name of vertex number {v}", page)
    for u, v, page in p2be.generate(1500, 3000)
]


@pytest.fixture(
    scope="module", params=[None, {"church": ["Myriel", "Napoleon", "Count"]}], ids=["alone", "groups"]
)
def novel(request):
    return p2be.embed(NOVEL, stacks=8, threads=1, group_by=request.param)


def solved(edges, has_groups):
    """With groups, each of which has two neighbours of an order that fits."""
    result = p2be.solve(edges)
    if not has_groups:
        return result
    return p2be.solve(edges, group_by={f"g{first}": result.order[first : first + 2] for first in (0, 10, 20)})


def pictures():
    """Without groups, with them, and as a diagram."""
    edges = [("Zoë", "Łukasz", 1), ("Zoë", "Bo", 2), ("Bo", "Bob", 1), ("Bob", "Ann", 2)]
    groups = {"team": ["Zoë", "Bo"]}
    results = [p2be.solve(edges), p2be.solve(edges, group_by=groups), p2be.diagram(edges, groups)]
    return [result.html() for result in results]


def is_within(inner, outer):
    return all(
        outer[start] - 1 <= inner[start] and inner[start] + inner[size] <= outer[start] + outer[size] + 1
        for start, size in (("x", "width"), ("y", "height"))
    )


def filled_share(page):
    scene, view = (page.locator(part).bounding_box() for part in ("#scene", "#view"))
    assert is_within(scene, view)
    return max(scene[size] / view[size] for size in ("width", "height"))


@pytest.mark.parametrize("kind", ["rows", "groups", "circles"])
def test_one_page_alone_fills_the_view_and_the_file(show, kind):
    result = {
        "rows": lambda: p2be.embed(NOVEL, stacks=7, threads=1),
        "groups": lambda: p2be.embed(nx.karate_club_graph(), group_by="club", stacks=5),
        "circles": lambda: p2be.solve(p2be.generate(400, 800)),
    }[kind]()
    page = show(result.html(view="pages"))
    area = "(({width, height}) => width * height)(document.getElementById('drawing').getBBox())"
    whole = page.evaluate(area)
    only = page.get_by_role("button", name="only").nth(1)
    only.click()
    settle(page)
    expect(page.locator(".panel:visible")).to_have_count(1)
    assert page.evaluate(area) < 0.55 * whole and filled_share(page) > 0.85
    with page.expect_download() as download:
        page.click("#save")
    saved, scene = ElementTree.parse(download.value.path()).getroot(), page.locator("#scene").bounding_box()
    assert all(0 < float(saved.get(size)) - scene[size] < 90 for size in ("width", "height"))
    only.click()
    settle(page)
    assert page.evaluate(area) == pytest.approx(whole, rel=0.001)


def test_the_degree_agrees_with_what_is_shown(show, novel):
    page = show(novel.html(view="pages"))
    page.get_by_role("button", name="only").first.click()
    settle(page)
    name(page, "Valjean").hover(force=True)
    shown = sum("Valjean" in (u, v) and own == 1 for u, v, own in novel.edges)
    expect(page.locator("#status")).to_contain_text(f"Valjean: {shown} edge")
    expect(page.locator("#status")).to_contain_text(f"{NOVEL.degree['Valjean'] - shown} on hidden pages")
    expect(page.locator("#lit > *")).to_have_count(shown)
    assert is_within(page.locator("#lit").bounding_box(), page.locator(".panel:visible").bounding_box())


def test_the_neighbours_of_a_vertex_are_links(show):
    for html in pictures():
        page = show(html)
        page.fill("#search", "Zoë")
        expect(page.locator("#listed a")).to_have_count(2)
        assert sorted(page.get_by_role("link").all_inner_texts()) == ["Bo", "Łukasz"]
        page.get_by_role("link", name="Bo").click()
        expect(page.locator("#status")).to_have_text("Bo: 2 edges")


def test_searching_needs_no_accents_and_enter_stays_on_a_whole_name(show):
    for html in pictures():
        page = show(html)
        for typed, found in [("zoe", "Zoë: 2 edges"), ("lukas", "Łukasz: 1 edge"), ("bo", "Bo: 2 edges")]:
            page.fill("#search", typed)
            page.press("#search", "Enter")
            settle(page)
            expect(page.locator("#status")).to_have_text(found)


def test_a_match_is_in_the_middle_of_the_panels(show, novel):
    page = show(novel.html(view="pages"))
    page.fill("#search", "Napoleon")
    settle(page)
    assert middle(name(page, "Napoleon")) == pytest.approx(middle(page.locator("#view")), abs=2)


def test_a_match_is_in_the_middle_of_a_diagram(show):
    page = show(p2be.diagram(nx.path_graph(["first", *range(30), "last"])).html())
    page.fill("#search", "last")
    settle(page)
    box = page.locator(".box").filter(has=page.get_by_text("last", exact=True))
    assert middle(box) == pytest.approx(middle(page.locator("#view")), abs=2)
    page.click("#fit")
    settle(page)
    assert filled_share(page) > 0.85


@pytest.mark.parametrize(("view", "has_groups"), [("arcs", False), ("circle", False), ("circle", True)])
def test_a_click_on_a_named_dot_or_its_name_takes_that_vertex(show, view, has_groups):
    page = show(solved(p2be.generate(3000, 6000), has_groups).html(view=view))
    for index, part in itertools.product([0, 7, 30], ["circle", "text"]):
        page.keyboard.press("Escape")
        settle(page)
        entry = page.locator("#overlay > *").nth(index)
        label = entry.text_content()
        page.mouse.move(*middle(entry.locator(part)), steps=5)
        page.mouse.down()
        page.mouse.up()
        settle(page)
        assert page.inner_text("#status").startswith(f"{label}: ")


@pytest.mark.parametrize(
    ("view", "has_groups"), [("arcs", False), ("circle", False), ("pages", False), ("arcs", True)]
)
def test_after_fitting_all_names_are_in_view_and_a_cut_one_has_a_mark(show, view, has_groups):
    page = show(solved(LONG, has_groups).html(view=view))
    page.keyboard.press("+")
    page.click("#fit")
    settle(page)
    frame = page.locator("#view").bounding_box()
    names = page.eval_on_selector_all(
        "#overlay text", "all => all.map(own => [own.textContent, own.getBoundingClientRect().toJSON()])"
    )
    assert len(names) > 20
    assert all(is_within(box, frame) and text.endswith("…") and len(text) > 10 for text, box in names)


@pytest.mark.parametrize("groups", [None, {"pair": ["a", "b"]}])
def test_a_crossing_and_the_obstruction_name_their_edges(show, groups):
    page = show(p2be.solve(K4, group_by=groups).html())
    page.mouse.move(*middle(page.locator(".marks > *")))
    expect(page.locator("#status")).to_contain_text("At the crossing with ")
    assert sorted(page.get_by_role("link").all_inner_texts()) == list("abcd")
    page.click("#obstruction")
    expect(page.locator("#listed li")).to_have_count(6)


def test_a_crossing_of_a_diagram_names_its_edges(show):
    result = p2be.diagram(nx.complete_graph(5))
    page = show(result.html())
    crossing = """() => {
      const [...lines] = document.querySelectorAll(".edges > *");
      for (const line of lines) for (let along = 5; along < line.getTotalLength() - 5; along += 0.5) {
        const at = line.getPointAtLength(along);
        if (lines.some((other) => other !== line && other.isPointInStroke(at))) {
          const {x, y} = at.matrixTransform(line.getScreenCTM());
          return [x, y];
        }
      }
    }"""
    page.mouse.move(*page.evaluate(crossing))
    expect(page.locator("#status")).to_contain_text("At the crossing with ")
    expect(page.locator("#listed li")).to_have_count(2)


def test_a_picture_of_the_obstruction_alone_says_so(show):
    graph = nx.complete_bipartite_graph(3, 4)
    expect(show(p2be.cluster(graph, "bipartite").html()).locator("header")).to_contain_text(
        "Only the obstruction"
    )
    for whole in [p2be.solve(K4), p2be.cluster(graph, {"a": [0], "b": [1], "c": [2, 3]})]:
        expect(show(whole.html()).locator("header")).not_to_contain_text("Only the obstruction")


@pytest.mark.parametrize("show", [PHONE], indirect=True)
def test_a_phone_pinches_and_has_large_controls(show):
    for html in pictures():
        page = show(html)
        boxes = [control.bounding_box() for control in page.locator("nav :is(button, input):visible").all()]
        assert len(boxes) > 4 and all(min(box["width"], box["height"]) >= 44 for box in boxes)
        scale, (x, y) = camera(page)[0], middle(page.locator("#view"))
        fingers = page.context.new_cdp_session(page)
        for kind, apart in [("touchStart", 40), ("touchMove", 60), ("touchMove", 80)]:
            points = [{"x": x - apart, "y": y, "id": 0}, {"x": x + apart, "y": y, "id": 1}]
            fingers.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        fingers.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
        assert camera(page)[0] == pytest.approx(2 * scale, rel=0.02)


@pytest.mark.parametrize("has_groups", [False, True])
def test_zooming_a_large_graph_restyles_its_edges_only_in_a_pause(show, has_groups):
    page = show(solved(p2be.generate(5000, 6600), has_groups).html())
    step = """async () => {
      const width = () => document.querySelector(".edges").getAttribute("stroke-width");
      const before = width();
      document.getElementById("closer").click();
      await new Promise(requestAnimationFrame);
      return [before, width()];
    }"""
    scale = camera(page)[0]
    before, after = page.evaluate(step)
    assert before == after and camera(page)[0] == pytest.approx(1.5 * scale)
    expect(page.locator(".edges").first).not_to_have_attribute("stroke-width", before)
    assert float(page.locator(".edges").first.get_attribute("stroke-width")) == pytest.approx(
        float(before) / 1.5
    )

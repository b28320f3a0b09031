use super::*;

fn divided(classes: Classes, text: &str) -> Result<String, String> {
    book_with(Reader::new(), classes, text)
        .map(|book| format!("{} {}", book.pages().join("/"), sketch(&book)))
}

#[track_caller]
fn divides(classes: Classes, text: &str, expected: &str) {
    assert_eq!(divided(classes, text).as_deref(), Ok(expected));
}

#[test]
fn conventional_pairs_keep_their_order_and_others_come_as_they_appear() {
    for (first, second) in [("1", "2"), ("0", "1"), ("1.0", "-1"), ("Red", "BLUE")] {
        divides(
            Classes::new(),
            &format!("a b {second}\nb c {first}"),
            &format!("{first}/{second} a-b:2 b-c:1"),
        );
    }
    divides(Classes::new(), "a b z\nb c y\nc d Z", "z/y a-b:1 b-c:2 c-d:1");
    divides(Classes::new(), "a b 2", "1/2 a-b:2");
    divides(Classes::new(), "a b x", "x/ a-b:1");
    divides(Classes::new(), "a,b,x\nb,c,\n", "x/(none) a-b:1 b-c:2");
}

#[test]
fn the_attribute_is_chosen_by_name_or_as_the_one_way_to_split() {
    let head = "from,to,w,kind,also";
    let rows = "\na,b,1,x,p\nb,c,2,y,q\nc,d,3,x,p";
    divides(Classes::new(), &format!("{head}{rows}"), "x/y a-b:1 b-c:2 c-d:1");
    divides(Classes::new().by("5"), &format!("{head}{rows}"), "p/q a-b:1 b-c:2 c-d:1");
    divides(Classes::new().by("ALSO"), &format!("{head}{rows}"), "p/q a-b:1 b-c:2 c-d:1");
    divides(Classes::new(), &format!("from,to,w,kind,Colour{rows}"), "p/q a-b:1 b-c:2 c-d:1");
    refuses(
        format!("{head}{rows}\nd,e,4,x,q"),
        &["several", "\"kind\": \"x\" (3), \"y\" (1)", "\"also\"", "Classes::by"],
    );
    refuses(format!("{head}{rows}\nd,e,4,z,r"), &["no attribute splits", "\"w\"", "Classes::by"]);
    refuses("a b\nb c\n", &["no attribute", "`Classes::others` set to \"1\""]);
    assert!(divided(Classes::new().by("nope"), &format!("{head}{rows}")).unwrap_err().contains("\"kind\""));
}

#[test]
fn further_values_are_an_error_unless_placed() {
    let text = "a b x\nb c y\nc d z\n";
    refuses(text, &["line 3", "\"z\"", "Classes::others"]);
    let listed = || Classes::new().values(["Y", "x"]);
    divides(listed().others(Others::Drop), text, "y/x a-b:2 b-c:1 d");
    divides(listed().others(Others::First), text, "y/x a-b:2 b-c:1 c-d:1");
    divides(Classes::new().values(["y"]).others(Others::Second), text, "y/others a-b:2 b-c:1 c-d:2");
    divides(Classes::new().values(["y"]).others(Others::First), text, "others/y a-b:1 b-c:2 c-d:1");
    divides(Classes::new().others(Others::First), "a b\nb c", "1/2 a-b:1 b-c:1");
    assert!(divided(Classes::new().values(["q"]).others(Others::Drop), text).unwrap_err().contains("\"q\""));
    assert!(divided(Classes::new().values(["1", "1.0"]), text).unwrap_err().contains("twice"));
}

#[test]
fn by_sign() {
    let text = "a b -0.5\nb c 0\nc d 3e2\nd e \u{2212}2\n";
    divides(Classes::new().by_sign(true), text, "non-negative/negative a-b:2 b-c:1 c-d:1 d-e:2");
    let error = divided(Classes::new().by_sign(true), "a b 1\nb c -1\nc d n/a").unwrap_err();
    assert!(error.contains("line 3") && error.contains("not a number"), "{error}");
}

#[test]
fn options_can_overrule_the_usual_attribute() {
    let text = "from,to,color,w,rel\na,b,red,-Inf,x\nb,c,red,1,y\n";
    divides(Classes::new().values(["y", "x"]), text, "y/x a-b:2 b-c:1");
    divides(Classes::new().by("w").by_sign(true), text, "non-negative/negative a-b:2 b-c:1");
    divides(Classes::new().values(["1"]).others(Others::Second), "a b 2", "1/2 a-b:2");
}

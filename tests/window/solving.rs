//! The Flex tab.

use crate::driver::Desktop;

#[test]
#[ignore = "needs Xvfb"]
fn the_scissors_play_to_the_end_of_their_branch() {
    let desktop = Desktop::new();
    let window = desktop.open("");
    window.keys("ctrl+3");
    window.find("Play");
    let slider = window
        .probe()
        .widgets
        .into_iter()
        .filter(|widget| widget.role == "Slider")
        .max_by(|a, b| a.rect[1].total_cmp(&b.rect[1]))
        .unwrap();
    window.drag(slider.at(0.2, 0.5), [80.0, 0.0], 1);
    window.lacks("13.429");
    window.shows("all 21 pairs touch");
    window.step("scissors");
    window.click("Play");
    assert!(window.shows("The scissors stop at").contains("two axes become parallel"));
    window.shows("℘ = 577/41");
    window.step("scissors-end");
    window.keys("ctrl+z ctrl+z");
    window.until("the start", |probe| (probe.title == "a89 - ncross").then_some(()));
}

#[test]
#[ignore = "needs Xvfb"]
fn making_radii_equal_succeeds_explains_or_shows_the_drift() {
    let desktop = Desktop::new();
    let window = desktop.open("b47");
    window.keys("ctrl+3");
    window.click("Make radii equal");
    window.shows("the radii are equal");
    window.click("Certify equal radii");
    window.shows("and of one radius touch exactly");
    window.open_name("m102a");
    window.click("Make radii equal");
    window.shows("(an EE pair), which rules out equal radii");
    window.open_name("ma37");
    window.click("Make radii equal");
    window.shows("not reached, as two axes become parallel");
    window.step("drift");
}

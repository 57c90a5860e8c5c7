//! Finding a configuration by eye.

use std::collections::HashSet;

use ncross::catalogue::elliptic_atlas;

use crate::driver::{Desktop, Window};

/// The cells of each entry in sight.
fn entries(window: &Window) -> Vec<Vec<String>> {
    window.rest();
    let widgets = window.probe().widgets.into_iter().filter(|widget| widget.text().contains(" | "));
    widgets.map(|widget| widget.text().split(" | ").map(str::to_owned).collect()).collect()
}

fn colours_in(window: &Window, label: &str) -> usize {
    window.rest();
    let [left, top, ..] = window.find(label).rect;
    window.picture().crop([left + 6.0, top + 6.0, left + 64.0, top + 64.0]).pixels.iter().collect::<HashSet<_>>().len()
}

#[test]
#[ignore = "needs Xvfb"]
fn the_shelf_has_pictures_and_leads_to_each_place() {
    let desktop = Desktop::new();
    let window = desktop.open("");
    assert!(["Seven equal", "The ten", "Build your own"].iter().all(|title| colours_in(&window, title) > 200));
    window.click("The ten");
    window.shows("all 45 pairs touch");
    window.click("The paper's Fig. 7");
    window.shows("℘ = 577/41");
    window.step("shelf-pairs");
    window.click("The paper's Fig. 10");
    window.shows("They are different types");
    window.step("shelf-compared");
    window.click("Unpin");
    window.click("Build your own");
    window.shows("they touch");
}

#[test]
#[ignore = "needs Xvfb"]
fn pictures_come_as_they_scroll_into_sight_and_columns_sort_and_filter() {
    let desktop = Desktop::new();
    let window = desktop.open("a89");
    window.click("Atlas");
    window.point_at(window.find("t4-001 |").at(0.5, 0.5));
    window.act("click --repeat 12 --delay 10 5");
    let name = entries(&window)[4][0].clone();
    assert!(!name.starts_with("t4-") && colours_in(&window, &format!("{name} |")) > 200);
    window.click(&format!("{name} |"));
    window.shows(&format!("Opened {name}"));
    window.step("gallery");

    let column = |at: usize| -> Vec<f64> {
        entries(&window).iter().map(|cells| cells[at].replace('−', "-").parse().unwrap()).collect()
    };
    window.click("Sort by ℘");
    assert!(column(3).is_sorted() && column(3)[0] < 0.0);
    window.click("List");
    window.click("Sort by det");
    window.click("Sort by det");
    assert!(column(2).len() > 20 && column(2).is_sorted_by(|a, b| a >= b) && column(2)[0] > 100.0);
    window.step("gallery-list");
    window.click("List");

    window.click("Census");
    window.shows("1697 of 1697");
    window.click("Filter");
    window.click("found: any");
    window.click("elliptic");
    window.shows(&format!("{} of 1697", (7..=10).map(|n| elliptic_atlas(n).len()).sum::<usize>()));
    assert!(entries(&window).iter().all(|cells| cells[0].starts_with('o')));
    window.click("found: elliptic");
    window.click("open");
    window.click(&window.shows("open | "));
    window.find("open P = [[");
    window.click("Look for it");
    window.shows("tries so far");
    window.step("gallery-open");
    window.click("Stop looking");
    window.find("Look for it");
    window.keys("Escape");
    window.lacks("open P");
}

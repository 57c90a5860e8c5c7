//! The pictures of the docs. `scripts/pictures` names the folder that keeps them.

use std::path::PathBuf;

use crate::driver::{Desktop, Picture};

fn keep(picture: &Picture, name: &str) {
    assert!(picture.pixels.iter().collect::<std::collections::HashSet<_>>().len() > 200, "{name} is blank");
    if let Some(folder) = std::env::var_os("NCROSS_PICTURES").map(PathBuf::from) {
        std::fs::create_dir_all(&folder).unwrap();
        picture.write(&folder.join(name));
    }
}

#[test]
#[ignore = "needs Xvfb"]
fn of_the_window() {
    let desktop = Desktop::new();
    let window = desktop.open("");
    window.click("The ten");
    window.point_at([700.0, 10.0]);
    keep(&window.picture(), "window.png");
    window.click("Seven equal");
    window.keys("ctrl+b 1 e e");
    keep(&window.picture(), "contact.png");
    window.keys("Escape Escape");
    window.open_name("a89");
    window.keys("t ctrl+3");
    window.click("Tidy");
    window.shows("Tidied");
    window.find("Play");
    window.point_at([700.0, 10.0]);
    keep(&window.picture(), "flex.png");

    window.keys("t ctrl+3 ctrl+z");
    window.click("The paper's Fig. 10");
    window.click("Atlas");
    window.click("Sort by n");
    window.click("Sort by n");
    window.rest();
    window.point_at([700.0, 10.0]);
    keep(&window.picture(), "compare.png");
}

#[test]
#[ignore = "needs Xvfb"]
fn of_the_styles() {
    let desktop = Desktop::new();
    let panels = ["--labels --caption", "--style flat --view pairs --legend", "--style diagram", "--style section"]
        .map(|flags| {
            assert!(
                desktop
                    .ncross(&format!("render t7-432 -o panel.png --size 520x520 {flags}"))
                    .status()
                    .unwrap()
                    .success()
            );
            Picture::read(&desktop.path("panel.png"))
        });
    let rows = (0..520).flat_map(|row| panels.iter().flat_map(move |panel| &panel.pixels[520 * row..][..520]));
    keep(&Picture { size: [4 * 520, 520], pixels: rows.copied().collect() }, "styles.png");
}

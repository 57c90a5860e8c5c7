//! Sizes, scales and themes, and machines that can show no window.

use crate::driver::{Desktop, Window};

/// No control of the panels is cut by the window's sides, or lies on another.
pub fn assert_is_tidy(window: &Window) {
    let [width, height] = window.picture().size.map(|side| side as f64);
    let is_control = |role: &str| {
        ["Button", "CheckBox", "RadioButton", "ComboBox", "SpinButton", "Slider", "Label", "Image"].contains(&role)
    };
    // The rows of a list scroll under its edges.
    let controls: Vec<_> = window
        .probe()
        .widgets
        .into_iter()
        .filter(|widget| is_control(&widget.role) && !widget.text().contains(" | "))
        .collect();
    for (at, own) in controls.iter().enumerate() {
        let [left, top, right, bottom] = own.rect;
        assert!(left >= 0.0 && top >= 0.0 && right <= width && bottom <= height, "{own:?}");
        for other in &controls[..at] {
            let overlap = (right.min(other.rect[2]) - left.max(other.rect[0]))
                .min(bottom.min(other.rect[3]) - top.max(other.rect[1]));
            assert!(overlap < 1.5, "{own:?} lies on {other:?}");
        }
    }
}

#[test]
#[ignore = "needs Xvfb"]
fn nothing_is_clipped_or_overlaps_at_the_usual_sizes() {
    let desktop = Desktop::new();
    let window = desktop.open("a0a");
    window.keys("2 f");
    for (size, theme) in [([1280, 720], "light"), ([1920, 1080], "dark")] {
        if theme == "dark" {
            window.resize(size);
            window.keys("t");
        }
        for tab in 1..=4 {
            window.keys(&format!("ctrl+{tab}"));
            window.rest();
            window.step(&format!("screen-{theme}-{tab}"));
            assert_is_tidy(&window);
        }
    }
}

#[test]
#[ignore = "needs Xvfb"]
fn a_scale_factor_of_2_draws_the_same_scene_twice_as_large() {
    let desktop = Desktop::new();
    let mut command = desktop.ncross("a0a");
    command.env("WINIT_X11_SCALE_FACTOR", "2");
    let window = desktop.open_with(command);
    assert_eq!(window.picture().size, [2560, 1440]);
    window.step("screen-double");
    assert_is_tidy(&window);
    window.click("Show…");
    ["Labels", "Arrows", "Contacts"].into_iter().for_each(|switch| window.click(switch));
    window.keys("Escape");
    let scene = window.scene();
    assert!(
        desktop
            .ncross(&format!("render a0a -o same.png --size {}x{}", scene.size[0], scene.size[1]))
            .status()
            .unwrap()
            .success()
    );
    assert!(scene.difference(&crate::driver::Picture::read(&desktop.path("same.png")), 8) < 0.002);
}

#[test]
#[ignore = "needs Xvfb"]
fn a_tiny_or_minimised_window_comes_back_whole() {
    let desktop = Desktop::new();
    let window = desktop.open("");
    let start = window.scene();
    for size in [[800, 600], [640, 360], [30, 20], [1, 1]] {
        window.resize(size);
        window.until("the new layout", |probe| {
            probe
                .widgets
                .iter()
                .all(|widget| size[0] < 640 || widget.text() != "Scene" || widget.rect[2] < size[0] as f64 / 2.0)
                .then_some(())
        });
        for keys in ["ctrl+3", "F1", "Escape ctrl+e", "Escape ctrl+o", "Escape ctrl+3"] {
            window.keys(keys);
            window.step(&format!("small-{}-{}", size[0], keys.replace(['+', ' '], "-")));
        }
    }
    window.resize([1280, 720]);
    desktop
        .xdotool(&format!("windowunmap --sync {0} sleep 0.5 windowmap --sync {0} windowfocus --sync {0}", window.id));
    window.point_at([700.0, 10.0]);
    assert_eq!(window.scene().difference(&start, 0), 0.0);
}

#[test]
#[ignore = "needs Xvfb"]
fn thirty_two_cylinders_and_undefined_values_are_shown() {
    let desktop = Desktop::new();
    let rows: String = (1..32)
        .map(|at| format!("{} {} {} 0.2\n", 0.3 + 0.07 * f64::from(at), f64::from(at * at), f64::from(at).sqrt()))
        .collect();
    std::fs::write(desktop.path("many.txt"), rows).unwrap();
    let window = desktop.open("many.txt");
    window.shows("What do the columns mean?");
    window.keys("Escape");
    window.shows("465 of 496 pairs do not touch");
    window.step("many");
    window.point_at(window.find("Mirror").at(0.5, -8.0));
    window.act("click --repeat 14 --delay 10 5");
    window.step("many-matrices");
    desktop.copy("0 0 0 0 0 1 1\n2 0 0 0 0 1 1");
    window.keys("ctrl+v ctrl+3");
    window.shows("℘ is undefined");
    window.shows("There is no scissors motion: P is undefined: the axes of cylinders 0 and 1 are parallel");
    window.step("undefined");
}

#[test]
#[ignore = "needs Xvfb"]
fn no_driver_gets_advice_and_no_panic() {
    let output = Desktop::new()
        .ncross("")
        .env("VK_ICD_FILENAMES", "none.json")
        .env("VK_DRIVER_FILES", "none.json")
        .output()
        .unwrap();
    let message = String::from_utf8(output.stderr).unwrap();
    assert!(
        output.status.code() == Some(1) && message.contains("mesa-vulkan-drivers") && !message.contains("panicked"),
        "{message}"
    );
}

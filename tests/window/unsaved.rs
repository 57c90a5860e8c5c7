//! No work is lost, by quitting or by a kill.

use ncross::formats::read_file;

use crate::driver::Desktop;

#[test]
#[ignore = "needs Xvfb"]
fn quitting_names_and_saves_every_edited_configuration() {
    let desktop = Desktop::new();
    let window = desktop.open("a59");
    window.keys("1 f");
    window.open_name("a89");
    window.keys("m ctrl+q");
    window.shows("“a89 mirrored” has changes");
    window.shows("“a59”, which was open earlier, has changes");
    window.step("two-unsaved");
    for button in ["Save a89 mirrored", "Save"] {
        window.shows("Save before quitting?");
        window.click(button);
        window.shows("File name");
        window.settle();
        desktop.xdotool("key Return");
    }
    assert!(window.exit_status().success());
    let a59 = ncross::catalogue::resolve("a59").unwrap().configuration;
    assert_eq!(read_file(&desktop.path("a59.json")).unwrap().configuration, a59.flipped(1).unwrap());
    assert!(desktop.path("a89-mirrored.json").exists());
    assert_eq!(desktop.path("data/ncross/unsaved").read_dir().unwrap().count(), 0);
}

#[test]
#[ignore = "needs Xvfb"]
fn after_a_kill_the_next_start_offers_the_work_until_it_is_answered() {
    let desktop = Desktop::new();
    let window = desktop.open("a59");
    window.keys("m");
    window.open_name("e9");
    window.keys("3 BackSpace t");
    drop(window);

    let window = desktop.open("");
    window.shows("e9 without green, 7 cylinders");
    window.shows("a59 mirrored");
    window.step("restore");
    window.click("Ask next time");
    assert_eq!(window.scene().pixels[0], [20, 21, 25], "the theme was stored when it changed");
    window.ask_to_close();
    assert!(window.exit_status().success());

    let window = desktop.open("");
    window.click("Restore");
    assert_eq!(window.probe().title, "e9 without green * - ncross");
    window.keys("ctrl+z");
    assert_eq!(window.probe().title, "a59 mirrored * - ncross");
    drop(window);

    let window = desktop.open("");
    window.shows("a59 mirrored");
    window.click("Discard");
    assert_eq!(desktop.path("data/ncross/unsaved").read_dir().unwrap().count(), 0);
}

#[test]
#[ignore = "needs Xvfb"]
fn quitting_names_the_file_that_saving_would_replace_and_offers_another() {
    let desktop = Desktop::new();
    let window = desktop.open("e9");
    window.keys("ctrl+s");
    let whole = window.write_as("whole.json");
    window.keys("3 Delete ctrl+q");
    assert!(window.shows("Save replaces").ends_with("whole.json."));
    window.click("Save as…");
    window.shows("File name");
    window.settle();
    desktop.xdotool("key Return");
    assert!(window.exit_status().success());
    let sizes = [whole, desktop.path("e9-without-green.json")].map(|file| read_file(&file).unwrap().configuration.n());
    assert_eq!(sizes, [8, 7]);
}

//! The scripts, with stand-ins for cargo and for the system's programs.

use crate::{ROOT, Shell};

/// What a script prints on a system of this name, where no package is installed and none can be.
fn output(system: &str, script: &str) -> String {
    let shell = Shell::new();
    shell.ok("mkdir bin; ln -s \"$(command -v bash)\" \"$(command -v dirname)\" \"$(command -v env)\" bin");
    let stand_ins = [
        ("cargo", "echo ran cargo"),
        ("cc", ""),
        ("uname", &format!("echo {system}")),
        ("dpkg-query", "exit 1"),
        ("apt-get", "echo ran apt-get; exit 100"),
    ];
    for (name, body) in stand_ins {
        shell.ok(&format!("printf '#!/bin/sh\\n{body}\\n' > bin/{name}; chmod +x bin/{name}"));
    }
    shell.ok(&format!("PATH=$PWD/bin '{ROOT}'/scripts/{script} 2>&1"))
}

#[test]
fn only_the_window_asks_for_system_packages() {
    let help = Shell::new().ok("ncross --help");
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    for command in listed.map_while(|line| line.split_whitespace().next()).chain(["--version"]) {
        assert_eq!(output("Linux", &format!("run {command} a89")), "ran cargo\n", "{command}");
    }
    let window = output("Linux", "run a89");
    assert!(window.contains("apt-get install gcc libc6-dev libvulkan1") && window.ends_with("ran cargo\n"), "{window}");
}

#[test]
fn on_macos_the_scripts_name_what_is_missing() {
    assert_eq!(output("Darwin", "run"), "ncross needs Apple's compiler: xcode-select --install\nran cargo\n");
    let test = output("Darwin", "test");
    assert!(test.contains("brew install nauty") && test.contains("pdflatex") && !test.contains("apt-get"), "{test}");
}

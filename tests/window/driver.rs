//! The real window on a virtual display of its own. xdotool works it, and its probe says what it shows.

use std::fs::{self, File};
use std::io::{BufRead, BufReader, Write};
use std::path::{Path, PathBuf};
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use serde::Deserialize;
use x11rb::connection::Connection;
use x11rb::protocol::xproto::{ClientMessageEvent, ConnectionExt, EventMask, ImageFormat};
use x11rb::rust_connection::RustConnection;

/// Only a failing test waits this long.
const PATIENCE: Duration = Duration::from_secs(90);

#[derive(Clone, Debug, Default, Deserialize)]
pub struct Widget {
    pub role: String,
    label: Option<String>,
    value: Option<String>,
    pub focused: bool,
    /// Left, top, right and bottom in pixels.
    pub rect: [f64; 4],
}

impl Widget {
    pub fn text(&self) -> &str {
        self.label.as_deref().filter(|label| !label.is_empty()).or(self.value.as_deref()).unwrap_or_default().trim()
    }

    /// The point at these shares of its width and height.
    pub fn at(&self, x: f64, y: f64) -> [f64; 2] {
        let [left, top, right, bottom] = self.rect;
        [left + x * (right - left), top + y * (bottom - top)]
    }
}

#[derive(Debug, Default, Deserialize)]
pub struct Probe {
    pub frame: u64,
    settled: bool,
    pub busy: bool,
    pub title: String,
    pub widgets: Vec<Widget>,
}

#[derive(Clone, PartialEq)]
pub struct Picture {
    pub size: [usize; 2],
    pub pixels: Vec<[u8; 3]>,
}

impl Picture {
    pub fn crop(&self, rect: [f64; 4]) -> Self {
        let [left, top, right, bottom] = rect.map(|edge| edge.round() as usize);
        let rows = self.pixels.chunks(self.size[0]).take(bottom).skip(top);
        Self { size: [right - left, bottom - top], pixels: rows.flat_map(|row| &row[left..right]).copied().collect() }
    }

    pub fn read(path: &Path) -> Self {
        let mut reader = png::Decoder::new(BufReader::new(File::open(path).unwrap())).read_info().unwrap();
        let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
        let info = reader.next_frame(&mut bytes).unwrap();
        let pixels = bytes.chunks(info.color_type.samples()).map(|pixel| [pixel[0], pixel[1], pixel[2]]).collect();
        Self { size: [info.width as usize, info.height as usize], pixels }
    }

    pub fn write(&self, path: &Path) {
        let mut encoder = png::Encoder::new(File::create(path).unwrap(), self.size[0] as u32, self.size[1] as u32);
        encoder.set_color(png::ColorType::Rgb);
        encoder.write_header().unwrap().write_image_data(self.pixels.as_flattened()).unwrap();
    }

    /// The share of pixels in which some channel differs by more than `tolerance`.
    pub fn difference(&self, other: &Self, tolerance: u8) -> f64 {
        assert_eq!(self.size, other.size);
        let differs = |(a, b): &(&[u8; 3], &[u8; 3])| a.iter().zip(*b).any(|(a, b)| a.abs_diff(*b) > tolerance);
        self.pixels.iter().zip(&other.pixels).filter(differs).count() as f64 / self.pixels.len() as f64
    }
}

/// A process that ends with the test.
pub struct Running(pub Child);

impl Drop for Running {
    fn drop(&mut self) {
        let _ = self.0.kill();
        let _ = self.0.wait();
    }
}

/// A display, and a folder that is also the home.
pub struct Desktop {
    pub connection: RustConnection,
    display: String,
    folder: tempfile::TempDir,
    _server: Running,
}

impl Desktop {
    pub fn new() -> Self {
        let options = ["-displayfd", "1", "-screen", "0", "2560x1440x24", "-nolisten", "tcp", "-noreset"];
        let mut server =
            Running(Command::new("Xvfb").args(options).stdout(Stdio::piped()).stderr(Stdio::null()).spawn().unwrap());
        let number = BufReader::new(server.0.stdout.as_mut().unwrap()).lines().next().unwrap().unwrap();
        let display = format!(":{number}");
        Self {
            connection: x11rb::connect(Some(&display)).unwrap().0,
            display,
            folder: tempfile::tempdir().unwrap(),
            _server: server,
        }
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn command(&self, program: impl AsRef<std::ffi::OsStr>) -> Command {
        let mut command = Command::new(program);
        command.current_dir(self.folder.path()).env("DISPLAY", &self.display).env_remove("WAYLAND_DISPLAY");
        command.envs(
            [("HOME", "."), ("XDG_RUNTIME_DIR", "."), ("XDG_CONFIG_HOME", "config"), ("XDG_DATA_HOME", "data")]
                .map(|(key, name)| (key, self.path(name))),
        );
        command
    }

    /// The binary under test, which may be an installed one.
    pub fn ncross(&self, arguments: &str) -> Command {
        let mut command =
            self.command(std::env::var_os("NCROSS_BINARY").unwrap_or(env!("CARGO_BIN_EXE_ncross").into()));
        command.args(arguments.split_whitespace()).env("WINIT_X11_SCALE_FACTOR", "1");
        command
    }

    pub fn xdotool(&self, arguments: &str) {
        assert!(self.command("xdotool").args(arguments.split(' ')).status().unwrap().success(), "{arguments}");
    }

    pub fn copy(&self, text: &str) {
        let mut xclip = self
            .command("xclip")
            .args(["-selection", "clipboard"])
            .stdin(Stdio::piped())
            .stdout(Stdio::null())
            .stderr(Stdio::null())
            .spawn()
            .unwrap();
        xclip.stdin.take().unwrap().write_all(text.as_bytes()).unwrap();
        xclip.wait().unwrap();
        wait_for("the clipboard", || (self.clipboard() == text).then_some(()));
    }

    pub fn clipboard(&self) -> String {
        String::from_utf8(self.command("xclip").args(["-selection", "clipboard", "-o"]).output().unwrap().stdout)
            .unwrap()
    }

    pub fn atom(&self, name: &str) -> u32 {
        self.connection.intern_atom(false, name.as_bytes()).unwrap().reply().unwrap().atom
    }

    pub fn open(&self, arguments: &str) -> Window<'_> {
        self.open_with(self.ncross(arguments))
    }

    pub fn open_with(&self, mut command: Command) -> Window<'_> {
        let _ = fs::remove_file(self.path(".probe"));
        let process = Running(
            command
                .env("NCROSS_PROBE", self.path(".probe"))
                .stderr(File::create(self.path(".errors")).unwrap())
                .spawn()
                .unwrap(),
        );
        let mut window = Window { desktop: self, id: 0, process };
        window.find("Scene");
        let search = self.command("xdotool").args(["search", "--name", " - ncross$"]).output().unwrap();
        window.id = String::from_utf8(search.stdout).unwrap().trim().parse().unwrap();
        window.act(&format!("windowmove {0} 0 0 windowfocus --sync {0} mousemove 400 10", window.id));
        window
    }
}

pub fn wait_for<T>(what: &str, mut attempt: impl FnMut() -> Option<T>) -> T {
    let began = Instant::now();
    loop {
        match attempt() {
            Some(value) => return value,
            None => assert!(began.elapsed() < PATIENCE, "waited in vain for {what}"),
        }
        std::thread::sleep(Duration::from_millis(15));
    }
}

pub struct Window<'a> {
    pub desktop: &'a Desktop,
    pub id: u32,
    pub process: Running,
}

impl Window<'_> {
    pub fn probe(&self) -> Probe {
        fs::read(self.desktop.path(".probe"))
            .map_or_else(|_| Probe::default(), |bytes| serde_json::from_slice(&bytes).unwrap())
    }

    pub fn until<T>(&self, what: &str, mut attempt: impl FnMut(&Probe) -> Option<T>) -> T {
        wait_for(what, || {
            let errors = fs::read_to_string(self.desktop.path(".errors")).unwrap();
            assert!(!errors.contains("panicked") && !errors.contains("ERROR"), "{errors}");
            attempt(&self.probe())
        })
    }

    /// Waits until the frames that some input causes have been drawn. With a job or a playback they never stop.
    pub fn settle(&self) {
        let (start, mut last) = (self.probe().frame, (0, Instant::now()));
        self.until("the window to settle", |probe| {
            if probe.frame != last.0 {
                last = (probe.frame, Instant::now());
            }
            let is_quiet = probe.settled && last.1.elapsed() > Duration::from_millis(150);
            (is_quiet || probe.frame > start + 12).then_some(())
        });
    }

    /// Sends input, and waits for the window to take it.
    pub fn act(&self, arguments: &str) {
        let before = self.probe().frame;
        self.desktop.xdotool(arguments);
        self.until(arguments, |probe| (probe.frame > before).then_some(()));
        self.settle();
    }

    /// The widget with this text, or else the last whose text begins with it.
    pub fn find(&self, text: &str) -> Widget {
        self.until(text, |probe| {
            let widgets = || probe.widgets.iter().rev().filter(|widget| widget.role != "TextRun");
            widgets()
                .find(|widget| widget.text() == text)
                .or_else(|| widgets().find(|widget| widget.text().starts_with(text)))
                .cloned()
        })
    }

    /// The whole of the first text that contains `part`.
    pub fn shows(&self, part: &str) -> String {
        self.until(part, |probe| {
            probe
                .widgets
                .iter()
                .filter(|widget| widget.role != "TextRun")
                .map(Widget::text)
                .find(|text| text.contains(part))
                .map(str::to_owned)
        })
    }

    pub fn lacks(&self, part: &str) {
        self.until(&format!("the end of {part}"), |probe| {
            probe.widgets.iter().all(|widget| !widget.text().contains(part)).then_some(())
        });
    }

    pub fn point_at(&self, [x, y]: [f64; 2]) {
        // In two moves, since one to where the pointer is would cause no frame.
        self.act(&format!("mousemove {0:.0} {y:.0} mousemove {x:.0} {y:.0}", x + 1.0));
    }

    pub fn click_at(&self, place: [f64; 2]) {
        self.point_at(place);
        self.act("click 1");
    }

    pub fn click(&self, text: &str) {
        self.find(text);
        self.settle();
        self.click_at(self.find(text).at(0.5, 0.5));
    }

    pub fn drag(&self, from: [f64; 2], [right, down]: [f64; 2], button: u8) {
        self.point_at(from);
        self.act(&format!("mousedown {button}"));
        for share in [0.5, 1.0] {
            self.act(&format!("mousemove {:.0} {:.0}", from[0] + share * right, from[1] + share * down));
        }
        self.act(&format!("mouseup {button}"));
    }

    pub fn keys(&self, keys: &str) {
        keys.split(' ').for_each(|key| self.act(&format!("key {key}")));
    }

    /// Types a word and presses Enter.
    pub fn enter(&self, word: &str) {
        self.act(&format!("type -- {word}"));
        self.keys("Return");
    }

    pub fn open_name(&self, name: &str) {
        self.keys("ctrl+f");
        self.enter(name);
        self.shows(&format!("Opened {name}"));
    }

    /// Answers the dialog that asks where to write, and waits for the status line to name the file.
    pub fn write_as(&self, file: &str) -> PathBuf {
        self.shows("File name");
        self.settle();
        self.keys("ctrl+a");
        self.enter(file);
        self.until(file, |probe| {
            probe
                .widgets
                .iter()
                .any(|widget| widget.text().contains(&format!("/{file}")) && !widget.text().starts_with("Writing"))
                .then_some(())
        });
        self.desktop.path(file)
    }

    /// The middle of a cell of the matrix that is called `name`.
    pub fn cell(&self, name: &str, n: usize, [row, column]: [usize; 2]) -> [f64; 2] {
        let share = |line: usize| (line as f64 + 1.5) / (n + 1) as f64;
        self.find(&format!("{name} = [[")).at(share(column), share(row))
    }

    pub fn resize(&self, [width, height]: [usize; 2]) {
        self.act(&format!("windowsize --sync {} {width} {height}", self.id));
    }

    /// What is on the screen this instant.
    pub fn grab(&self) -> Picture {
        let connection = &self.desktop.connection;
        let geometry = connection.get_geometry(self.id).unwrap().reply().unwrap();
        let image = connection
            .get_image(ImageFormat::Z_PIXMAP, self.id, 0, 0, geometry.width, geometry.height, !0)
            .unwrap()
            .reply()
            .unwrap();
        Picture {
            size: [geometry.width.into(), geometry.height.into()],
            pixels: image.data.chunks(4).map(|pixel| [pixel[2], pixel[1], pixel[0]]).collect(),
        }
    }

    /// The last frame reaches the screen a little after the probe describes it.
    pub fn picture(&self) -> Picture {
        self.settle();
        let mut picture = self.grab();
        wait_for("a still picture", || {
            std::thread::sleep(Duration::from_millis(150));
            (std::mem::replace(&mut picture, self.grab()) == picture || self.probe().busy).then_some(())
        });
        picture
    }

    pub fn scene(&self) -> Picture {
        self.picture().crop(self.find("Scene").rect)
    }

    /// Keeps a screenshot in the folder that `NCROSS_STEPS` names, for a person to look through.
    pub fn step(&self, name: &str) {
        if let Some(folder) = std::env::var_os("NCROSS_STEPS") {
            self.picture().write(&Path::new(&folder).join(name).with_extension("png"));
        }
    }

    pub fn send(&self, kind: &str, data: [u32; 5]) {
        let message = ClientMessageEvent::new(32, self.id, self.desktop.atom(kind), data);
        self.desktop.connection.send_event(false, self.id, EventMask::NO_EVENT, message).unwrap();
        self.desktop.connection.flush().unwrap();
    }

    /// As a window manager's close button does.
    pub fn ask_to_close(&self) {
        self.send("WM_PROTOCOLS", [self.desktop.atom("WM_DELETE_WINDOW"), 0, 0, 0, 0]);
    }

    pub fn exit_status(mut self) -> ExitStatus {
        wait_for("the window to close", || self.process.0.try_wait().unwrap())
    }
}

impl Drop for Window<'_> {
    fn drop(&mut self) {
        if std::thread::panicking() {
            let texts: Vec<String> = self
                .probe()
                .widgets
                .iter()
                .filter(|widget| widget.role != "TextRun")
                .map(|widget| widget.text().chars().take(150).collect())
                .collect();
            eprintln!("the window showed {texts:?}");
        }
    }
}

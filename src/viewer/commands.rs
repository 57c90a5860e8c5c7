//! Everything that a menu or a key can ask for, with its words and its shortcut.

use bevy_egui::egui::{Key, KeyboardShortcut, Modifiers};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Command {
    New,
    Open,
    Paste,
    Save,
    SaveAs,
    ExportFigure,
    ExportModel,
    ExportData,
    Screenshot,
    Quit,
    Undo,
    Redo,
    Add,
    Flip,
    Hide,
    Remove,
    RestoreAll,
    Mirror,
    EndWhatIf,
    Shapes,
    Rename,
    Pin,
    ResetView,
    ViewX,
    ViewY,
    ViewZ,
    ViewAlong,
    ViewPaired,
    NextContact,
    Perspective,
    NextLook,
    Labels,
    Arrows,
    Contacts,
    Shadows,
    Outlines,
    Fading,
    Motion,
    Dark,
    SceneAlone,
    Catalogue,
    Inspector,
    Find,
    PreviousEntry,
    NextEntry,
    Search,
    Discover,
    Flex,
    Parts,
    Help,
}

use Command::*;

/// The menus, each a list of groups.
pub(super) const MENUS: [(&str, &[&[Command]]); 5] = [
    ("File", &[&[New, Open, Paste], &[Save, SaveAs], &[ExportFigure, ExportModel, ExportData, Screenshot], &[Quit]]),
    ("Edit", &[&[Undo, Redo], &[Add, Flip, Hide, Remove, RestoreAll], &[Mirror, Shapes, Rename, EndWhatIf]]),
    (
        "View",
        &[
            &[ResetView, ViewX, ViewY, ViewZ, ViewAlong, ViewPaired, NextContact],
            &[Pin],
            &[SceneAlone, Catalogue, Inspector],
            &[Dark],
        ],
    ),
    ("Go", &[&[Find, PreviousEntry, NextEntry], &[Search, Discover, Flex, Parts]]),
    ("Help", &[&[Help]]),
];

/// The switches of the toolbar's Show menu, in groups.
pub(super) const SWITCHES: [&[Command]; 2] =
    [&[Labels, Arrows, Contacts], &[Shadows, Outlines, Perspective, Fading, Motion]];

impl Command {
    pub(super) fn all() -> impl Iterator<Item = Self> {
        let in_menus = MENUS.iter().flat_map(|(_, groups)| groups.iter().copied());
        in_menus.chain(SWITCHES).flatten().copied().chain([NextLook])
    }

    pub(super) fn label(self) -> &'static str {
        self.definition().0
    }

    pub(super) fn shortcut(self) -> KeyboardShortcut {
        let (_, modifiers, key) = self.definition();
        KeyboardShortcut::new(modifiers, key)
    }

    fn definition(self) -> (&'static str, Modifiers, Key) {
        let (none, shift, control) = (Modifiers::NONE, Modifiers::SHIFT, Modifiers::COMMAND);
        match self {
            New => ("New", control, Key::N),
            Open => ("Open…", control, Key::O),
            Paste => ("Paste coordinates", control, Key::V),
            Save => ("Save", control, Key::S),
            SaveAs => ("Save as…", control | shift, Key::S),
            ExportFigure => ("Export a figure…", control, Key::E),
            ExportModel => ("Export a model…", control, Key::M),
            ExportData => ("Export data…", control, Key::D),
            Screenshot => ("Save a screenshot…", none, Key::F12),
            Quit => ("Quit", control, Key::Q),
            Undo => ("Undo", control, Key::Z),
            Redo => ("Redo", control | shift, Key::Z),
            Add => ("Add a cylinder…", none, Key::N),
            Flip => ("Flip the selected", none, Key::F),
            Hide => ("Hide or show the selected", none, Key::H),
            Remove => ("Remove the selected", none, Key::Delete),
            RestoreAll => ("Restore all removed", shift, Key::Delete),
            Mirror => ("Mirror the whole", none, Key::M),
            EndWhatIf => ("End the what-if", none, Key::W),
            Shapes => ("Aspect and twist", shift, Key::A),
            Rename => ("Rename", none, Key::F2),
            Pin => ("Pin to compare", control, Key::P),
            ResetView => ("Reset the view", none, Key::R),
            ViewX => ("Look along x", none, Key::X),
            ViewY => ("Look along y", none, Key::Y),
            ViewZ => ("Look along z", none, Key::Z),
            ViewAlong => ("Look along the selected", none, Key::A),
            ViewPaired => ("Next paired view", none, Key::V),
            NextContact => ("Next contact, edge to edge", none, Key::E),
            Perspective => ("Perspective", none, Key::P),
            NextLook => ("Solid, see-through or axes", none, Key::S),
            Labels => ("Labels", none, Key::L),
            Arrows => ("Arrows", none, Key::D),
            Contacts => ("Contacts", none, Key::C),
            Shadows => ("Shadows", shift, Key::L),
            Outlines => ("Outlines", none, Key::O),
            Fading => ("Fade round a K5", shift, Key::F),
            Motion => ("Gliding", none, Key::G),
            Dark => ("Dark theme", none, Key::T),
            SceneAlone => ("Scene alone", none, Key::F5),
            Inspector => ("Inspector", control, Key::I),
            Catalogue => ("Catalogue", control, Key::B),
            Find => ("Find by name", control, Key::F),
            PreviousEntry => ("Previous in the catalogue", none, Key::PageUp),
            NextEntry => ("Next in the catalogue", none, Key::PageDown),
            Search => ("Search tab: K5, census", control, Key::Num1),
            Discover => ("Discover tab", control, Key::Num2),
            Flex => ("Flex tab: tidy, certify", control, Key::Num3),
            Parts => ("Parts tab", control, Key::Num4),
            Help => ("Help sheet", none, Key::F1),
        }
    }

    /// Whether a text field has first claim to its shortcut.
    pub(super) fn yields_to_typing(self) -> bool {
        let is_function_key = matches!(self, Help | Screenshot | SceneAlone);
        matches!(self, Paste | Undo | Redo) || !(self.shortcut().modifiers.command || is_function_key)
    }

    /// The command of a key press.
    pub(super) fn of_key(key: Key, modifiers: Modifiers) -> Option<Self> {
        // A Mac's delete key is Backspace.
        let key = if key == Key::Backspace { Key::Delete } else { key };
        let is_pressed = |command: &Self| {
            command.shortcut().logical_key == key && modifiers.matches_exact(command.shortcut().modifiers)
        };
        let alias = (key == Key::Y && modifiers.matches_exact(Modifiers::COMMAND)).then_some(Redo);
        Self::all().find(is_pressed).or(alias)
    }
}

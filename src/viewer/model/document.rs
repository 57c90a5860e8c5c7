//! The open configuration, its view and its history.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use ncross::figure::{Viewpoint, frame};
use ncross::formats::{View, WriteError, to_json, write_atomically};
use ncross::geometry::{Camera, Configuration, GeometryError};

use super::edit::{Edit, Motive};
use super::shown::Shown;
use super::state::{Opening, State};

/// Where a line of edits began, and where it was last saved.
struct Origin {
    file: Option<PathBuf>,
    stored: Option<Configuration>,
    notes: Vec<String>,
    matched_by_value: Vec<String>,
}

/// The other side of one edit.
struct Step {
    label: &'static str,
    state: State,
    /// The view there, if the edit changed it.
    view: Option<View>,
}

pub(in crate::viewer) struct Document {
    shown: Rc<Shown>,
    /// What was shown before the last edit, undo or redo, unless that opened something else.
    before: Option<Rc<Shown>>,
    /// Turning and zooming are no edits. Its list of hidden cylinders follows the state.
    pub(in crate::viewer) view: View,
    origins: Vec<Origin>,
    past: Vec<Step>,
    future: Vec<Step>,
    gesture: Option<Motive>,
}

fn best_camera(configuration: &Configuration) -> Camera {
    frame(configuration, Viewpoint::Auto).expect("every configuration has an automatic view")
}

fn shown_of(state: State) -> Rc<Shown> {
    Rc::new(Shown::new(state).expect("it was a configuration when it was opened or edited"))
}

impl Document {
    pub(in crate::viewer) fn new(opening: Opening) -> Self {
        let shown = shown_of(State::new(0, &opening.document));
        let view = opening.document.view.clone().unwrap_or_else(|| View::new(best_camera(&shown.configuration)));
        let origins = vec![Origin::of(&opening)];
        Self { shown, before: None, view, origins, past: Vec::new(), future: Vec::new(), gesture: None }
    }

    /// A panel holds this for the whole of its drawing, whatever it edits meanwhile.
    pub(in crate::viewer) fn shown(&self) -> Rc<Shown> {
        Rc::clone(&self.shown)
    }

    pub(in crate::viewer) fn before(&self) -> Option<Rc<Shown>> {
        self.before.clone()
    }

    fn origin(&self) -> &Origin {
        &self.origins[self.shown.state.origin]
    }

    pub(in crate::viewer) fn file(&self) -> Option<&Path> {
        self.origin().file.as_deref()
    }

    pub(in crate::viewer) fn notes(&self) -> &[String] {
        &self.origin().notes
    }

    pub(in crate::viewer) fn matched_by_value(&self) -> &[String] {
        &self.origin().matched_by_value
    }

    /// An edit that fails or changes nothing leaves no trace.
    pub(in crate::viewer) fn apply(&mut self, edit: Edit) -> Result<(), GeometryError> {
        let state = edit.applied_to(&self.shown.state, self.origins.len());
        let Some(state) = state.filter(|state| *state != self.shown.state) else { return Ok(()) };
        let shown = Rc::new(Shown::new(state)?);
        let view = self.view_after(&edit, &shown.configuration);
        if let Edit::Open(opening) = &edit {
            self.origins.push(Origin::of(opening));
        }
        let (before, is_continued) = (self.before.clone(), self.gesture.is_some() && self.gesture == edit.gesture());
        let step = self.enter(edit.label(), shown, view);
        if is_continued {
            self.before = before;
        } else {
            self.past.push(step);
        }
        self.future.clear();
        self.gesture = edit.gesture();
        Ok(())
    }

    /// The next move is a step of its own.
    pub(in crate::viewer) fn end_gesture(&mut self) {
        self.gesture = None;
    }

    fn view_after(&self, edit: &Edit, configuration: &Configuration) -> Option<View> {
        let mut view = self.view.clone();
        match edit {
            Edit::Open(opening) if opening.document.view.is_some() => return opening.document.view.clone(),
            Edit::Open(_) | Edit::Move(Motive::Tidy | Motive::Equalise, _) => {
                view.camera = best_camera(configuration);
                (view.camera.perspective, view.length) = (self.view.camera.perspective, 1.0);
            }
            Edit::Mirror => view.camera = view.camera.mirrored(),
            _ => return None,
        }
        Some(view)
    }

    /// Shows another state, and returns the step that leads back.
    fn enter(&mut self, label: &'static str, shown: Rc<Shown>, view: Option<View>) -> Step {
        let left = std::mem::replace(&mut self.shown, shown);
        let view = view.map(|view| std::mem::replace(&mut self.view, view));
        let Shown { state, live, .. } = &*self.shown;
        self.view.hidden = (0..live.len()).filter(|&index| state.slots[live[index]].hidden).collect();
        let step = Step { label, state: left.state.clone(), view };
        self.before = Some(left).filter(|left| left.state.origin == state.origin);
        self.gesture = None;
        step
    }

    pub(in crate::viewer) fn undo_label(&self) -> Option<&'static str> {
        self.past.last().map(|step| step.label)
    }

    pub(in crate::viewer) fn redo_label(&self) -> Option<&'static str> {
        self.future.last().map(|step| step.label)
    }

    pub(in crate::viewer) fn undo(&mut self) {
        if let Some(Step { label, state, view }) = self.past.pop() {
            let back = self.enter(label, shown_of(state), view);
            self.future.push(back);
        }
    }

    pub(in crate::viewer) fn redo(&mut self) {
        if let Some(Step { label, state, view }) = self.future.pop() {
            let back = self.enter(label, shown_of(state), view);
            self.past.push(back);
        }
    }

    pub(in crate::viewer) fn is_modified(&self) -> bool {
        self.origin().stored.as_ref() != Some(&self.shown.configuration)
    }

    /// The latest unsaved configuration, be it this one or one that was left by opening another, and how many undos away.
    pub(in crate::viewer) fn unsaved(&self) -> Option<(Configuration, usize)> {
        let mut later_origin = None;
        let mut states = self.past.iter().map(|step| &step.state).chain([&self.shown.state]).rev().zip(0..);
        states.find_map(|(state, undos)| {
            let is_last_of_origin = later_origin.replace(state.origin) != Some(state.origin);
            let configuration = is_last_of_origin.then(|| state.configuration().ok())??;
            (self.origins[state.origin].stored.as_ref() != Some(&configuration)).then_some((configuration, undos))
        })
    }

    pub(in crate::viewer) fn save(&mut self, path: &Path) -> Result<(), WriteError> {
        let text = to_json(&self.shown.configuration, Some(&self.view));
        write_atomically(path, |output| output.write_all(text.as_bytes()))?;
        let origin = &mut self.origins[self.shown.state.origin];
        (origin.file, origin.stored) = (Some(path.to_owned()), Some(self.shown.configuration.clone()));
        Ok(())
    }
}

impl Origin {
    fn of(opening: &Opening) -> Self {
        Self {
            // Saving writes JSON of its own, which must not replace someone's spreadsheet, table or list of finds.
            file: opening.file.clone().filter(|_| opening.document.view.is_some()),
            stored: opening.is_stored.then(|| opening.document.configuration.clone()),
            notes: opening.document.notes.clone(),
            matched_by_value: opening.matched_by_value.clone(),
        }
    }
}

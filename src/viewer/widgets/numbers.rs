//! Numbers as people type them, in every box that takes one.

use bevy_egui::egui::{Context, DragValue, Id, Ui, emath::Numeric};
use ncross::formats::{ValueUnit, parse_value};

fn refusal_id() -> Id {
    Id::new("refused number")
}

/// Takes `pi/2`, `2,5` and `30°`. The reason for a refusal waits for [`take_refusal`].
pub(crate) fn parser(ui: &Ui, unit: ValueUnit) -> impl Fn(&str) -> Option<f64> + use<> {
    let context = ui.ctx().clone();
    move |text| {
        let refuse = |reason: String| context.data_mut(|data| _ = data.insert_temp(refusal_id(), reason));
        parse_value(text, unit).map_err(|error| refuse(error.to_string())).ok()
    }
}

/// A value to drag or to type.
pub(crate) fn number_box<'a>(ui: &Ui, value: &'a mut impl Numeric, unit: ValueUnit) -> DragValue<'a> {
    DragValue::new(value).update_while_editing(false).custom_parser(parser(ui, unit))
}

/// Why the last typed value was not understood.
pub(crate) fn take_refusal(context: &Context) -> Option<String> {
    context.data_mut(|data| data.remove_temp(refusal_id()))
}

//! The font, and colours by role.

use bevy_egui::egui::epaint::text::{FontInsert, FontPriority, InsertFontFamily};
use bevy_egui::egui::{
    Color32, Context, FontData, FontFamily, FontId, Stroke, TextStyle, Theme, Ui, epaint::FontColorTransferFunction,
    style::ScrollAnimation, style::ScrollStyle, vec2,
};
use ncross::geometry::Colour;

use super::settings::Settings;

pub(super) struct Palette {
    pub(super) text: Color32,
    pub(super) quiet: Color32,
    pub(super) panel: Color32,
    pub(super) scene: Color32,
    /// Matrix entries above and below zero.
    pub(super) positive: Color32,
    pub(super) negative: Color32,
    /// Cells that the last edit changed.
    pub(super) changed: Color32,
    pub(super) accent: Color32,
    pub(super) good: Color32,
    pub(super) warning: Color32,
    pub(super) error: Color32,
}

/// The file dialog also writes in it, so it must read on both themes.
const SELECTION: Color32 = Color32::from_rgb(44, 112, 206);

const LIGHT: Palette = Palette {
    text: Color32::from_rgb(16, 18, 22),
    quiet: Color32::from_rgb(78, 84, 94),
    panel: Color32::from_rgb(244, 245, 247),
    scene: Color32::WHITE,
    positive: Color32::from_rgb(245, 176, 130),
    negative: Color32::from_rgb(140, 184, 235),
    changed: Color32::from_rgb(255, 232, 60),
    accent: Color32::from_rgb(20, 95, 200),
    good: Color32::from_rgb(10, 105, 50),
    warning: Color32::from_rgb(150, 80, 0),
    error: Color32::from_rgb(185, 25, 25),
};

const DARK: Palette = Palette {
    text: Color32::from_rgb(226, 229, 234),
    quiet: Color32::from_rgb(156, 162, 172),
    panel: Color32::from_rgb(33, 35, 40),
    scene: Color32::from_rgb(20, 21, 25),
    positive: Color32::from_rgb(150, 84, 40),
    negative: Color32::from_rgb(46, 92, 152),
    changed: Color32::from_rgb(240, 214, 50),
    accent: Color32::from_rgb(112, 172, 255),
    good: Color32::from_rgb(112, 208, 140),
    warning: Color32::from_rgb(244, 184, 84),
    error: Color32::from_rgb(255, 124, 116),
};

pub(super) fn palette(ui: &Ui) -> &'static Palette {
    if ui.visuals().dark_mode { &DARK } else { &LIGHT }
}

pub(super) fn fill_of(Colour([red, green, blue]): Colour) -> Color32 {
    Color32::from_rgb(red, green, blue)
}

/// The ink that reads on a cylinder's colour.
pub(super) fn ink_on(colour: Colour) -> Color32 {
    if colour.is_light() { Color32::BLACK } else { Color32::WHITE }
}

pub(super) fn choose(context: &Context, settings: &Settings) {
    context.set_theme(Theme::from_dark_mode(settings.dark));
}

pub(super) fn install(context: &Context, settings: &Settings) {
    let families = [(FontFamily::Proportional, FontPriority::Highest), (FontFamily::Monospace, FontPriority::Lowest)];
    let families = families.map(|(family, priority)| InsertFontFamily { family, priority });
    context.add_font(FontInsert::new("DejaVu Sans", FontData::from_static(ncross::figure::FONT), families.into()));
    context.all_styles_mut(|style| {
        let sizes =
            [(TextStyle::Small, 10.5), (TextStyle::Body, 12.0), (TextStyle::Button, 12.0), (TextStyle::Heading, 17.0)];
        style.text_styles.extend(sizes.map(|(role, size)| (role, FontId::proportional(size))));
        style.spacing.item_spacing = vec2(6.0, 4.0);
        style.spacing.button_padding = vec2(6.0, 2.0);
        style.spacing.tooltip_width = 340.0;
        style.spacing.scroll = ScrollStyle::solid();
        (style.animation_time, style.scroll_animation) = (0.0, ScrollAnimation::none());
        style.interaction.selectable_labels = false;
        style.interaction.tooltip_delay = 0.35;
        let visuals = &mut style.visuals;
        let palette = if visuals.dark_mode { &DARK } else { &LIGHT };
        (visuals.panel_fill, visuals.window_fill) = (palette.panel, palette.panel);
        (visuals.weak_text_color, visuals.hyperlink_color) = (Some(palette.quiet), palette.accent);
        (visuals.warn_fg_color, visuals.error_fg_color) = (palette.warning, palette.error);
        visuals.widgets.noninteractive.fg_stroke.color = palette.text;
        visuals.widgets.inactive.fg_stroke.color = palette.text;
        (visuals.selection.bg_fill, visuals.selection.stroke.color) = (SELECTION, Color32::WHITE);
        // The widget with the keyboard's focus looks like an active one.
        visuals.widgets.active.bg_stroke = Stroke::new(1.5, palette.accent);
        // A blinking cursor would keep an idle window drawing.
        visuals.text_cursor.blink = false;
        // Blending is linear here, which thins dark text and thickens light text: the reverse of what egui expects.
        let gamma = if visuals.dark_mode { 1.3 } else { 0.6 };
        visuals.text_options.color_transfer_function = FontColorTransferFunction::Gamma(gamma);
    });
    choose(context, settings);
}

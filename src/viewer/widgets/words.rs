//! Numbers and names as the panels write them.

use ncross::catalogue::Identity;
use ncross::geometry::Contact;
use ncross::invariants::Invariants;

use crate::viewer::model::Shown;

/// With a true minus sign.
pub(crate) fn signed(value: impl ToString) -> String {
    value.to_string().replace('-', "−")
}

/// A number in about this many digits.
pub(crate) fn in_digits(value: f64, digits: usize) -> String {
    match value.abs() {
        0.0 => "0".to_owned(),
        size if !(1e-2..1e6).contains(&size) => format!("{value:.*e}", digits.saturating_sub(3)),
        size => format!("{value:.*}", digits.saturating_sub(size.log10().max(0.0) as usize + 1)),
    }
}

/// The two columns that lists show beside a name.
pub(crate) fn det_and_wp(invariants: &Invariants) -> [String; 2] {
    let values = [
        invariants.det.map(signed),
        invariants
            .wp
            .as_ref()
            .map(|wp| signed(format!("{:.*}", if wp.own.value().abs() < 100.0 { 4 } else { 2 }, wp.own.value()))),
    ];
    values.map(|value| value.unwrap_or_else(|| "undefined".to_owned()))
}

/// The first few of the paper's names, and how many more there are.
pub(crate) fn paper_names(identity: &Identity, most: usize) -> String {
    let by_value = identity.by_value.iter().map(|name| format!("{name} (by value)"));
    let names: Vec<String> = identity.paper.iter().cloned().chain(by_value).collect();
    let more = if names.len() > most { format!(" and {} more", names.len() - most) } else { String::new() };
    names[..names.len().min(most)].join(", ") + &more
}

/// Whether the paper or the atlas has a type, in a few words.
pub(crate) fn whereabouts(identity: &Identity) -> String {
    match &identity.atlas {
        _ if identity.is_in_paper() => format!("paper: {}", paper_names(identity, 2)),
        Some(name) => format!("atlas only: {name}"),
        None => "not in the paper or the atlas".to_owned(),
    }
}

/// Whether a pair touches, and the angle, the distance and the gap.
pub(crate) fn contact_text(shown: &Shown, i: usize, k: usize) -> String {
    let cylinders = shown.configuration.cylinders();
    let (contact, [first, second]) = (Contact::between(cylinders, i, k), [cylinders[i], cylinders[k]]);
    let verb = match contact.gap {
        _ if contact.touches() => "touch",
        ..0.0 => "overlap",
        _ => "are apart",
    };
    let cross = first.direction.cross(&second.direction);
    let angle_deg = cross.norm().atan2(first.direction.dot(&second.direction).abs()).to_degrees();
    let offset = first.point - second.point;
    let distance = cross
        .try_normalize(1e-9)
        .map_or_else(|| offset.cross(&first.direction).norm(), |normal| offset.dot(&normal).abs());
    // Less than this is the rounding of the arithmetic.
    let gap = if contact.relative_gap.abs() < 1e-11 { 0.0 } else { contact.gap };
    let [angle, distance, gap] =
        [(angle_deg, 4), (distance, 5), (gap, 4)].map(|(value, digits)| in_digits(value, digits));
    let (first, second) = (shown.call(i), shown.call(k));
    format!("{first} and {second} {verb}.\nAxes: angle {angle}°, distance {distance}. Gap: {}.", signed(gap))
}

/// "0, 2, 5".
pub(crate) fn joined(items: impl IntoIterator<Item = impl ToString>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

//! What a configuration is called after an edit. However many there are, it is "NAME mirrored without A, B" at most.

const MIRRORED: &str = " mirrored";
const WITHOUT: &str = " without ";

/// The name before any edit, whether it is mirrored, and the lists of what was removed.
fn parts(name: &str) -> (&str, bool, Vec<&str>) {
    let mut is_mirrored = false;
    let mut pieces = name.split(WITHOUT).map(|piece| {
        let bare = piece.trim_end_matches(MIRRORED);
        is_mirrored ^= (piece.len() - bare.len()) / MIRRORED.len() % 2 == 1;
        bare
    });
    let (base, removed) = (pieces.next().unwrap_or_default(), pieces.collect());
    (base, is_mirrored, removed)
}

fn joined(base: &str, is_mirrored: bool, removed: &[&str]) -> String {
    let without = if removed.is_empty() { String::new() } else { WITHOUT.to_owned() + &removed.join(", ") };
    format!("{base}{}{without}", if is_mirrored { MIRRORED } else { "" })
}

/// The name of the mirror image.
pub fn name_mirrored(name: &str) -> String {
    let (base, is_mirrored, removed) = parts(name);
    joined(base, !is_mirrored, &removed)
}

/// The name of what is left without the cylinders that `removed` names.
pub fn name_without(name: &str, removed: &[String]) -> String {
    if removed.is_empty() {
        return name.to_owned();
    }
    let (base, is_mirrored, mut all) = parts(name);
    all.extend(removed.iter().map(String::as_str));
    joined(base, is_mirrored, &all)
}

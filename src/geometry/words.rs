//! Numbers as people write them.

/// A number in about so many significant digits. Only below 0.0001 or past fifteen digits does it get an exponent.
pub fn in_digits(value: f64, digits: usize) -> String {
    match value.abs() {
        0.0 => "0".to_owned(),
        size if (1e-4..1e15).contains(&size) => {
            // Rounding may carry into another digit, as from 0.99999.
            let rounded = format!("{size:.*e}", digits.saturating_sub(1)).parse().unwrap_or(size);
            format!("{value:.*}", (digits as f64 - 1.0 - f64::log10(rounded).floor()).max(0.0) as usize)
        }
        _ => format!("{value:.*e}", digits.clamp(1, 3) - 1),
    }
}

/// A share as a percentage, such as "81%" or "0.0025%".
pub fn in_percent(share: f64) -> String {
    format!("{}%", in_digits(100.0 * share, 2))
}

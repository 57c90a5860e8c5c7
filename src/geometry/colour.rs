//! The colours that name cylinders.

use std::fmt;

/// An sRGB colour. It stays with its cylinder when others are removed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Colour(pub [u8; 3]);

/// The paper's nine, then more CSS colours to tell 32 cylinders apart.
const PALETTE: [(&str, u32); 32] = [
    ("orange", 0xffa500),
    ("red", 0xff0000),
    ("blue", 0x0000ff),
    ("green", 0x008000),
    ("cyan", 0x00ffff),
    ("magenta", 0xff00ff),
    ("gray", 0x808080),
    ("olive", 0x808000),
    ("pink", 0xffc0cb),
    ("purple", 0x800080),
    ("lime", 0x00ff00),
    ("teal", 0x008080),
    ("brown", 0xa52a2a),
    ("gold", 0xffd700),
    ("navy", 0x000080),
    ("salmon", 0xfa8072),
    ("skyblue", 0x87ceeb),
    ("indigo", 0x4b0082),
    ("khaki", 0xf0e68c),
    ("maroon", 0x800000),
    ("turquoise", 0x40e0d0),
    ("violet", 0xee82ee),
    ("chocolate", 0xd2691e),
    ("seagreen", 0x2e8b57),
    ("steelblue", 0x4682b4),
    ("crimson", 0xdc143c),
    ("tan", 0xd2b48c),
    ("slateblue", 0x6a5acd),
    ("yellowgreen", 0x9acd32),
    ("deeppink", 0xff1493),
    ("silver", 0xc0c0c0),
    ("yellow", 0xffff00),
];

impl Colour {
    /// The colour that cylinder `index` has unless its file says otherwise.
    pub fn of_index(index: usize) -> Self {
        Self::from_hex(PALETTE[index % PALETTE.len()].1)
    }

    /// The first colour of the palette that is not among `taken`.
    pub fn unused(taken: &[Self]) -> Self {
        let mut palette = (0..PALETTE.len()).map(Self::of_index);
        palette.find(|colour| !taken.contains(colour)).unwrap_or_else(|| Self::of_index(taken.len()))
    }

    /// Reads a palette name in any letter case, or `#rrggbb`.
    pub fn parse(text: &str) -> Option<Self> {
        let text = text.trim().to_ascii_lowercase().replace("grey", "gray");
        if let Some(digits) = text.strip_prefix('#') {
            let is_hex = digits.len() == 6 && digits.bytes().all(|byte| byte.is_ascii_hexdigit());
            return u32::from_str_radix(digits, 16).ok().filter(|_| is_hex).map(Self::from_hex);
        }
        PALETTE.iter().find(|(name, _)| *name == text).map(|&(_, hex)| Self::from_hex(hex))
    }

    /// The colour as `#rrggbb`.
    pub fn hex(self) -> String {
        let [red, green, blue] = self.0;
        format!("#{red:02x}{green:02x}{blue:02x}")
    }

    /// Whether black reads better on it than white.
    pub fn is_light(self) -> bool {
        let [red, green, blue] = self.0.map(f64::from);
        0.299 * red + 0.587 * green + 0.114 * blue > 140.0
    }

    fn from_hex(hex: u32) -> Self {
        let [_, red, green, blue] = hex.to_be_bytes();
        Self([red, green, blue])
    }
}

/// The palette name where there is one, `#rrggbb` otherwise.
impl fmt::Display for Colour {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        match PALETTE.iter().find(|&&(_, hex)| Self::from_hex(hex) == *self) {
            Some((name, _)) => formatter.pad(name),
            None => formatter.pad(&self.hex()),
        }
    }
}

//! Places to start, the paper's tables, the atlas and the census, as pictures or as a list.

mod items;
mod panel;
mod selection;
mod shelf;

pub(super) use panel::Catalogue;

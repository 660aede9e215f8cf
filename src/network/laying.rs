//! How a pipe is laid and insulated.

use crate::locale::Message;
use crate::problem::Findings;
use crate::workbook::form::{Field, Kind};
use crate::workbook::{Cell, Row};

pub static LAYING: Field = Field::new("pipe-laying", Kind::Choice(&Laying::LABELS));
pub static INSULATION: Field = Field::new("pipe-insulation", Kind::Text);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Laying {
    Overhead,
    Indoor,
    Channel,
    Buried,
    /// As indoors, but with a channel's β.
    Tunnel,
}

impl Laying {
    pub const ALL: [Laying; 5] = [Self::Overhead, Self::Indoor, Self::Channel, Self::Buried, Self::Tunnel];
    pub const LABELS: [&'static str; 5] =
        ["laying-overhead", "laying-indoor", "laying-channel", "laying-buried", "laying-tunnel"];

    pub fn read(row: &Row, findings: &mut Findings) -> Option<Self> {
        let label = row.get(&LAYING).required(findings, Cell::choice)?;
        Self::ALL.into_iter().find(|laying| laying.label() == label)
    }

    pub fn label(self) -> &'static str {
        Self::LABELS[self as usize]
    }

    pub fn is_indoor(self) -> bool {
        matches!(self, Self::Indoor | Self::Tunnel)
    }

    pub fn is_underground(self) -> bool {
        matches!(self, Self::Channel | Self::Buried)
    }
}

/// A thickness of insulation, 0 for a blank. One of a few millimetres was meant in metres.
pub fn insulation_mm(cell: &Cell, findings: &mut Findings) -> f64 {
    let thickness = cell.number(findings).unwrap_or(0.0);
    if thickness > 0.0 && thickness < 3.0 {
        cell.fail::<()>(Message::new("insulation-too-thin"), findings);
    }
    thickness
}

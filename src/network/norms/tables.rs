//! The tables of Order 325, read from `order-325.txt`.

use std::sync::LazyLock;

use crate::network::laying::Laying;
use crate::physics::Line;
use crate::physics::curves::on_line;

/// The first year of each design period.
pub const PERIODS: [i16; 4] = [1959, 1990, 1998, 2004];

/// Outer diameters with their nominal ones; ЦЕ-0002's own come first.
#[rustfmt::skip]
const SIZES: [(f64, f64); 28] = [
    (21.3, 15.0), (26.8, 20.0), (32.0, 25.0), (38.0, 32.0), (48.0, 40.0), (57.0, 50.0), (76.0, 65.0), (89.0, 80.0),
    (108.0, 100.0), (133.0, 125.0), (159.0, 150.0), (194.0, 175.0), (219.0, 200.0), (273.0, 250.0), (325.0, 300.0),
    (377.0, 350.0), (426.0, 400.0), (478.0, 450.0), (529.0, 500.0), (630.0, 600.0), (720.0, 700.0), (820.0, 800.0),
    (920.0, 900.0), (1020.0, 1000.0), (1220.0, 1200.0), (1420.0, 1400.0), (45.0, 40.0), (42.3, 32.0),
];

/// The years of one design period; the latest has no last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct DesignPeriod {
    pub first: i16,
    pub last: Option<i16>,
}

impl DesignPeriod {
    /// An older pipe counts with the first period.
    pub fn of(year: i16) -> Self {
        let index = PERIODS.partition_point(|&first| first <= year).saturating_sub(1);
        Self { first: PERIODS[index], last: PERIODS.get(index + 1).map(|next| next - 1) }
    }

    pub fn name(self) -> crate::locale::Message {
        let name = crate::locale::Message::new(if self.last.is_some() { "years-between" } else { "years-from" });
        name.with("first", self.first.to_string()).with("last", self.last.unwrap_or(self.first).to_string())
    }
}

#[derive(Clone, Copy)]
pub struct Heading {
    pub water_c: f64,
    /// In a column for a pair.
    pub return_c: Option<f64>,
    /// In a column for one pipe of a pair.
    pub line: Option<Line>,
}

#[derive(Clone, Copy)]
pub struct Figure {
    pub loss: f64,
    pub is_single_copy: bool,
}

pub struct NormTable {
    pub number: &'static str,
    first_year: i16,
    layings: &'static str,
    pub headings: Vec<Heading>,
    /// A nominal diameter, and its figures in each half of the table.
    pub rows: Vec<(f64, Vec<Vec<Figure>>)>,
}

pub static ALL: LazyLock<Vec<NormTable>> =
    LazyLock::new(|| include_str!("order-325.txt").split("\ntable ").skip(1).filter_map(parse).collect());

fn parse(text: &'static str) -> Option<NormTable> {
    let mut lines = text.lines().filter(|line| !line.trim().is_empty());
    let (number, rest) = lines.next()?.split_once(" from ")?;
    let (first_year, layings) = rest.split_once(' ')?;
    let heading = |word: &str| {
        let line = Line::BOTH.into_iter().find(|line| word.ends_with(&line.id()[..1]));
        let mut temperatures = word.trim_end_matches(['s', 'r']).split('/').map(|figure| figure.parse().ok());
        Some(Heading { water_c: temperatures.next()??, return_c: temperatures.next().flatten(), line })
    };
    let headings = lines.next()?.split('|').nth(1)?.split_whitespace().map(heading).collect::<Option<_>>()?;
    let figure = |word: &str| {
        Some(Figure { loss: word.trim_end_matches(['*', '~']).parse().ok()?, is_single_copy: word.ends_with('*') })
    };
    let row = |line: &str| {
        let (size, halves) = line.split_once('|')?;
        let halves = halves.split('|').map(|half| half.split_whitespace().map(figure).collect());
        Some((size.trim().parse().ok()?, halves.collect::<Option<_>>()?))
    };
    let rows = lines.map(row).collect::<Option<_>>()?;
    Some(NormTable { number, first_year: first_year.parse().ok()?, layings, headings, rows })
}

/// A tunnel takes the table for rooms.
pub fn find(period: DesignPeriod, laying: Laying) -> Option<&'static NormTable> {
    let name = crate::drafting::words::id_of(if laying == Laying::Tunnel { Laying::Indoor } else { laying });
    ALL.iter().find(|table| table.first_year == period.first && table.layings.contains(&name))
}

/// That of the usual pipe within 6 % of this one, or else between two.
pub fn nominal_mm(outer_mm: f64) -> f64 {
    let departure = |&(outer, _): &(f64, f64)| (outer_mm / outer - 1.0).abs();
    let nearest = SIZES.into_iter().min_by(|a, b| departure(a).total_cmp(&departure(b)));
    let usual = nearest.filter(|size| departure(size) <= 0.06);
    usual.map_or_else(|| on_line(&SIZES[..SIZES.len() - 2], outer_mm).round(), |(_, nominal)| nominal)
}

/// Some tables print DN 32 as 30, and DN 65 as 70.
pub fn is_same_size(printed_mm: f64, nominal_mm: f64) -> bool {
    printed_mm == nominal_mm || [(30.0, 32.0), (70.0, 65.0)].contains(&(printed_mm, nominal_mm))
}

/// The outer diameter under which ЦЕ-0002 has this row.
pub fn outer_mm(printed_mm: f64) -> Option<f64> {
    SIZES.into_iter().find(|&(_, nominal)| is_same_size(printed_mm, nominal)).map(|(outer, _)| outer)
}

//! A test's values beside those of the test before it.

use std::collections::{HashMap, VecDeque};

use serde::Serialize;
use serde_json::{Value, json};

use super::digest::{Measured, Test};
use crate::document::Table;
use crate::drafting::words::{Words, label_of};
use crate::locale::{Locale, Message};
use crate::physics::Ends;
use crate::physics::standing::Grade;
use crate::problem::{Findings, Place};
use crate::workbook::names;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
enum Change {
    /// The two intervals have nothing in common.
    Grew,
    Fell,
    WithinIntervals,
    /// A value or an interval is missing, or a value is not established.
    Unknown,
    Added,
    Removed,
}

struct Row {
    then: Option<Measured>,
    now: Option<Measured>,
}

pub struct Comparison {
    previous: Test,
    rows: Vec<Row>,
}

impl Row {
    fn change(&self) -> Change {
        let (Some(then), Some(now)) = (&self.then, &self.now) else {
            return if self.now.is_some() { Change::Added } else { Change::Removed };
        };
        let interval = |side: &Measured| side.value.and(side.interval).filter(|_| side.grade == Grade::Established);
        match interval(then).zip(interval(now)) {
            Some((then, now)) if now[0] > then[1] => Change::Grew,
            Some((then, now)) if now[1] < then[0] => Change::Fell,
            Some(_) => Change::WithinIntervals,
            None => Change::Unknown,
        }
    }

    fn sides(&self) -> [Option<&Measured>; 2] {
        [self.then.as_ref(), self.now.as_ref()]
    }

    fn named(&self) -> Option<&Measured> {
        self.now.as_ref().or(self.then.as_ref())
    }
}

fn key(measured: &Measured) -> ([String; 2], Option<String>) {
    let mut ends = [&measured.from, &measured.to].map(|name| names::key(name));
    ends.sort();
    (ends, measured.line.clone())
}

impl Comparison {
    /// Sections that neither test measured are left out, unless one of the two lacks them.
    pub fn new(tests: Ends<Test>, measured: Ends<Vec<Measured>>, findings: &mut Findings) -> Self {
        let Ends { from: previous, to: current } = tests;
        if let Some((old, new)) = previous.object.as_ref().zip(current.object.as_ref())
            && names::key(old) != names::key(new)
        {
            findings.warn(Place::default(), Message::new("previous-other-object").with("name", old));
        }
        if previous.date().zip(current.date()).is_some_and(|(old, new)| old > new) {
            findings.warn(Place::default(), Message::new("previous-is-later"));
        }
        let mut earlier: Vec<Option<Measured>> = measured.from.into_iter().map(Some).collect();
        // Parallel pipes share their names, and are paired in their order.
        let mut by_key: HashMap<_, VecDeque<usize>> = HashMap::new();
        earlier
            .iter()
            .flatten()
            .enumerate()
            .for_each(|(index, one)| by_key.entry(key(one)).or_default().push_back(index));
        let mut paired = |now: Measured| {
            let twin = by_key.get_mut(&key(&now)).and_then(VecDeque::pop_front);
            Row { then: twin.and_then(|index| earlier[index].take()), now: Some(now) }
        };
        let mut rows: Vec<Row> = measured.to.into_iter().map(&mut paired).collect();
        rows.extend(earlier.into_iter().flatten().map(|then| Row { then: Some(then), now: None }));
        rows.retain(|row| row.sides().iter().any(|side| side.is_none_or(|side| side.value.is_some())));
        Self { previous, rows }
    }

    pub fn json(&self) -> Value {
        let row = |row: &Row| {
            let mut about = json!(row.named().map(|one| json!({"from": one.from, "to": one.to, "line": one.line})));
            for (name, side) in ["then", "now"].into_iter().zip(row.sides()) {
                about[name] = side.and_then(|side| side.value).into();
                about[format!("{name}_standing")] = json!(side.map(|side| side.grade));
                for (index, end) in ["low", "high"].into_iter().enumerate() {
                    about[format!("{name}_{end}")] = side.and_then(|side| Some(side.interval?[index])).into();
                }
            }
            about["change"] = json!(row.change());
            about
        };
        json!({"test": self.previous, "sections": Vec::from_iter(self.rows.iter().map(row))})
    }

    pub fn facts(&self, locale: &Locale) -> Value {
        let count = |change| self.rows.iter().filter(|row| row.change() == change).count();
        json!({
            "date": self.previous.date().map(|date| locale.date(date)),
            "number": self.previous.number,
            "grew": count(Change::Grew),
            "fell": count(Change::Fell),
            "same": count(Change::WithinIntervals),
            "unknown": count(Change::Unknown),
            "added": count(Change::Added),
            "removed": count(Change::Removed),
        })
    }

    pub fn table(&self, method: &str, locale: &Locale) -> Option<Table> {
        let words = Words { locale };
        let mut listing = words
            .listing("changes", &self.rows)
            .say("group-section", |row| Message::new("bare-amount").list("value", row.named().map(Measured::name)));
        for (turn, label) in ["group-then", "group-now"].into_iter().enumerate() {
            let end =
                |row: &Row, end: usize| row.sides()[turn].and_then(|side| Some(side.value.and(side.interval)?[end]));
            listing = listing
                .fixed("heading-value", 2, |row| row.sides()[turn]?.value)
                .graded(|row| row.sides()[turn].map(|side| side.grade).unwrap_or_default())
                .fixed("heading-low", 2, |row| end(row, 0))
                .fixed("heading-high", 2, |row| end(row, 1))
                .under(label, 3);
        }
        let table = listing
            .cells("heading-change", |row| words.cell(&label_of("change", row.change())))
            .bold(|row| row.change() == Change::Grew)
            .done();
        (!table.rows.is_empty()).then(|| Table { title: locale.label(&format!("table-changes-{method}")), ..table })
    }
}

//! The register of a batch, as PDF, XLSX and JSON.

use std::path::{Path, PathBuf};

use serde_json::{Value, json};

use super::district::{self, District, Duty, Object, Standing, Worst};
use super::job::{Failed, Filed};
use super::record::{self, Written};
use crate::document::prose::Draft;
use crate::document::{Cell, Cover, Document, Pages, Table};
use crate::drafting::words::{Words, label_of};
use crate::forms::profile;
use crate::job::attachments::VERSION;
use crate::job::dossier::Dossier;
use crate::job::error::{self, Error};
use crate::job::hash::hex_digest;
use crate::job::output;
use crate::locale::{Locale, Message};
use crate::render;
use crate::render::pdf::{Archival, PdfStandard};

const FORMAT: u32 = 1;
const RECORD: &str = "/register";
/// Of a workbook's errors; `check` shows them all.
const MOST_CAUSES_PRINTED: usize = 3;
const MOST_CAUSES_IN_JSON: usize = 100;

pub fn write(
    district: &District,
    out: &Path,
    has_word_copy: bool,
    shared: &Dossier,
    locale: &Locale,
) -> Result<Vec<PathBuf>, Error> {
    let names @ [pdf_name, xlsx_name, json_name] = ["register.pdf", "register.xlsx", "register.json"];
    let json = format!("{:#}\n", json(district, locale)).into_bytes();
    let input =
        hex_digest([&json[..], shared.digest().as_bytes(), VERSION.as_bytes(), locale.language.code().as_bytes()]);
    let on_disk = names.iter().filter_map(|name| Some((name.to_string(), record::file_digest(&out.join(name))?)));
    if record::read(out, RECORD) != Some((input.clone(), Written::from_iter(on_disk))) {
        let document = document(district, shared, locale)?;
        let xlsx = render::xlsx::render(&document, None, locale).map_err(error::of_spreadsheet)?;
        let files = [(pdf_name, plain_pdf(&document, shared, locale)?), (xlsx_name, xlsx), (json_name, json)];
        let written =
            Written::from_iter(files.iter().map(|(name, bytes)| (name.to_string(), hex_digest([&bytes[..]]))));
        output::write_all(&files.map(|(name, bytes)| (out.join(name), bytes)))?;
        record::write(out, RECORD, &(input, written))?;
    }
    let copy = has_word_copy.then(|| out.join("register.docx"));
    if let Some(path) = &copy {
        let bytes =
            render::docx::render(&document(district, shared, locale)?, shared.is_draft, locale, &shared.templates);
        let files = [(path.clone(), bytes.map_err(error::of_template)?)];
        crate::delivery::keep_edited(path)?;
        output::write_all(&files)?;
    }
    Ok(names.map(|name| out.join(name)).into_iter().chain(copy).collect())
}

/// A list of reports carries nothing, and has no fingerprint.
pub fn plain_pdf(document: &Document, shared: &Dossier, locale: &Locale) -> Result<Vec<u8>, Error> {
    let standard = if shared.standard == PdfStandard::A1b { PdfStandard::A1b } else { PdfStandard::A2b };
    let archival = Archival { standard, is_draft: shared.is_draft, fingerprint: None, files: None };
    Ok(render::pdf::render(document, &archival, locale, &shared.templates).map_err(error::of_template)?.0)
}

fn json(district: &District, locale: &Locale) -> Value {
    let test = |(one, standing): &(&Filed, Standing)| {
        let entry = &one.entry;
        json!({
            "method": entry.method,
            "date": entry.test.date,
            "number": entry.test.number,
            "verdict": entry.digest.verdict,
            "figures": entry.digest.figures,
            "next_due": one.next_due().map(|date| date.to_string()),
            "standing": standing,
            "warnings": entry.warnings,
            "signed": one.is_signed,
            "draft": entry.is_draft,
            "fingerprint": entry.fingerprint,
            "workbook": one.workbook,
            "report": entry.report,
        })
    };
    let duty = |duty: Duty| json!({"method": duty.method, "standing": duty.standing, "next_due": duty.last.and_then(Filed::next_due).map(|date| date.to_string())});
    let object = |object: &Object| json!({"name": object.name, "duties": Vec::from_iter(object.duties().map(duty)), "tests": Vec::from_iter(object.tests.iter().map(test))});
    let one_district = |objects: &[Object]| {
        let worst = district::worst(objects).into_iter().map(|Worst { object, test: one, stretch }| json!({"object": object.name, "method": one.entry.method, "from": stretch.from, "to": stretch.to, "line": stretch.line, "ratio": stretch.value}));
        json!({"name": objects[0].district, "objects": Vec::from_iter(objects.iter().map(object)), "worst": Vec::from_iter(worst)})
    };
    let failed = |one: &Failed| json!({"workbook": one.workbook, "errors": one.errors.len(), "problems": Vec::from_iter(one.errors.iter().take(MOST_CAUSES_IN_JSON).map(|error| error.worded(locale)))});
    json!({
        "format": FORMAT,
        "today": district.today.to_string(),
        "districts": Vec::from_iter(district.districts().map(one_district)),
        "failed": Vec::from_iter(district.failed.iter().map(failed)),
    })
}

pub fn method_cell(method: &str, words: Words) -> Cell {
    words.cell(&format!("test-kind-{method}"))
}

pub fn date_cell(one: &Filed, words: Words) -> Cell {
    if one.date().is_some() { words.date(one.date()) } else { words.cell("standing-undated") }
}

pub fn verdict_cell(one: &Filed, words: Words) -> Cell {
    let draft = one.entry.is_draft.then(|| words.locale.label("page-draft") + ": ");
    Cell::markup(draft.unwrap_or_default() + &words.locale.markup(&one.entry.digest.verdict()))
}

/// A faulty profile is told with each report.
pub fn firm(shared: &Dossier) -> Option<String> {
    profile::read(shared.profile.as_ref()?, &mut Default::default()).firm
}

fn standing_cell(standing: Standing, words: Words) -> Cell {
    words
        .cell(&label_of("standing", standing))
        .bold_if(matches!(standing, Standing::Overdue | Standing::Unfinished | Standing::NeverDone))
}

/// Every row names its district and object, so that the workbook can be sorted and filtered.
fn table<const N: usize>(key: &str, captions: [&str; N], rows: Vec<(&Object, Vec<Cell>)>, words: Words) -> Table {
    let columns = ["setting-district", "setting-object"].into_iter().chain(captions).map(|caption| words.text(caption));
    let columns = [words.fixed("heading-rank", 0)].into_iter().chain(columns);
    let row = |((object, cells), number): ((&Object, Vec<Cell>), u32)| {
        [
            vec![
                Cell::number(f64::from(number)),
                object.district.map_or(Cell::NOTHING, Cell::text),
                Cell::text(object.name),
            ],
            cells,
        ]
        .concat()
    };
    Table { rows: rows.into_iter().zip(1..).map(row).collect(), ..words.table(key, [columns.collect()]) }
}

fn document(district: &District, shared: &Dossier, locale: &Locale) -> Result<Document, Error> {
    let words = Words { locale };
    let tests = district.objects.iter().flat_map(|object| object.tests.iter().map(move |test| (object, test)));
    let tests = Vec::from_iter(tests.map(|(object, (one, standing))| {
        let figures = Vec::from_iter(one.entry.digest.figures().map(|figure| locale.markup(&figure)));
        let cells = vec![
            method_cell(&one.entry.method, words),
            date_cell(one, words),
            Cell::text(
                &Vec::from_iter(one.entry.test.number.iter().chain([&one.entry.fingerprint]).cloned()).join("; "),
            ),
            verdict_cell(one, words),
            if figures.is_empty() { Cell::NOTHING } else { Cell::markup(figures.join("; ")) },
            words.date(one.next_due().filter(|_| *standing != Standing::Superseded)),
            standing_cell(*standing, words),
            words.cell(if one.is_signed { "word-yes" } else { "word-no" }),
        ];
        (object, cells)
    }));
    let mut duties =
        Vec::from_iter(district.objects.iter().flat_map(|object| object.duties().map(move |duty| (object, duty))));
    duties.retain(|(_, duty)| duty.standing != Standing::Valid);
    duties.sort_by_key(|(_, duty)| (duty.standing as u8, duty.last.and_then(Filed::next_due)));
    let count = |standing| duties.iter().filter(|(_, duty)| duty.standing == standing).count();
    let facts = json!({
        "firm": firm(shared),
        "today": locale.date(district.today),
        "objects": district.objects.len(),
        "tests": tests.len(),
        "overdue": count(Standing::Overdue),
        "due": count(Standing::DueWithinYear),
        "unfinished": count(Standing::Unfinished),
        "never": count(Standing::NeverDone),
        "undated": count(Standing::Undated),
        "postdated": count(Standing::Postdated),
        "failed": district.failed.len(),
    });
    let duties = duties.iter().map(|(object, duty)| {
        let [last, next] = [Filed::date, Filed::next_due].map(|date| words.date(duty.last.and_then(date)));
        (*object, vec![method_cell(duty.method, words), last, next, standing_cell(duty.standing, words)])
    });
    let worst = district.districts().flat_map(district::worst).map(|Worst { object, test: one, stretch }| {
        let name = words.say(&Message::new("bare-amount").with("value", stretch.name()));
        (object, vec![method_cell(&one.entry.method, words), date_cell(one, words), name, Cell::number(stretch.value)])
    });
    let mut worst = table("worst", ["heading-test-kind", "setting-test-date", "group-section"], worst.collect(), words);
    worst.columns.push(words.fixed("heading-loss-ratio", 2));
    let captions = [
        "heading-test-kind",
        "setting-test-date",
        "heading-number-and-code",
        "heading-verdict",
        "heading-key-figures",
        "heading-next-due",
        "heading-standing",
        "heading-signed",
    ];
    let of_duties = ["heading-test-kind", "heading-last-test", "heading-next-due", "heading-standing"];
    let tables = [
        table("duties", of_duties, duties.collect(), words),
        table("tests", captions, tests, words),
        worst,
        failures(district.failed, words),
    ];
    let draft = Draft {
        template: "register",
        cover: Cover { report_date: Some(district.today), ..Cover::default() },
        facts,
        tables: tables.into_iter().filter(|table| !table.rows.is_empty()).collect(),
        figures: Vec::new(),
        workbook_tables: Vec::new(),
    };
    let document =
        draft.into_document(&Default::default(), None, locale, &shared.templates).map_err(error::of_template)?;
    Ok(Document { pages: Pages::WideList, ..document })
}

fn failures(failed: &[Failed], words: Words) -> Table {
    let columns = ["heading-workbook", "heading-sheet-and-cell", "problem-message", "problem-hint"]
        .map(|caption| words.text(caption));
    let mut table = words.table("failed", [columns.into()]);
    let filled = |text: &str| if text.is_empty() { Cell::NOTHING } else { Cell::text(text) };
    for one in failed {
        let mut add = |place, message, hint| table.rows.push(vec![Cell::text(&one.workbook), place, message, hint]);
        for error in one.errors.iter().take(MOST_CAUSES_PRINTED) {
            let problem = error.worded(words.locale);
            add(filled(&error.place.shown()), Cell::text(&problem.message), filled(&problem.hint));
        }
        if let Some(more) = one.errors.len().checked_sub(MOST_CAUSES_PRINTED).filter(|&more| more > 0) {
            add(Cell::NOTHING, words.say(&Message::new("and-more").with("count", more)), Cell::NOTHING);
        }
    }
    table
}

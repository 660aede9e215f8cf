//! The settings and the sheet that fill a title page and its signature blocks.

use crate::document::cover::{Cover, Role, Signatory, Work};
use crate::problem::Findings;
use crate::workbook::form::{Field, Fields, Kind, TableForm};
use crate::workbook::{Cell, Contents};

static OBJECT: Field = Field::new("setting-object", Kind::Text);
static DISTRICT: Field = Field::new("setting-district", Kind::Text);
static TOWN: Field = Field::new("setting-town", Kind::Text);
static FIRM: Field = Field::new("setting-firm", Kind::Text);
static CLIENT: Field = Field::new("setting-client", Kind::Text);
static NUMBER: Field = Field::new("setting-number", Kind::Name);
static REPORT_DATE: Field = Field::new("setting-report-date", Kind::Date);
pub static TEST_DATE: Field = Field::new("setting-test-date", Kind::Date);
pub static SETTINGS: Fields = &[&OBJECT, &DISTRICT, &TOWN, &FIRM, &CLIENT, &NUMBER, &REPORT_DATE, &TEST_DATE];

static SURVEY_DATE: Field = Field::new("setting-survey-date", Kind::Date);
pub static SURVEY_SETTINGS: Fields = &[&OBJECT, &DISTRICT, &TOWN, &FIRM, &CLIENT, &NUMBER, &REPORT_DATE, &SURVEY_DATE];
pub static CALCULATION_SETTINGS: Fields = &[&OBJECT, &DISTRICT, &TOWN, &FIRM, &CLIENT, &NUMBER, &REPORT_DATE];
pub static FIRM_SETTINGS: Fields = &[&FIRM, &TOWN];

static ROLE: Field = Field::new("signatory-role", Kind::Choice(&Role::LABELS));
static POST: Field = Field::new("signatory-post", Kind::Text);
static NAME: Field = Field::new("signatory-name", Kind::Text);
pub static SIGNATORIES: TableForm = TableForm {
    id: "sheet-signatories",
    columns: &[&ROLE, &POST, &NAME],
    extra: &[],
    marks: &[&[&ROLE], &[&POST, &NAME]],
    is_open: false,
};

/// Of a test.
pub fn read(contents: &Contents, findings: &mut Findings) -> Cover {
    read_of(Work::Test, contents, findings)
}

pub fn read_of(work: Work, contents: &Contents, findings: &mut Findings) -> Cover {
    let mut signatories = Vec::new();
    if let Some(table) = contents.optional(&SIGNATORIES, findings) {
        for row in table.rows(findings) {
            let (post, name) = (row.get(&POST).text(findings), row.get(&NAME).text(findings));
            let label = row.get(&ROLE).required(findings, Cell::choice);
            signatories.extend(Role::ALL.into_iter().find(|role| Some(role.label()) == label).map(|role| Signatory {
                role,
                post,
                name,
            }));
        }
    }
    let setting = |field| contents.settings.get(field);
    Cover {
        work,
        object: setting(&OBJECT).text(findings),
        district: setting(&DISTRICT).text(findings),
        town: setting(&TOWN).text(findings),
        firm: setting(&FIRM).text(findings),
        client: setting(&CLIENT).text(findings),
        number: setting(&NUMBER).text(findings),
        report_date: setting(&REPORT_DATE).date(findings),
        test_date: setting(if work == Work::Test { &TEST_DATE } else { &SURVEY_DATE }).date(findings),
        signatories,
        is_strict: false,
    }
}

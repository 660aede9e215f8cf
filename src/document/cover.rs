//! Who made a report, for whom, and who signs it. These are the user's own words, as plain text.

use jiff::civil::Date;

use crate::locale::{Arg, Locale, Message};

#[derive(Clone, Debug, Default)]
pub struct Cover {
    pub work: Work,
    pub object: Option<String>,
    pub district: Option<String>,
    pub firm: Option<String>,
    pub client: Option<String>,
    pub town: Option<String>,
    pub number: Option<String>,
    pub report_date: Option<Date>,
    pub test_date: Option<Date>,
    pub signatories: Vec<Signatory>,
    /// The firm wants the spacing, the size and the capitals of ГОСТ 7.32 and ДСТУ 3008.
    pub is_strict: bool,
}

/// What a report is of, which decides what its title page calls things.
#[derive(Clone, Copy, Debug, Default, PartialEq, serde::Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Work {
    #[default]
    Test,
    Survey,
    /// It has no date but the report's.
    Calculation,
}

#[derive(Clone, Debug)]
pub struct Signatory {
    pub role: Role,
    pub post: Option<String>,
    pub name: Option<String>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Role {
    Approves,
    Agrees,
    Leads,
    Performs,
    RepresentsClient,
    /// These two sign only a test's certificate.
    Chairs,
    Member,
}

impl Role {
    pub const ALL: [Role; 7] =
        [Self::Approves, Self::Agrees, Self::Leads, Self::Performs, Self::RepresentsClient, Self::Chairs, Self::Member];
    pub const LABELS: [&'static str; 7] =
        ["role-approves", "role-agrees", "role-leads", "role-performs", "role-client", "role-chairs", "role-member"];

    pub fn label(self) -> &'static str {
        Self::LABELS[self as usize]
    }
}

impl Cover {
    pub fn role_label(&self, role: Role) -> &'static str {
        if role == Role::Leads && self.work != Work::Test { "role-leads-work" } else { role.label() }
    }

    /// The label of the day of the field work.
    pub fn date_label(&self) -> &'static str {
        if self.work == Work::Test { "setting-test-date" } else { "setting-survey-date" }
    }

    /// Those who sign in a role. Only the client's representative gets no blank line by default.
    pub fn signing(&self, role: Role) -> Vec<Signatory> {
        let named: Vec<_> = self.signatories.iter().filter(|signatory| signatory.role == role).cloned().collect();
        if named.is_empty() && role != Role::RepresentsClient {
            vec![Signatory { role, post: None, name: None }]
        } else {
            named
        }
    }

    /// Those who sign under the conclusions.
    pub fn authors(&self) -> Vec<Signatory> {
        [Role::Leads, Role::Performs, Role::RepresentsClient].into_iter().flat_map(|role| self.signing(role)).collect()
    }

    pub fn report_date_line(&self, locale: &Locale) -> String {
        dated("cover-report-date", self.report_date, locale)
    }

    pub fn work_date_line(&self, locale: &Locale) -> Option<String> {
        let label = if self.work == Work::Test { "cover-test-date" } else { "cover-survey-date" };
        (self.work != Work::Calculation).then(|| dated(label, self.test_date, locale))
    }

    pub fn district_line(&self, locale: &Locale) -> Option<String> {
        Some(locale.text(&Message::new("cover-district").with("district", self.district.as_ref()?)))
    }

    /// Those who sign a certificate: the commission if one is named, or else the testers and the client.
    pub fn commission(&self) -> Vec<Signatory> {
        let is_named = self.signatories.iter().any(|own| matches!(own.role, Role::Chairs | Role::Member));
        let roles: &[Role] = if is_named {
            &[Role::Chairs, Role::Member]
        } else {
            &[Role::Leads, Role::Performs, Role::RepresentsClient]
        };
        let blank = |role| vec![Signatory { role, post: None, name: None }];
        roles
            .iter()
            .flat_map(|&role| Some(self.signing(role)).filter(|all| !all.is_empty()).unwrap_or_else(|| blank(role)))
            .collect()
    }

    /// Fills in what is missing from a firm's profile; signatories, role by role.
    pub fn complete(&mut self, profile: &Cover) {
        self.is_strict = profile.is_strict;
        self.firm = self.firm.take().or(profile.firm.clone());
        self.town = self.town.take().or(profile.town.clone());
        for role in Role::ALL {
            let is_named = |one: &&Signatory| one.role == role && (one.post.is_some() || one.name.is_some());
            if !self.signatories.iter().any(|one| is_named(&one))
                && profile.signatories.iter().any(|one| is_named(&one))
            {
                self.signatories.retain(|one| one.role != role);
                self.signatories.extend(profile.signatories.iter().filter(is_named).cloned());
            }
        }
    }

    pub fn date(&self) -> Option<Date> {
        self.report_date.or(self.test_date)
    }
}

fn dated(label: &'static str, date: Option<Date>, locale: &Locale) -> String {
    let date = date.map_or_else(|| Message::new("blank-date").into(), |date| Arg::from(locale.date(date)));
    locale.text(&Message::new(label).with("date", date))
}

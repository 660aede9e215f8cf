//! Who made a report, for whom, and who signs it. These are the user's own words, as plain text.

use jiff::civil::Date;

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
}

/// What a report is of, which decides what its title page calls things.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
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
}

impl Role {
    pub const ALL: [Role; 5] = [Self::Approves, Self::Agrees, Self::Leads, Self::Performs, Self::RepresentsClient];
    pub const LABELS: [&'static str; 5] =
        ["role-approves", "role-agrees", "role-leads", "role-performs", "role-client"];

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

    /// Fills in what is missing from a firm's profile; signatories, role by role.
    pub fn complete(&mut self, profile: &Cover) {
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

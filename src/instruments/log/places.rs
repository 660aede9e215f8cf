//! Where a logger or a meter stood whose table names no place over its columns, and on which line.

use std::collections::HashSet;

use super::captions::is_surroundings;
use super::columns::{Column, Layout, is_placed};
use super::form::SITE;
use super::preamble::{self, Origin};
use super::sites::Sites;
use super::time;
use crate::drafting::words::line_label;
use crate::instruments::instrument::Measures;
use crate::locale::Message;
use crate::physics::Line;
use crate::problem::Findings;
use crate::problem::question::{Question, SKIP};
use crate::workbook::form::LINE;
use crate::workbook::{Contents, names, words};

impl Layout<'_> {
    fn lacks_site(&self, own: &Column) -> bool {
        own.site.is_empty() && !self.table.has(&SITE)
    }

    /// A logger's or a meter's own table names no place over its columns, but for the air or the make-up.
    fn is_of_one_place(&self, sites: Sites) -> bool {
        let is_place = |own: &Column| (sites.is_site)(&own.site) && !is_surroundings(&own.site);
        let has_rows_of_readings = self.table.has(&super::form::READING) && !self.table.has(&SITE);
        (has_rows_of_readings || self.columns.iter().any(|own| self.lacks_site(own)))
            && !self.columns.iter().any(is_place)
    }

    /// A printout repeats its header on each page, with no new title and with later times.
    fn is_next_page(&self, above: &Self) -> bool {
        let words = |layout: &Self| {
            let lines = preamble::lines(&layout.table).join(" ");
            HashSet::<String>::from_iter(lines.split(|c: char| !c.is_alphabetic()).map(str::to_owned))
        };
        let stamps =
            |layout: &Self| HashSet::<String>::from_iter(time::stamps(&layout.table).iter().map(|value| value.shown()));
        let is_paging =
            |word: &String| word.is_empty() || words::is("word-page", word) || words::is("word-continued", word);
        words(self).difference(&words(above)).all(is_paging) && !stamps(self).is_subset(&stamps(above))
    }

    fn settle_lines(&mut self, origin: &Origin, sites: Sites, findings: &mut Findings) {
        for measures in Measures::ALL.into_iter().filter(|_| !self.table.has(&LINE)) {
            let is_needed = is_placed(measures, &self.table)
                || measures == Measures::Flow && is_placed(Measures::Pressure, &self.table);
            let lacks = |own: &Column| {
                own.channel.measures == measures
                    && own.line.is_none()
                    && !own.channel.is_raw
                    && !is_surroundings(&own.site)
            };
            // The «P1» of a logger with one channel is of whichever line it was put on.
            let mut own_lines = self
                .columns
                .iter()
                .filter(|own| own.channel.measures == measures && !is_surroundings(&own.site))
                .map(|own| own.line);
            let is_single = own_lines.next().is_some_and(|first| own_lines.all(|line| line == first));
            if is_needed && is_single && origin.line.is_some() {
                self.columns
                    .iter_mut()
                    .filter(|own| own.channel.measures == measures && !is_surroundings(&own.site))
                    .for_each(|own| own.line = origin.line);
            }
            let Some(first) = self.columns.iter().find(|own| lacks(own)).filter(|_| is_needed) else { continue };
            let message = Message::new("ask-line").with("caption", &first.column.caption().text);
            let question = Question::new(
                message,
                &[&self.table.sheet().name, &origin.cell, measures.label()],
                first.column.place(),
            );
            // In a closed network both lines carry nearly the same flow.
            let question = question
                .among_labels(&Line::BOTH.map(line_label))
                .proposing((measures == Measures::Flow).then(|| line_label(Line::Supply)));
            let answer = (!(sites.is_jumper)(&first.site)).then(|| findings.ask(question)).flatten();
            let line = Line::BOTH.into_iter().find(|&line| Some(line_label(line)) == answer.as_deref());
            self.columns.iter_mut().filter(|own| lacks(own)).for_each(|own| own.line = line);
        }
    }
}

/// Gives each table of one place its site, which is returned too.
pub fn settle(layouts: &mut [Layout], contents: &Contents, sites: Sites, findings: &mut Findings) -> Vec<String> {
    let mut origins: Vec<Option<Origin>> = Vec::new();
    for (index, layout) in layouts.iter().enumerate() {
        let own = layout.is_of_one_place(sites).then(|| preamble::origin(&layout.table, contents, sites));
        let above =
            index.checked_sub(1).filter(|&above| layouts[above].table.sheet().name == layout.table.sheet().name);
        let continued =
            above.filter(|&above| layout.is_next_page(&layouts[above])).and_then(|above| origins[above].clone());
        let cell = above.map(|_| layout.table.header().headings[0].at.to_string()).unwrap_or_default();
        origins.push(own.map(|own| continued.filter(|_| !own.is_sure).unwrap_or(Origin { cell, ..own })));
    }
    let named = layouts
        .iter()
        .flat_map(|layout| &layout.columns)
        .map(|own| &own.site)
        .chain(origins.iter().flatten().flat_map(|origin| &origin.site));
    let named = Vec::from_iter(named.map(|site| names::key(site)));
    let listed = sites
        .instruments
        .iter()
        .filter(|own| layouts.first().is_some_and(|layout| is_placed(own.measures, &layout.table)));
    let mut unread =
        Vec::from_iter(listed.filter_map(|own| own.site.as_ref()).filter(|site| !named.contains(&names::key(site))));
    unread.dedup();
    let unplaced = origins.iter().flatten().filter(|origin| origin.site.is_none()).count();

    let place = |(layout, origin): (&mut Layout, Option<Origin>)| {
        let has_placed = layout.columns.iter().any(|own| is_placed(own.channel.measures, &layout.table));
        // A pressure logger's thermometer is in its own case.
        if origin.is_some() && has_placed && is_placed(Measures::Pressure, &layout.table) {
            let inner = layout.columns.extract_if(.., |own| {
                own.channel.measures == Measures::Temperature && (own.line.is_none() || !own.site.is_empty())
            });
            layout.passed.extend(inner.map(|own| own.column));
        }
        let first = layout.columns.iter().find(|own| layout.lacks_site(own) && own.channel.measures == Measures::Flow);
        let sheet = &layout.table.sheet().name;
        let question = match (&origin, first) {
            // Without gauges or flows, temperatures are the water's, wherever they were read.
            (Some(origin), None) if !has_placed && !origin.is_sure => None,
            (Some(origin), _) => {
                let about =
                    [&**sheet, if origin.is_sure { origin.site.as_deref().unwrap_or_default() } else { &origin.cell }];
                let corner = layout.table.sheet().place(layout.table.header().headings[0].at);
                let question = sites.gazetteer.question(Message::new("ask-place"), &about, &corner);
                // The one logger that is left stood at the one point that is left.
                let by_elimination = (has_placed && unplaced == 1 && unread.len() == 1).then(|| unread[0].clone());
                let is_hot_water = layout
                    .table
                    .sheet()
                    .title
                    .split([' ', '_', '(', ')'])
                    .any(|word| words::is("word-hot-water-input", word));
                Some(match origin.site.clone() {
                    _ if is_hot_water => question.proposing(Some(SKIP)),
                    Some(site) if origin.is_sure => question.taken_as(site),
                    site => question.proposing(site.or(by_elimination)),
                })
            }
            (None, Some(flow)) if is_placed(Measures::Pressure, &layout.table) => {
                let message = Message::new("ask-place-of-flow").with("caption", &flow.column.caption().text);
                Some(sites.gazetteer.question(message, &[sheet], &flow.column.place()).proposing(Some(sites.source)))
            }
            _ => None,
        };
        let site = question.map(|question| findings.ask(question));
        let is_meant =
            |own: &Column| own.site.is_empty() && (origin.is_some() || own.channel.measures == Measures::Flow);
        let site = match site {
            Some(Some(site)) if site != SKIP => sites.gazetteer.sure(&site, sites.is_site).unwrap_or(site),
            Some(answer) if answer.is_some() => {
                findings.remark(layout.table.place(), Message::new("readings-skipped"));
                layout.passed.extend(layout.columns.extract_if(.., |own| is_meant(own)).map(|own| own.column));
                String::new()
            }
            _ => String::new(),
        };
        layout.columns.iter_mut().filter(|own| is_meant(own)).for_each(|own| own.site.clone_from(&site));
        layout.settle_lines(&origin.unwrap_or_default(), sites, findings);
        layout.columns.iter().for_each(|own| own.column.note((own.channel.field, own.line), findings));
        site
    };
    layouts.iter_mut().zip(origins).map(place).collect()
}

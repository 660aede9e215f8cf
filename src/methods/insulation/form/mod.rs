//! Reads the method's workbook: sites, and the pipes that lie together in each.

pub mod fields;
mod norms;
mod pipe;

use fields::*;

use super::heat;
use super::input::{Channel, Project, Site, Surroundings};
use crate::document::cover::Work;
use crate::forms::cover;
use crate::locale::Message;
use crate::network::laying::Laying;
use crate::physics::thermal;
use crate::problem::Findings;
use crate::workbook::names::{Names, Suggester};
use crate::workbook::{Cell, Contents, Row};

/// The middle of 5.2's range of μ; and the usual α in a room and in a channel, and λ of concrete.
const USUAL_LOCAL: f64 = 0.25;
const ROOM_TRANSFER: f64 = 10.5;
const CHANNEL_TRANSFER: f64 = 8.0;
const CONCRETE: f64 = 1.5;
/// α of the formula for wind, in a calm; and 5.4's limit for a surface that people can touch.
const STILL_W_M2_K: f64 = 11.6;
const INDOOR_SURFACE_C: f64 = 40.0;
/// A surface is hottest in summer, when the air is no colder than this.
const SUMMER_C: f64 = 15.0;
/// No sensible insulation keeps its surface nearer to the air than this.
const LEAST_EXCESS_C: f64 = 5.0;
const WIDEST_LIKELY_M: f64 = 10.0;
const MOST_PIPES: usize = 12;

fn site(row: &Row, name: String, still_w_m2_k: f64, findings: &mut Findings) -> Option<Site> {
    let [local, transfer, spacing, walls, stop_h] =
        [&LOCAL, &TRANSFER, &SPACING, &WALLS, &STOP].map(|field| row.get(field).number(findings));
    if spacing > Some(WIDEST_LIKELY_M) {
        findings.warn(row.get(&SPACING).place(), Message::new("spacing-unlikely").number("spacing", spacing?, 1));
    }
    let laying = Laying::read(row, findings);
    let mut required = |field| row.get(field).required(findings, Cell::number);
    let (length_m, ambient_c) = (required(&LENGTH), required(&AMBIENT));
    let surroundings = match laying? {
        Laying::Overhead if transfer.is_none() => required(&WIND)
            .map(|wind| Surroundings::Air { transfer_w_m2_k: thermal::transfer_in_wind(wind), wind_m_s: Some(wind) })?,
        Laying::Overhead | Laying::Indoor | Laying::Tunnel => {
            Surroundings::Air { transfer_w_m2_k: transfer.unwrap_or(ROOM_TRANSFER), wind_m_s: None }
        }
        Laying::Buried => {
            let (depth, soil) = (required(&DEPTH), required(&SOIL));
            Surroundings::Soil { depth_m: depth?, soil_w_m_k: soil?, spacing_m: spacing }
        }
        Laying::Channel => {
            let [depth, soil, width, height, wall] = [&DEPTH, &SOIL, &WIDTH, &HEIGHT, &WALL].map(required);
            let (depth_m, width_m, height_m, wall_m) = (depth?, width?, height?, wall?);
            if 2.0 * depth_m <= heat::outer_diameter_m(width_m, height_m, wall_m).max(height_m + 2.0 * wall_m) {
                return row.get(&DEPTH).fail(Message::new("channel-not-buried"), findings);
            }
            Surroundings::Channel(Channel {
                transfer_w_m2_k: transfer.unwrap_or(CHANNEL_TRANSFER),
                depth_m,
                soil_w_m_k: soil?,
                width_m,
                height_m,
                wall_m,
                wall_w_m_k: walls.unwrap_or(CONCRETE),
            })
        }
    };
    let is_aired = matches!(surroundings, Surroundings::Air { transfer_w_m2_k, .. } if transfer_w_m2_k > still_w_m2_k);
    Some(Site {
        still_w_m2_k: is_aired.then_some(still_w_m2_k),
        name,
        laying: laying?,
        surroundings,
        length_m: length_m?,
        local_share: local.unwrap_or(USUAL_LOCAL),
        ambient_c: ambient_c?,
        stop_h,
        pipes: Vec::new(),
    })
}

/// A pipe's surface limit: its own, and indoors no more than the common one.
fn warmest_surface_c(row: &Row, site: &Site, indoor_c: f64, findings: &mut Findings) -> Option<f64> {
    let cell = row.get(&WARMEST_SURFACE);
    let (typed, limit_c) = (cell.number(findings), indoor_c.max(site.ambient_c + LEAST_EXCESS_C));
    let mut warn = |code| {
        findings.warn(cell.place(), Message::new(code).number("limit", limit_c, 1).number("ambient", site.ambient_c, 1))
    };
    if !site.laying.is_indoor() {
        if typed.is_some() && site.laying == Laying::Overhead && site.ambient_c < SUMMER_C {
            warn("surface-in-cold-air");
        }
        return typed;
    }
    if limit_c > indoor_c && typed.is_none_or(|typed| typed > limit_c) {
        warn("indoor-limit-out-of-reach");
    } else if typed > Some(limit_c) {
        warn("surface-over-indoor-limit");
    }
    Some(typed.map_or(limit_c, |typed| typed.min(limit_c)))
}

pub fn read(contents: &Contents, findings: &mut Findings) -> Option<Project> {
    let cover = cover::read_of(Work::Calculation, contents, findings);
    let [still_w_m2_k, indoor_c] = [(&STILL_TRANSFER, STILL_W_M2_K), (&INDOOR_SURFACE, INDOOR_SURFACE_C)]
        .map(|(field, usual)| contents.settings.get(field).number(findings).unwrap_or(usual));
    let (mut names, mut sites) = (Names::default(), Vec::<(Row, Option<Site>)>::new());
    let [site_rows, pipe_rows] =
        [&SITES, &PIPES].map(|form| contents.required(form, findings).map(|table| table.rows(findings)));
    for row in site_rows? {
        let Some(name) = row.get(&SITE).required(findings, Cell::text) else { continue };
        match sites.get(names.add(&name)) {
            Some((earlier, _)) => {
                _ = row.get(&SITE).fail::<()>(
                    Message::new("given-twice").with("cell", earlier.get(&SITE).place().address()),
                    findings,
                )
            }
            None => sites.push((row, site(&row, name, still_w_m2_k, findings))),
        }
    }
    let (mut above, suggester) = (None, Suggester::default());
    for row in pipe_rows? {
        let cell = row.get(&SITE);
        if above.is_none() || !(cell.is_blank() || cell.is_ditto()) {
            let unknown = |name: &str| {
                Message::new("site-unknown").with("name", name).with("nearest", suggester.offer(name, names.all()))
            };
            above = Some(
                cell.required(findings, Cell::text)
                    .and_then(|name| names.find(&name).or_else(|| cell.fail(unknown(&name), findings))),
            );
        }
        let Some((mut pipe, (site_row, Some(site)))) =
            pipe::read(&row, findings).zip(above.flatten().map(|index| &mut sites[index]))
        else {
            continue;
        };
        pipe.targets.warmest_surface_c = warmest_surface_c(&row, site, indoor_c, findings);
        let is_untyped = [&MOST_LOSS, &WARMEST_SURFACE, &COOLEST_END].iter().all(|field| row.get(field).is_blank());
        let may_have_norm = !site_row.get(&YEAR).is_blank() && norms::is_covered(&pipe);
        if pipe.is_chosen && is_untyped && !pipe.targets.any() && !may_have_norm {
            row.get(&THICKNESS).fail::<()>(Message::new("thickness-without-target"), findings);
        }
        if pipe.temperature_c < site.ambient_c + 1.0 {
            row.get(&TEMPERATURE)
                .fail::<()>(Message::new("coolant-not-warmer").number("ambient", site.ambient_c, 1), findings);
        }
        let most = if site.laying == Laying::Buried { 2 } else { MOST_PIPES };
        if site.pipes.len() == most {
            findings.error(row.place(), Message::new("too-many-pipes").with("most", most));
        } else if site.pipes.len() == 1 && site.laying == Laying::Buried {
            site_row.get(&SPACING).required(findings, Cell::number);
        }
        site.pipes.push(pipe);
    }
    let is_long_year = crate::network::norms::is_long_year(contents, findings);
    for (row, site) in &mut sites {
        site.iter_mut().for_each(|site| norms::set_targets(row, site, is_long_year, findings));
    }
    if findings.has_errors() {
        return None;
    }
    for (row, _) in sites.iter().filter(|(_, site)| site.as_ref().is_some_and(|site| site.pipes.is_empty())) {
        findings.warn(row.get(&SITE).place(), Message::new("site-without-pipes"));
    }
    let sites = sites.into_iter().filter_map(|(_, site)| site).filter(|site| !site.pipes.is_empty()).collect();
    Some(Project { cover, sites })
}

//! Reads the settings of the yearly norm.

use super::fields::*;
use crate::locale::Message;
use crate::methods::thermal::input::Terms;
use crate::problem::Findings;
use crate::workbook::Contents;

pub fn read(contents: &Contents, hours_a_year: Option<f64>, findings: &mut Findings) -> Terms {
    let mut typed = |field| contents.settings.get(field).number(findings);
    let terms = Terms {
        cap: typed(&CAP),
        overhead_cap: typed(&OVERHEAD_CAP),
        leak_percent: typed(&LEAK).unwrap_or(0.25),
        supply_share: typed(&SUPPLY_SHARE).unwrap_or(0.75),
        cold_c: [typed(&COLD[0]).unwrap_or(5.0), typed(&COLD[1]).unwrap_or(15.0)],
        volume_m3: NETWORK_VOLUME.each_ref().map(&mut typed),
        refills: [typed(&REFILLS[0]).unwrap_or(1.5), typed(&REFILLS[1]).unwrap_or(0.5)],
        refill_c: typed(&REFILL_WATER).unwrap_or(40.0),
        heating_hours: typed(&HEATING_HOURS),
    };
    if terms.heating_hours.zip(hours_a_year).is_some_and(|(heating, all)| heating > all) {
        contents
            .settings
            .get(&HEATING_HOURS)
            .fail::<()>(Message::new("not-below").with("other", HOURS.name()), findings);
    }
    terms
}

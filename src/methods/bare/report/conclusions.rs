//! What the report concludes.

use crate::document::conclusions::Conclusions;
use crate::forms::settings::money;
use crate::locale::Message;
use crate::methods::bare::calculation::{Calculation, Payback};

pub fn of(calculation: &Calculation) -> Conclusions {
    let (defects, currency) = (&calculation.survey.defects, &calculation.survey.currency);
    let (yearly, main_count, worst) = (calculation.yearly_gcal, calculation.main_count(), &defects[0]);
    let loss = match calculation.yearly_cost {
        Some(cost) => {
            Message::new("bare-verdict-loss-cost").fixed("yearly", yearly, 1).with("cost", money(cost, currency))
        }
        None => Message::new("bare-verdict-loss").fixed("yearly", yearly, 1),
    };
    let left_out = &calculation.survey.left_out;
    let mut verdict = vec![loss, Message::new("bare-verdict-count").with("defects", defects.len() + left_out.len())];
    verdict.extend((!left_out.is_empty()).then(|| Message::new("bare-verdict-left-out").list("names", left_out)));
    let mut actions =
        vec![Message::new("bare-action-restore").with("name", &worst.name).fixed("yearly", worst.yearly_gcal(), 1)];
    if (2..defects.len()).contains(&main_count) {
        actions.push(Message::new("bare-action-first").with("main_count", main_count));
    }
    if let Some(Payback { price, years, .. }) = calculation.payback() {
        actions
            .push(Message::new("bare-action-payback").with("price", money(price, currency)).fixed("years", years, 2));
    }
    Conclusions { verdict, actions, ..Conclusions::default() }
}

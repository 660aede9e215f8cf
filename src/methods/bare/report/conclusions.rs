//! What the report concludes.

use crate::document::conclusions::Conclusions;
use crate::forms::settings::money;
use crate::locale::Message;
use crate::methods::bare::calculation::{Calculation, Payback};
use crate::methods::bare::input::{Defect, LeftOut};

fn described(LeftOut { name, kind, diameter_mm, amount }: &LeftOut) -> Message {
    let unit = Message::new(kind.amount().unit.map_or("", |unit| unit.id));
    let mut size = Message::new("amount").number("value", *amount, 2).with("unit", unit);
    if let Some(diameter) = *diameter_mm {
        size = Message::new("bare-size-with-diameter").number("diameter", diameter, 1).with("size", size);
    }
    Message::new("bare-left-out").with("name", name).with("kind", Message::new(kind.label())).with("size", size)
}

pub fn of(calculation: &Calculation) -> Conclusions {
    let (defects, currency) = (&calculation.survey.defects, &calculation.survey.currency);
    let (yearly, main_count, worst) = (calculation.yearly_gcal, calculation.main_count(), &defects[0]);
    let loss = match calculation.yearly_cost {
        Some(cost) => {
            Message::new("bare-verdict-loss-cost").fixed("yearly", yearly, 1).with("cost", money(cost, currency))
        }
        None => Message::new("bare-verdict-loss").fixed("yearly", yearly, 1),
    };
    let excess: f64 = defects.iter().filter(|own| own.tabulated().is_some()).map(Defect::yearly_gcal).sum();
    let is_mixed = excess > 0.0 && defects.iter().any(|own| own.tabulated().is_none());
    let loss = loss.then(
        is_mixed
            .then(|| Message::new("bare-verdict-parts").fixed("excess", excess, 1).fixed("whole", yearly - excess, 1)),
    );
    let left_out = &calculation.survey.left_out;
    let mut verdict = vec![loss, Message::new("bare-verdict-count").with("defects", defects.len() + left_out.len())];
    verdict.extend(
        (!left_out.is_empty())
            .then(|| Message::new("bare-verdict-left-out").list("names", left_out.iter().map(described))),
    );
    let mut actions =
        vec![Message::new("bare-action-restore").with("name", &worst.name).fixed("yearly", worst.yearly_gcal(), 1)];
    if (2..defects.len()).contains(&main_count) {
        let share = defects[..main_count].iter().map(Defect::yearly_gcal).sum::<f64>() / yearly;
        actions.push(Message::new("bare-action-first").with("main_count", main_count).fixed(
            "percent",
            100.0 * share,
            0,
        ));
    }
    if let Some(Payback { price, years, .. }) = calculation.payback() {
        actions
            .push(Message::new("bare-action-payback").with("price", money(price, currency)).fixed("years", years, 2));
    }
    Conclusions { verdict, actions, ..Conclusions::default() }
}

//! What the report concludes.

use crate::document::conclusions::Conclusions;
use crate::locale::Message;
use crate::methods::retrofit::calculation::Calculation;

pub fn of(calculation: &Calculation) -> Conclusions {
    // Less water, and colder, cannot lose more.
    let change = |of| Message::new("retrofit-fall").fixed("percent", calculation.fall(of).max(0.0), 1);
    let verdict = Message::new("retrofit-verdict")
        .with("whole", change(|balance| balance.loss_kw))
        .fixed("before_kw", calculation.before.balance.loss_kw, 1)
        .fixed("after_kw", calculation.after.balance.loss_kw, 1);
    let results = vec![
        Message::new("retrofit-result-lines")
            .with("back", change(|balance| balance.return_loss_kw))
            .with("supply", change(|balance| balance.supply_loss_kw)),
        Message::new("retrofit-result-load").fixed("group_ratio", calculation.change.group_mu, 2).fixed(
            "flow",
            calculation.fall(|balance| balance.flow_t_h),
            0,
        ),
    ];
    let first = calculation.first();
    let order = (first.len() > 1).then(|| Message::new("retrofit-action-order").list("names", first));
    let actions = order.into_iter().chain([Message::new("retrofit-action-regulate")]).collect();
    Conclusions { verdict: vec![verdict], results, actions, ..Conclusions::default() }
}

//! Simulated rings whose truth is known: K's intervals, and the raw log.

use fastrand::Rng;
use rayon::prelude::*;

use crate::support::*;

const NODES: [&str; 4] = ["Котельная", "К1", "К2", "К3"];
const ANNUAL: [f64; 2] = [80.0, 48.0];
/// The mean-annual and the test's temperature of the air, then of the soil.
const AROUND: [[f64; 2]; 2] = [[3.0, 15.0], [5.0, 8.0]];

struct Ring {
    lengths: [f64; 3],
    k: [f64; 3],
    flow: f64,
    makeup: f64,
    /// Along the water's way: out through the four nodes, and back through three.
    temperatures: [f64; 7],
}

impl Ring {
    /// An overhead stretch of 426 mm, one of 325 mm in a channel, and one of 219 mm in the soil.
    fn new(random: &mut Rng) -> Self {
        let mut between = |least: f64, most: f64| least + (most - least) * random.f64();
        let (lengths, k) = ([(); 3].map(|()| between(1800.0, 3000.0).round()), [(); 3].map(|()| between(0.8, 1.4)));
        let mut ring =
            Self { lengths, k, flow: between(60.0, 90.0), makeup: between(1.0, 5.0), temperatures: [80.0; 7] };
        for _ in 0..60 {
            for step in 0..6 {
                let (stretch, line) = if step < 3 { (step, 0) } else { (5 - step, 1) };
                let flow = ring.flow - ring.makeup * [0.25, 0.75][line];
                ring.temperatures[step + 1] = ring.temperatures[step] - ring.loss(stretch, line) / flow / 1000.0;
            }
        }
        ring
    }

    /// The loss in the test that gives the stretch its K.
    fn loss(&self, stretch: usize, line: usize) -> f64 {
        let [annual, now] = AROUND[stretch.min(1)];
        let above =
            [stretch, 5 - stretch].map(|step| (self.temperatures[step] + self.temperatures[step + 1]) / 2.0 - now);
        let usual = ANNUAL.map(|water| water - annual);
        let scale = self.k[stretch] * self.lengths[stretch] * above[line];
        if stretch == 0 {
            let norm = [105.0 + 23.0 * (usual[0] - 70.0) / 25.0, 82.0 + 23.0 * (usual[1] - 45.0) / 25.0][line];
            return scale * 1.25 * norm / usual[line];
        }
        let norm = [1.2 * 168.0, 1.15 * 130.0][stretch - 1] * ((usual[0] + usual[1]) / 130.0).sqrt();
        scale * norm * (above[0] + above[1]) / 2.0 / (above[0] * usual[0] + above[1] * usual[1])
    }

    fn book(&self, [flow, makeup]: [f64; 2]) -> Book {
        let mut book = Book::default();
        book.add("Общие сведения", &["Параметр|Значение", "Методика|ЦЕ-0002, тепловые испытания"]);
        let settings = [
            ("Среднегодовая температура воды в подающей линии, °C", ANNUAL[0]),
            ("Среднегодовая температура воды в обратной линии, °C", ANNUAL[1]),
            ("Среднегодовая температура воздуха, °C", AROUND[0][0]),
            ("Температура воздуха при испытаниях, °C", AROUND[0][1]),
            ("Среднегодовая температура грунта, °C", AROUND[1][0]),
            ("Температура грунта при испытаниях, °C", AROUND[1][1]),
            ("Расход сетевой воды, т/ч", flow),
            ("Расход подпиточной воды, т/ч", makeup),
            ("Погрешность термометров, °C", 0.1),
            ("Погрешность расходомеров, %", 2.5),
            ("Время работы сети за год, ч", 8400.0),
        ];
        settings.into_iter().for_each(|(caption, value)| _ = book.setting(caption, value));
        let sheet =
            book.add("Участки", &["Начальный узел|Конечный узел|Тип прокладки|Изоляция|Наружный диаметр, мм|Длина, м"]);
        for (index, pipe) in
            ["надземная|вата|426", "канальная|вата|325", "бесканальная|пенобетон|219"].into_iter().enumerate()
        {
            sheet.push(&format!("{}|{}|{pipe}|{}", NODES[index], NODES[index + 1], self.lengths[index]));
        }
        book
    }

    /// Hours to each thermometer, from the bores of the usual pipes and water of 978 kg/m³.
    fn travel_times(&self) -> [f64; 7] {
        let mut hours = [0.0; 7];
        for step in 0..6 {
            let stretch = step.min(5 - step);
            let volume =
                std::f64::consts::FRAC_PI_4 * [0.408_f64, 0.309, 0.207][stretch].powi(2) * self.lengths[stretch];
            hours[step + 1] = hours[step] + volume * 0.978 / self.flow;
        }
        hours
    }

    /// Sixty hours of readings. `departure` is the source's from its set temperature, by the hour.
    fn logged(&self, departure: impl Fn(f64) -> f64) -> Book {
        let mut book = self.book([self.flow, self.makeup]);
        let sites = [0, 1, 2, 3, 2, 1, 0].map(|node| NODES[node]).join("|");
        let sheet = book.add(
            "Журнал",
            &[&format!("Время{}", "|Температура, °C".repeat(7)), &format!("|{sites}"), "|п|п|п|п|о|о|о"],
        );
        for turn in 0..360 {
            let hour = f64::from(turn) / 6.0;
            let reading =
                |(steady, delay): (f64, f64)| Cell::Number(steady + departure(hour - delay) * (steady - 8.0) / 72.0);
            let readings = self.temperatures.into_iter().zip(self.travel_times()).map(reading);
            sheet.rows.push([Cell::Date(46_154.0 + hour / 24.0)].into_iter().chain(readings).collect());
        }
        book
    }
}

#[test]
fn the_true_k_is_inside_its_interval_95_times_in_100() {
    let inside = |seed: u64| {
        let mut random = Rng::with_seed(seed);
        let ring = Ring::new(&mut random);
        let mut error = |limit: f64| limit * (2.0 * random.f64() - 1.0);
        let mut book = ring.book([ring.flow, ring.makeup].map(|flow| flow * (1.0 + error(0.025))));
        let read = ring.temperatures.map(|temperature| temperature + error(0.1));
        let sheet = book.add("Температуры", &["Точка наблюдения|Подающая линия, °C|Обратная линия, °C"]);
        (0..4).for_each(|node| _ = sheet.push(&format!("{}|{}|{}", NODES[node], read[node], read[6 - node])));
        let results = book.results();
        let stretches = items(&results, "stretches").iter().zip(ring.k);
        stretches.filter(|(stretch, k)| (number(&stretch["k_low"])..=number(&stretch["k_high"])).contains(k)).count()
    };
    let share = (0..1000).into_par_iter().map(inside).sum::<usize>() as f64 / 3000.0;
    println!("K is inside its interval in {share:.3} of the cases");
    assert!((0.93..=0.97).contains(&share), "{share}");
}

fn warming_up(hour: f64) -> f64 {
    -12.0 * (-hour.max(0.0) / 1.5).exp()
}

fn wave(hour: f64) -> f64 {
    15.0 * ((hour - 38.0) * 2.0).min((40.0 - hour) * 2.0).clamp(0.0, 1.0)
}

#[test]
fn a_log_gives_the_true_travel_times_and_k() {
    for seed in 0..5 {
        let ring = Ring::new(&mut Rng::with_seed(seed));
        let results = ring.logged(|hour| warming_up(hour) + wave(hour)).results();
        items(&results, "stretches").iter().zip(ring.k).for_each(|(stretch, k)| assert_share(&stretch["k"], k, 0.001));
        let points = items(&results, "points");
        for (point, step) in points.iter().zip([0, 1, 2, 3, 6, 5, 4]) {
            assert_near(&point["travel_time_h"], ring.travel_times()[step], 1.0 / 60.0);
            assert_eq!(point["wave_seen"], true);
        }
        assert!((20.0..=30.0).contains(&number(&results["log"]["readings"])));
    }
}

#[test]
fn without_a_wave_the_times_are_calculated_and_the_report_says_so() {
    let ring = Ring::new(&mut Rng::with_seed(7));
    let book = ring.logged(warming_up);
    book.assert_warns("no-wave");
    let results = book.results();
    assert_share(&items(&results, "points")[4]["travel_time_h"], ring.travel_times()[6], 0.005);
    assert_eq!(named(&results, "requirements", "wave")["state"], "not_met");
    assert_prints(&book.report(), &["Температурной волны в журнале нет"]);
}

#[test]
fn an_unsteady_log_is_marked_and_a_wild_or_short_one_refused() {
    let ring = Ring::new(&mut Rng::with_seed(7));
    let hunting = |height: f64| ring.logged(move |hour| height * (hour * 3.0).sin());
    assert_eq!(named(&hunting(0.9).results(), "requirements", "supply_steady")["state"], "not_met");
    assert_eq!(named(&hunting(0.3).results(), "requirements", "supply_steady")["state"], "met");
    assert!(hunting(2.5).errors()[0].starts_with("no-steady-state Журнал!"));
    let short = ring.logged(|_| 0.0).with(|book| book.sheet("Журнал").rows.truncate(40));
    assert!(short.errors()[0].starts_with("log-shorter-than-ring Журнал!"));
}

#[test]
fn a_log_may_hold_the_make_up_and_the_surroundings() {
    let ring = Ring::new(&mut Rng::with_seed(7));
    let mut book = ring.logged(wave);
    let expected = book.results();
    let columns = [
        ("Подпитка, т/ч", ring.makeup),
        ("Температура наружного воздуха, °C", AROUND[0][1]),
        ("Температура грунта, °C", AROUND[1][1]),
    ];
    for (index, (caption, value)) in columns.into_iter().enumerate() {
        let sheet = book.sheet("Журнал").put(0, 8 + index, caption);
        (3..sheet.rows.len()).for_each(|row| _ = sheet.put(row, 8 + index, value));
    }
    book.setting("Расход подпиточной", "").setting("Температура воздуха", "").setting("Температура грунта", "");
    assert_same(&book.results(), &expected);
}

#[test]
fn a_gap_or_an_unsteady_source_shortens_the_main_stage() {
    let ring = Ring::new(&mut Rng::with_seed(7));
    let state = |book: Book| named(&book.results(), "requirements", "main_stage")["state"].clone();
    assert_eq!(state(ring.logged(wave)), "met");
    assert_eq!(state(ring.logged(wave).with(|book| _ = book.sheet("Журнал").rows.drain(60..150))), "not_met");
    let swinging =
        ring.logged(wave).with(|book| (3..170).step_by(2).for_each(|row| _ = book.sheet("Журнал").put(row, 1, 82.0)));
    assert_eq!(state(swinging), "not_met");
}

#[test]
fn a_logger_that_stops_is_left_out() {
    let ring = Ring::new(&mut Rng::with_seed(7));
    let book =
        ring.logged(wave).with(|book| book.sheet("Журнал").rows[20..].iter_mut().for_each(|row| row[2] = Cell::Empty));
    book.assert_warns("thermometer-left-out");
    assert_share(&book.results()["stretches"][1]["k"], ring.k[2], 0.001);
}

const SUSPECT: &str = "suspect_thermometer";

/// A sound log, in which each reading is changed by its place along the water's way and its hour.
fn spoilt(change: impl Fn(usize, f64, f64) -> f64) -> Book {
    Ring::new(&mut Rng::with_seed(7)).logged(wave).with(|book| {
        for (turn, row) in book.sheet("Журнал").rows[3..].iter_mut().enumerate() {
            for (step, cell) in row[1..].iter_mut().enumerate() {
                *cell = Cell::Number(change(step, turn as f64 / 6.0, cell.number().unwrap()));
            }
        }
    })
}

#[track_caller]
fn assert_doubts(book: &Book, reasons: [&str; 3]) {
    let results = book.results();
    let found = items(&results, "stretches").iter().map(|own| own["standing_reason"].as_str().unwrap_or(""));
    assert_eq!(Vec::from_iter(found), reasons);
    assert_eq!((&results["unfinished"], &results["network"]["valid_years"]), (&true.into(), &0.into()));
}

#[test]
fn a_frozen_or_drifting_thermometer_leaves_its_stretches_provisional() {
    let steady = Ring::new(&mut Rng::with_seed(7)).temperatures;
    for (at, reasons) in [(0, [SUSPECT, "short_log", "short_log"]), (2, ["", SUSPECT, SUSPECT]), (6, [SUSPECT, "", ""])]
    {
        assert_doubts(&spoilt(|step, _, value| if step == at { steady[at] } else { value }), reasons);
    }
    let drifting = spoilt(|step, hour, value| if step == 2 { value + 0.03 * (hour - 30.0) } else { value });
    assert_doubts(&drifting, ["", SUSPECT, SUSPECT]);
}

#[test]
fn a_biased_thermometer_is_named_and_sends_nothing_to_repair() {
    let biased = |at: usize| spoilt(move |step, _, value| if step == at { value - 1.5 } else { value });
    assert_doubts(&biased(1), [SUSPECT, SUSPECT, ""]);
    assert_doubts(&biased(2), ["", SUSPECT, SUSPECT]);
    assert_prints(&biased(2).report(), &["термометра в точке К2 (подающая линия)"]);
}

#[test]
fn a_short_log_or_a_ring_that_still_warms_establishes_nothing() {
    assert_doubts(&Book::load(&data("verdicts/thermal-short-log.xlsx")), ["short_log"; 3]);
    let short = spoilt(|step, hour, value| if step == 0 && hour % 5.0 == 0.0 { value + 0.8 } else { value });
    assert_doubts(&short, ["short_log"; 3]);
    let warming = spoilt(|step, hour, value| value + step as f64 * 0.01 * (hour - 60.0));
    assert_doubts(&warming, ["unsteady_regime"; 3]);
    assert_eq!(named(&warming.results(), "requirements", "return_steady")["state"], "not_met");
}

#[test]
fn the_weather_and_a_permitted_wander_of_the_source_leave_a_test_established() {
    for name in ["daily-swing", "wandering-source"] {
        let results = Book::load(&data(&format!("verdicts/thermal-{name}.xlsx"))).results();
        assert_eq!((&results["verdict"], &results["unfinished"]), (&"within_norm".into(), &false.into()), "{name}");
    }
}

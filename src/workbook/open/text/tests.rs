//! Printouts in the manner of real meters' programs, with invented figures.

use crate::workbook::open::tests::{lines, opened};

/// Each line of the printout, then `⇒`, then its cells parted by `¦`. A line without `⇒` stays whole.
#[track_caller]
fn assert_splits(sample: &str) {
    let (mut text, mut expected) = (String::new(), Vec::new());
    for (number, line) in (1..).zip(sample.lines().skip(1)) {
        let (printed, cells) = line.split_once('⇒').unwrap_or((line, line));
        text.extend([printed.trim_end_matches(' '), "\r\n"]);
        let cells = Vec::from_iter(cells.split_whitespace()).join(" ");
        expected.extend((!cells.is_empty()).then(|| format!("{number}: {cells}")));
    }
    let found = lines(&opened(format!("{text}\x1A").as_bytes()).unwrap().sheets[0]);
    assert!(found == expected, "found:\n{}\nexpected:\n{}", found.join("\n"), expected.join("\n"));
}

#[test]
fn bars_part_cells_and_totals_keep_their_columns() {
    assert_splits(
        "
Потребитель: Школа №3, корпус 2        Адрес: ул. Озерная, 10
------------------------------------------ ⇒
| Дата | Время |  Q,Гкал |   М1,т  | НС |  ⇒ Дата¦Время¦Q,Гкал¦М1,т¦НС
+------+-------+---------+---------+----+  ⇒
| 28.10| 01:00 |  0,3638 |  16,826 |    |  ⇒ 28.10¦01:00¦0,3638¦16,826
| 28.10| 02:00 |         |   ---   | U  |  ⇒ 28.10¦02:00¦¦---¦U
| Итого:       |  9,0305 |  409,92 |    |  ⇒ Итого:¦<¦9,0305¦409,92
U - отключение питания; Тр - время работы",
    );
    assert_splits(
        "
Ведомость показаний
     Дата       |P1 ЦТП|G1 ЦТП| ⇒ Дата¦P1 ЦТП¦G1 ЦТП
                |кг/см2| м3/ч | ⇒ ¦кг/см2¦м3/ч
06.10.2026 10:00| 3.169| 30.89| ⇒ 06.10.2026 10:00¦3.169¦30.89",
    );
    assert_splits(
        "
Время|P1|P2|G ⇒ Время¦P1¦P2¦G
10:00|||30.5  ⇒ 10:00¦¦¦30.5
10:05|3|2     ⇒ 10:05¦3¦2
|3.25|2.5|31  ⇒ ¦3.25¦2.5¦31",
    );
}

#[test]
fn a_drawn_frame_gives_merged_captions() {
    assert_splits(
        "
╔═══════╤═════════════╤═════════════╗ ⇒
║       │   Подача    │   Обратка   ║ ⇒ ¦Подача¦<¦Обратка¦<
║ Время ├──────┬──────┼──────┬──────╢ ⇒ Время
║       │ t,°C │ P,ат │ t,°C │ P,ат ║ ⇒ ¦t,°C¦P,ат¦t,°C¦P,ат
╟───────┼──────┼──────┼──────┼──────╢ ⇒
║ 10:00 │ 70,1 │      │ 48,2 │  3,1 ║ ⇒ 10:00¦70,1¦¦48,2¦3,1
╚═══════╧══════╧══════╧══════╧══════╝ ⇒",
    );
}

#[test]
fn a_date_and_a_time_stand_under_two_captions_or_one() {
    assert_splits(
        "
УЛЬТРАЗВУКОВИЙ ВИТРАТОМІР   зав.N 0917
Труба  : 133.0 x 4.0 мм, сталь     Схема: V

Дата      Час       Q,м3/год   v,м/с  Сигн,%  Стан ⇒ Дата¦Час¦Q,м3/год¦v,м/с¦Сигн,%¦Стан
-------------------------------------------------- ⇒
14/05/26  10:40:00      0.00   0.000      80  OK   ⇒ 14/05/26¦10:40:00¦0.00¦0.000¦80¦OK
14/05/26  10:42:00                         7  E2   ⇒ 14/05/26¦10:42:00¦¦¦7¦E2
14/05/26  10:44:00    141.25   1.250      86  OK   ⇒ 14/05/26¦10:44:00¦141.25¦1.250¦86¦OK
-------------------------------------------------- ⇒
Всього: 164.56 м3   Записів: 120
E2 - немає сигналу",
    );
    for caption in ["Дата и время    ", "Дата/время      ", "      Дата      ", "           Время"]
    {
        assert_splits(&format!(
            "
Часовой архив ВКТ-7
{caption}   P1 ЦТП   P2 ЦТП    G под   НС ⇒ {}¦P1 ЦТП¦P2 ЦТП¦G под¦НС
                  кгс/см2  кгс/см2     м3/ч      ⇒ ¦кгс/см2¦кгс/см2¦м3/ч
06.10.2026 10:00    3,169    2,629    30,89      ⇒ 06.10.2026 10:00¦3,169¦2,629¦30,89
06.10.2026 10:05             2,356   129,24      ⇒ 06.10.2026 10:05¦¦2,356¦129,24
06.10.2026 10:10    3,110                        ⇒ 06.10.2026 10:10¦3,110",
            caption.trim()
        ));
    }
}

#[test]
fn captions_need_not_stand_right_over_their_figures() {
    assert_splits(
        "
Time   T1        T2        T3        Flow      Info ⇒ Time¦T1¦T2¦T3¦Flow¦Info
       C         C         C         l/h            ⇒ ¦C¦C¦C¦l/h
10:00       70.1                 5.2       812      ⇒ 10:00¦70.1¦¦5.2¦812
11:00       70.3                -5.0      1204      ⇒ 11:00¦70.3¦¦-5.0¦1204",
    );
    assert_splits(
        "
Время Давление P1, МПа Давление P2, МПа Масса М1, т ⇒ Время¦Давление P1, МПа¦Давление P2, МПа¦Масса М1, т
10:00            0,612            0,311       12,50 ⇒ 10:00¦0,612¦0,311¦12,50
11:00            0,615                        12,75 ⇒ 11:00¦0,615¦¦12,75",
    );
    assert_splits(
        "
Время t1,°C t2,°C t3,°C Тр,ч НС ⇒ Время¦t1,°C¦t2,°C¦t3,°C¦Тр,ч¦НС
10:00 70.15       55.20 1.00    ⇒ 10:00¦70.15¦¦55.20¦1.00
11:00 70.35       55.10 1.00    ⇒ 11:00¦70.35¦¦55.10¦1.00",
    );
}

#[test]
fn a_title_that_happens_to_fit_the_columns_stays_whole() {
    assert_splits(
        "
Часовой архив
Время  G под     t1   НС  ⇒ Время¦G под¦t1¦НС
10:00   89,15  64,36      ⇒ 10:00¦89,15¦64,36
11:00          73,93    * ⇒ 11:00¦¦73,93¦*
12:00  101,79  73,11      ⇒ 12:00¦101,79¦73,11",
    );
}

#[test]
fn a_caption_may_hold_a_number() {
    assert_splits(
        "
Абонент   Школа №3
Время   ЦТП №3   Дом 125 ⇒ Время¦ЦТП №3¦Дом 125
           т/ч       т/ч ⇒ ¦т/ч¦т/ч
10:00    89,15      4,36 ⇒ 10:00¦89,15¦4,36
11:00               3,93 ⇒ 11:00¦¦3,93",
    );
}

#[test]
fn pages_keep_the_same_columns() {
    assert_splits(
        "
ТВ7 № 000318     Лист 1
Период: 28.10.26 00:00 - 28.10.26 24:00
  Время     t1      t2      M1   ⇒ Время¦t1¦t2¦M1
            °C      °C       т   ⇒ ¦°C¦°C¦т
    1        2       3       4   ⇒ 1¦2¦3¦4
  10:00    70,1    48,2    16,8  ⇒ 10:00¦70,1¦48,2¦16,8
  11:00    нет данных            ⇒ 11:00¦нет данных
*** перерыв питания прибора ***
  12:00            48,4    16,9  ⇒ 12:00¦¦48,4¦16,9
\x0CТВ7 № 000318     Лист 2
  Время     t1      t2      M1   ⇒ Время¦t1¦t2¦M1
            °C      °C       т   ⇒ ¦°C¦°C¦т
    1        2       3       4   ⇒ 1¦2¦3¦4
  13:00                    17,0  ⇒ 13:00¦¦¦17,0
\x0C  14:00    70,5            17,1  ⇒ 14:00¦70,5¦¦17,1
  Итого:                   67,8  ⇒ Итого:¦¦¦67,8
Время работы 4,0 ч, простой 1,0 ч
1 - отказ датчика",
    );
}

#[test]
fn a_second_table_has_columns_of_its_own() {
    assert_splits(
        "
Место измерения   Давление   Расход ⇒ Место измерения¦Давление¦Расход
Дом 12                3,25     12,5 ⇒ Дом 12¦3,25¦12,5
Котельная             6,10    439,3 ⇒ Котельная¦6,10¦439,3
ТК-2                           51,0 ⇒ ТК-2¦¦51,0

Показания счётчиков
Дата          Масса М1      Q, Гкал ⇒ Дата¦Масса М1¦Q, Гкал
05.10.26     12 345,67      987,125 ⇒ 05.10.26¦12 345,67¦987,125
06.10.26     12 745,10    1 002,500 ⇒ 06.10.26¦12 745,10¦1 002,500",
    );
}

#[test]
fn a_group_of_columns_has_a_merged_caption() {
    assert_splits(
        "
        --- Подача ---   -- Обратка --- ⇒ ¦Подача¦<¦Обратка¦<
Время    t,°C    P,МПа    t,°C    P,МПа ⇒ Время¦t,°C¦P,МПа¦t,°C¦P,МПа
10:00    70,1    0,612    48,2    0,311 ⇒ 10:00¦70,1¦0,612¦48,2¦0,311
11:00    70,2    0,615    48,3    0,312 ⇒ 11:00¦70,2¦0,615¦48,3¦0,312",
    );
}

#[test]
fn bars_in_the_header_alone_part_its_captions() {
    assert_splits(
        "
| Время |G1 под|G2 обр| ⇒ Время¦G1 под¦G2 обр
  10:00   12,50  12,25  ⇒ 10:00¦12,50¦12,25
  11:00          12,30  ⇒ 11:00¦¦12,30
  12:00   12,55  12,35  ⇒ 12:00¦12,55¦12,35",
    );
}

#[test]
fn fields_that_are_not_in_line_are_counted_off() {
    assert_splits(
        "
N Time Pressure Flow  ⇒ N¦Time¦Pressure¦Flow
9 9:55 3.1 8          ⇒ 9¦9:55¦3.1¦8
10 10:00 3.169 130.89 ⇒ 10¦10:00¦3.169¦130.89
11 10:05 3 29.2       ⇒ 11¦10:05¦3¦29.2",
    );
}

#[test]
fn a_row_that_an_overflow_pushes_aside_is_counted_off_or_left_whole() {
    assert_splits(
        "
Время    G1    G2    G3     ⇒ Время¦G1¦G2¦G3
10:00  12,5  12,2  11,0     ⇒ 10:00¦12,5¦12,2¦11,0
11:00  12,6  12,3  11,1     ⇒ 11:00¦12,6¦12,3¦11,1
12:00 9999999,9  12,4  11,2 ⇒ 12:00¦9999999,9¦12,4¦11,2
13:00 9999999,9        11,2",
    );
}

#[test]
fn a_preamble_does_not_choose_the_separator() {
    let preamble = "Канал 1, датчик давления, 16\nRate,120\n".repeat(30);
    for separator in ["\t", ";", "|", "   "] {
        let table = "Время¦P1,ат\n10:00¦3,169\n10:05¦3,125".replace('¦', separator);
        let found = lines(&opened(format!("{preamble}{table}").as_bytes()).unwrap().sheets[0]);
        assert_eq!(found[0], "1: Канал 1, датчик давления, 16");
        assert_eq!(found[60..], ["61: Время¦P1,ат", "62: 10:00¦3,169", "63: 10:05¦3,125"]);
    }
}

#[test]
fn commas_part_fields_only_where_they_are_no_decimal_marks() {
    assert_splits("\nРасход, м3/ч\n30,89\n29,24");
    assert_splits("\nМесто,Расход ⇒ Место¦Расход\nДом 1,25 ⇒ Дом 1¦25");
    assert_splits(
        "\nTime, P ⇒ Time¦P\n06.10.2026 10:00, 3.1 ⇒ 06.10.2026 10:00¦3.1\n06.10.2026 10:05,   3 ⇒ 06.10.2026 10:05¦3",
    );
    assert_splits("\nTime,P ⇒ Time¦P\n10/26/2026 10:00 AM,3.1 ⇒ 10/26/2026 10:00 AM¦3.1");
    assert_splits("\nTime,P ⇒ Time¦P\n06.10.2026 10:00,3 ⇒ 06.10.2026 10:00¦3");
}

#[test]
fn no_jumble_of_a_printout_is_refused() {
    let pieces = [
        "10:00", "06.10.26", "3,1", "125", "1", "-", "Дата", "t1,°C", "|", "│", "--+", "\n", "\n", " ", " ", "   ",
        "\t",
    ];
    let mut chance = fastrand::Rng::with_seed(1);
    for round in 0..20_000 {
        let usable = Vec::from_iter(pieces.iter().filter(|piece| round % 2 == 0 || !piece.contains(['|', '│', '\t'])));
        let text: String = (0..chance.usize(..40)).flat_map(|_| [*usable[chance.usize(..usable.len())], " "]).collect();
        assert!(opened(text.as_bytes()).is_ok(), "{text}");
    }
}

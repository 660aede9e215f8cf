## Профіль організації

method-profile = Профіль організації
setting-logo = Файл логотипа
    .match = логотип
    .hint = Ім’я файлу SVG, PNG або JPEG, що лежить поруч із профілем.
in-profile = Профіль організації ({ $place }): { $problem }
    .hint = Виправте файл профілю або заповніть його бланк знову.
logo-format = Логотип { $path } має непридатний формат.
    .hint = Збережіть його як SVG, PNG або JPEG.

## Позначки на сторінках і акт

page-fingerprint = Контрольний код: { $code }
page-draft = ПРОЄКТ
test-kind-hydraulic = на гідравлічні втрати
test-kind-thermal = на теплові втрати
test-basis-hydraulic = РД 153-34.1-20.526-00
test-basis-thermal = ЦЕ-0002
short-verdict-stage-2-required = потрібен етап 2
short-verdict-control-tests-required = потрібні контрольні випробування
short-verdict-stage-2-done = етап 2 проведено
short-verdict-stage-2-not-required = втрати напору в допустимих межах
short-verdict-inconclusive = характеристики не визначено
short-verdict-incomplete = потрібні додаткові вимірювання
short-verdict-within-norm = втрати в межах норми
short-verdict-above-norm = втрати вищі за норму
short-verdict-excess-not-confirmed = можливі втрати понад норму
short-verdict-losses-not-determined = втрати не визначено
key-figure-supply-roughness-mm = середня шорсткість подавальної лінії { $value } мм
key-figure-return-roughness-mm = середня шорсткість зворотної лінії { $value } мм
key-figure-tested-percent = випробувано лише { $value } % мережі
key-figure-highest-k = найбільше встановлене K для двох ліній разом – { $value }
key-figure-annual-loss-kcal-h = середньорічна норма втрат { $value } ккал/год
key-figure-annual-loss-w = середньорічна норма втрат { $value } Вт
key-figure-yearly-loss-gj = норма за рік { $value } ГДж
key-figure-yearly-loss-gcal = норма за рік { $value } Гкал
test-kind-norm = норма втрат на рік
test-basis-norm = ЦЕ-0002, розділ 7
short-verdict-norm-by-tests = норму розраховано за результатами випробувань
short-verdict-bare-norm = норму розраховано без випробувань

## Порівняння з попередніми випробуваннями

not-a-report = У файлі { $path } немає результатів випробувань.
    .hint = Укажіть звіт PDF/A-3 або файл із закінченням .results.json від попередніх випробувань.
previous-other-method = Попередній звіт стосується випробувань іншого виду.
    .hint = Візьміть для порівняння звіт за тією самою методикою або приберіть його.
previous-other-object = У попередньому звіті об’єкт названо інакше: «{ $name }».
    .hint = Перевірте, чи той звіт узято для порівняння.
previous-is-later = Випробування, узяті для порівняння як попередні, проведено пізніше за ці.
    .hint = Перевірте дати та звіт, узятий для порівняння.
table-changes = Порівняння з попередніми випробуваннями
    .sheet = Порівняння
table-changes-hydraulic = Еквівалентна шорсткість, мм, та її інтервал 95 % у попередніх і цих випробуваннях
table-changes-thermal = Відношення втрат $K$ та його інтервал 95 % у попередніх і цих випробуваннях
group-then = Попередні випробування
group-now = Ці випробування
heading-change = Зміна
change-grew = зростання
change-fell = зниження
change-within-intervals = у межах інтервалів
change-unknown = порівняти не можна
change-added = нова ділянка
change-removed = ділянки більше немає

## Реєстр і справа об’єкта

title-register = Реєстр
    .subtitle = випробувань теплових мереж
title-inventory = Опис
    .subtitle = звітів про випробування теплової мережі
table-duties = Випробування, що потребують уваги
    .sheet = Терміни
table-tests = Виконані роботи
    .sheet = Випробування
table-worst = Ділянки з найбільшими відхиленнями
    .sheet = Найгірші ділянки
table-failed = Вихідні дані, за якими звіт не складено
    .sheet = Помилки
table-inventory = Звіти в порядку дат випробувань
heading-test-kind = Вид випробувань або робіт
heading-last-test = Дата останніх випробувань
heading-next-due = Термін чергових випробувань
heading-standing = Стан
heading-verdict = Висновок
heading-key-figures = Основні результати
heading-signed = Ел. підпис
heading-loss-ratio = Відношення втрат
heading-workbook = Файл вихідних даних
heading-file = Файл
heading-fingerprint = Контрольний код
heading-number-and-code = Номер звіту; контрольний код
standing-overdue = термін минув
standing-due-within-year = термін спливає протягом року
standing-unfinished = не завершені
standing-never-done = не проводилися
standing-undated = без дати
standing-postdated = дата пізніша за дату реєстру
standing-valid = результати чинні
standing-superseded = замінені новішими

## Випробування з перемичкою в реєстрі

test-kind-jumper = на гідравлічні втрати з перемичкою
test-basis-jumper = ЦЕ-0002
short-verdict-as-designed = тертя відповідає розрахунковому
short-verdict-above-design = тертя вище за розрахункове
short-verdict-blockage = є ознаки засмічення
short-verdict-within-error = перевищення тертя не встановлено
short-verdict-source-only = випробувано лише обладнання джерела
key-figure-highest-beta = найбільше β = { $value }
key-figure-least-capacity = найменша пропускна здатність { $value } від розрахункової
table-changes-jumper = Коефіцієнт β та його інтервал 95 % у попередніх і цих випробуваннях

## Обстеження та розрахунки в реєстрі

standing-no-term = термін не встановлено
previous-not-compared = Звіти за цією методикою між собою не порівнюються.
    .hint = Приберіть попередній звіт.
test-kind-balancing = якість налагодження
test-basis-balancing = І. М. Саприкін, стаття про метод контролю якості налагодження в системах теплопостачання
short-verdict-balanced = налагодження не потрібне
short-verdict-needs-adjustment = потрібне налагодження
short-verdict-supply-off-chart = порушено температурний графік
short-verdict-readings-doubtful = потрібні повторні вимірювання
key-figure-least-supplied = найменше забезпечене навантаження { $value }
key-figure-most-supplied = найбільше забезпечене навантаження { $value }
key-figure-work-count = споживачів у переліку робіт { $value }
key-figure-doubtful-count = споживачів без встановленого результату { $value }
test-kind-bare = неізольовані поверхні
test-basis-bare = ЦЕ-0002, розділ 9
short-verdict-losses-found = втрати оцінено
key-figure-bare-loss-gcal = втрати { $value } Гкал за рік
test-kind-retrofit = утеплення будівель
test-basis-retrofit = О. О. Алексахін та ін., «Теплові режими опалювальної мережі при утепленні будівель»
short-verdict-losses-compared = втрати зіставлено
key-figure-loss-before-kw = втрати мережі до утеплення { $value } кВт
key-figure-loss-after-kw = втрати мережі після утеплення { $value } кВт
test-kind-regime = режим мережі
test-basis-regime = Н. М. Кідун, «Джерела та системи теплопостачання», розділи 2–4
short-verdict-workable = режим забезпечується
short-verdict-limits-broken = умови режиму порушено
key-figure-design-flow-t-h = витрата { $value } т/год
key-figure-pump-head-m = напір насоса { $value } м
test-kind-insulation = теплова ізоляція
test-basis-insulation = Н. М. Кідун, «Джерела та системи теплопостачання», розділ 5
short-verdict-calculated = втрати розраховано
short-verdict-targets-missed = умови не виконано
key-figure-insulation-loss-kw = втрати { $value } кВт
test-kind-strength = міцність
test-basis-strength = Н. М. Кідун, «Джерела та системи теплопостачання», підрозділи 6.4 і 6.5
short-verdict-holds = міцність забезпечено
short-verdict-overstressed = міцність не забезпечено
key-figure-utilisation = найбільша частка допустимого напруження { $value }

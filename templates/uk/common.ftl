## Загальні слова

and-more = і ще { $count }
amount = { $value } { $unit }
two-sentences = { $first } { $next }
bare-amount = { $value }
quoted = «{ $text }»
after-number = { " " }{ $unit }
caption-under = { $group }: { $caption }
span-on-line = { $span } ({ $line })
line-name-supply = подавальна лінія
line-name-return = зворотна лінія
row-total = Разом

## Оформлення звіту

page = Сторінка
page-of = з
contents = Зміст
annex = Додаток
annex-letters = А | Б | В | Г | Д | Е | Ж | И | К | Л | М | Н | П | Р
table-number = Таблиця { $number }
table-continues = Продовження таблиці { $number }
table-ends = Кінець таблиці { $number }
figure-number = Рисунок { $number }
cover-firm = найменування організації
cover-client = Замовник
cover-number = №
cover-object = назва об’єкта
cover-town = населений пункт
cover-district = Район: { $district }
cover-report-date = від { $date }
cover-test-date = Дата випробувань: { $date }
blank-date = «___» ____________ 20___ р.
sign-post = посада
sign-signature = підпис
sign-name = ім’я, прізвище
# Індекси у формулах: ім’я=індекс.
formula-subscripts =
    leak=вит | supply=п | back=з | design=р | test=в | metered=обл | hot=г | heating=оп | equivalent=е | inner=вн
    section=д | calculated=р | height=г | rest=ст | start=поч | end=к | pump=нс
    network=м | makeup=пж | annual=сер.р | monthly=сер.м | soil=ґр | air=пов | ambient=нс | mean=сер | norm=н | tabulated=т
    local=м | linear=л | actual=ф | current=пот | supplied=заб | outdoor=зовн | indoor=вн | installed=вст | corrected=кор | source=дж | losses=тв | group=гр | inlet=вх
    vent=в | cold=х | summer=л | week=тиж | day=доб | gains=твид | year=рік | max=макс | consumer=аб | boiling=скип
    insulation=із | surface=пов | channel=кан | bare=неіз | condensate=конд | outer=зовн | steel=ст | vertical=верт | wind=вітр

## Заголовки граф, спільні для методик

heading-start = поч.
heading-end = кін.
heading-low = від
heading-high = до
heading-value = значення
heading-all = усього
heading-node = Вузол
heading-notes = Примітки
heading-correction = Поправка
heading-sheet-and-cell = Аркуш, клітинка
heading-requirement = Вимога
heading-found = Фактично
heading-state = Оцінка
heading-work = Робота
heading-deadline = Термін
heading-performer = Виконавець
heading-duty = Обов’язок
heading-post-and-name = Посада, прізвище
heading-signature = Підпис
group-interval = Довірчий інтервал ($P$ = 0,95)

table-conditions = Характеристика об’єкта та умови випробувань
    .sheet = Умови
table-warnings = Зауваження до вихідних даних і результатів
    .sheet = Зауваження
table-all-warnings = Усі зауваження до вихідних даних і результатів
    .sheet = Усі зауваження
note-more-warnings = Решту однотипних зауважень (усього { $count }) наведено в електронних таблицях, доданих до звіту.
table-instruments = Засоби вимірювальної техніки
    .sheet = Прилади
table-requirements = Виконання вимог методики
    .sheet = Вимоги
table-preparation = Підготовчі роботи
table-people = Відповідальні особи та особи, що погоджують програму
state-met = виконано
state-not-met = не виконано
state-no-data = немає даних
requirement-verification = Повірка приладів чинна на день випробувань
found-verified = повірено всі прилади ({ $count })
found-lapsed = повірка не була чинною: { $instruments }
instrument-numbered = № { $serial }
instrument-placed = ({ $site })

## Теплова мережа

table-network-sections = Характеристики ділянок теплової мережі (за зразком форми 1 додатка Б РД)
    .sheet = Б.1 Ділянки
table-network-subscribers = Характеристики абонентських вводів (за зразком форми 2 додатка Б РД)
    .sheet = Б.2 Абоненти
table-network-fittings = Місцеві опори ділянок
    .sheet = Місцеві опори
heading-fitting = Місцевий опір
note-default-roughness = \* Шорсткість не задано; прийнято 0,5 мм.
note-earlier-roughness = \# Шорсткість прийнято за результатами попередніх випробувань.
note-many-fittings = Для ділянок, що мають понад чотири види місцевих опорів, наведено лише суму.
figure-scheme = Розрахункова схема теплової мережі, { $line }
figure-scheme-part = Розрахункова схема теплової мережі, { $line } (аркуш { $part } з { $parts })
key-source = джерело тепла
key-gauge = манометр
key-flowmeter = витратомір
key-subscriber = абонент
key-metered-subscriber = абонент із вимірюванням витрати
key-pump = насосна станція
key-ring = ділянка, що замикає кільце
key-bore-and-length = – внутрішній діаметр, мм / довжина, м
key-resistance = – заданий опір, (м·год²)/м⁶
key-design-flow = – розрахункова витрата абонента, м³/год
key-folded = – кількість абонентів на непоказаних відгалуженнях
key-joined = – загальна довжина кількох ділянок, м
key-connector = продовження схеми під тим самим номером
key-interval-95 = довірчий інтервал ($P$ = 0,95)

## Графіки та програми випробувань

key-other-points = решта точок
key-interval = інтервал усереднення
heading-distance = Відстань, м
work-briefing = Проінструктувати спостерігачів, перевірити зв’язок, звірити годинники
duty-lead = Керує випробуваннями
duty-source = Відповідає за режим джерела тепла
duty-network = Відповідає за перемикання в мережі
duty-instruments = Відповідає за прилади та запис показів
duty-safety = Відповідає за безпеку робіт
table-log-sheet = Журнал спостерігача
log-sheet-title = Журнал спостерігача: { $name }
log-sheet-instruments = Типи та заводські номери приладів: ______________________________________________________
log-sheet-observer = Дата ______________ Спостерігач ______________________________ Підпис ______________

table-summary = Підсумки
    .sheet = Підсумки
summary-live = Клітинки з формулами на інших аркушах перераховуються, коли змінюються вихідні числа. Цей аркуш, текст висновку та довірчі інтервали не перераховуються: для них звіт складають наново.
summary-index = Аркуші книги

## Правила випробувань на циркуляційному колі

setting-rules = Правила
    .extra = випробувань проведення
    .hint = Якщо не вказано – ЦЕ-0002. У Росії з вересня 2025 року діє наказ Міненерго № 511.
rules-ce-0002 = ЦЕ-0002
rules-order-511 = Наказ № 511
    .also = 511 | № 511 | Наказ 511 | Наказ Міненерго № 511 | Наказ Міненерго Росії № 511
rule-and-clause = { $rule } ({ $clause })
clause = п. { $number } ЦЕ-0002
clause-of-appendix-9 = п. { $number } додатка 9 до наказу № 511
clause-of-appendix-11 = п. { $number } додатка 11 до наказу № 511
clause-of-appendix-11-range-adopted = п. { $number } додатка 11 до наказу № 511; допустиме відхилення прийнято виконавцем
clause-logger-adopted = п. { $number } ЦЕ-0002; кількість записів реєстратора прийнято виконавцем
clause-rule-adopted = прийнято виконавцем на доповнення до п. { $number } ЦЕ-0002
clause-limit-adopted = п. { $number } ЦЕ-0002; граничне значення прийнято виконавцем
test-basis-order = формами наказу Міненерго Росії № 511
requirement-flow-accuracy = Похибка витратомірів не більша за { $limit } %
years-between = { $first }–{ $last }
years-from = з { $first }
line-name-both = подавальна та зворотна лінії
figure-worst-of = (найбільші відхилення: { $count } з { $total })
title-technical-programme-thermal = Технічна програма
    .subtitle = випробувань водяної теплової мережі на теплові втрати
title-technical-programme-jumper = Технічна програма
    .subtitle = випробувань водяної теплової мережі на гідравлічні втрати
table-operations = Операції перед початком випробувань
table-timetable = Графік випробувань
table-shift = Оперативно відповідальні особи та особи, що погоджують програму
heading-begins = Початок: дата, час
heading-ends = Закінчення: дата, час
operation-open-jumper = Відкрити засувки на циркуляційних перемичках
stage-restore = Повернення до експлуатаційного режиму
duty-observer = Спостерігач; інструктаж отримав
duty-agrees-source = Погоджує програму від джерела тепла (технічний керівник)

## Обстеження та розрахунки

cover-survey-date = Дата обстеження: { $date }
role-leads-work = Керівник робіт
table-inputs = Вихідні дані
    .sheet = Вихідні дані
heading-tau-1 = τ~1~
heading-tau-2 = τ~2~
heading-tau-3 = τ~3~
heading-outdoor = $t$~зовн~
heading-design-kw = $Q$~р~, кВт
heading-consumer = Споживач
axis-outdoor = Температура зовнішнього повітря, °C

## Хід розрахунку: формула, числа, результат

heading-quantity = Величина та номер формули
heading-formula = Формула
heading-figures = Розрахунок
heading-result = Результат
heading-pipeline = Трубопровід
title-of-item = { $title }: { $name }
working-given = Вихідні величини
example-trestle = Естакада
example-channel = Ділянка в каналі

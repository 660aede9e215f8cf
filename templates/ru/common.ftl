## Общие слова

and-more = и ещё { $count }
amount = { $value } { $unit }
two-sentences = { $first } { $next }
bare-amount = { $value }
quoted = «{ $text }»
after-number = { " " }{ $unit }
caption-under = { $group }: { $caption }
span-on-line = { $span } ({ $line })
line-name-supply = подающая линия
line-name-return = обратная линия
row-total = Итого

## Оформление отчёта

page = Страница
page-of = из
contents = Содержание
annex = Приложение
annex-letters = А | Б | В | Г | Д | Е | Ж | И | К | Л | М | Н | П | Р
table-number = Таблица { $number }
table-continues = Продолжение таблицы { $number }
table-ends = Окончание таблицы { $number }
figure-number = Рисунок { $number }
cover-firm = наименование организации
cover-client = Заказчик
cover-number = №
cover-object = наименование объекта
cover-town = населённый пункт
cover-district = Район: { $district }
cover-report-date = от { $date }
cover-test-date = Дата испытаний: { $date }
blank-date = «___» ____________ 20___ г.
sign-post = должность
sign-signature = подпись
sign-name = инициалы, фамилия
# Индексы в формулах: имя=индекс.
formula-subscripts =
    leak=ут | supply=п | back=о | design=р | test=и | metered=у | hot=г | heating=от | equivalent=э | inner=в
    section=у | calculated=р | height=г | rest=с | start=н | end=к | pump=нп
    network=с | makeup=пп | annual=ср.г | monthly=ср.м | soil=гр | air=в | ambient=окр | mean=ср | norm=н | tabulated=т
    local=м | linear=л | actual=ф | current=тек | supplied=об | outdoor=н | indoor=вн | installed=уст | corrected=кор | source=ист | losses=тп | group=гр | inlet=вх
    vent=в | cold=х | summer=л | week=нед | day=сут | gains=тв | year=год | max=макс | consumer=аб | boiling=вск
    insulation=из | surface=пов | channel=кан | bare=гол | condensate=конд | outer=н | steel=ст | vertical=верт | wind=ветр

## Заголовки граф, общие для методик

heading-start = нач.
heading-end = кон.
heading-low = от
heading-high = до
heading-value = значение
heading-all = всего
heading-node = Узел
heading-notes = Примечания
heading-correction = Поправка
heading-sheet-and-cell = Лист, ячейка
heading-requirement = Требование
heading-found = Фактически
heading-state = Оценка
heading-work = Работа
heading-deadline = Срок
heading-performer = Исполнитель
heading-duty = Обязанность
heading-post-and-name = Должность, фамилия
heading-signature = Подпись
group-interval = Доверительный интервал ($P$ = 0,95)

table-conditions = Характеристика объекта и условия испытаний
    .sheet = Условия
table-warnings = Замечания к исходным данным и результатам
    .sheet = Замечания
table-all-warnings = Все замечания к исходным данным и результатам
    .sheet = Все замечания
note-more-warnings = Остальные однотипные замечания (всего { $count }) приведены в электронных таблицах, приложенных к отчёту.
table-instruments = Средства измерений
    .sheet = Приборы
table-requirements = Выполнение требований методики
    .sheet = Требования
table-preparation = Подготовительные работы
table-people = Ответственные и согласующие лица
state-met = выполнено
state-not-met = не выполнено
state-no-data = нет данных
requirement-verification = Поверка приборов действительна на день испытаний
found-verified = поверены все приборы ({ $count })
found-lapsed = поверка не действовала: { $instruments }
instrument-numbered = № { $serial }
instrument-placed = ({ $site })

## Тепловая сеть

table-network-sections = Характеристики участков тепловой сети (по образцу формы 1 приложения Б РД)
    .sheet = Б.1 Участки
table-network-subscribers = Характеристики абонентских вводов (по образцу формы 2 приложения Б РД)
    .sheet = Б.2 Абоненты
table-network-fittings = Местные сопротивления участков
    .sheet = Местные сопротивления
heading-fitting = Местное сопротивление
note-default-roughness = \* Шероховатость не задана и принята равной 0,5 мм.
note-earlier-roughness = \# Шероховатость принята по результатам предыдущих испытаний.
note-many-fittings = Для участков, на которых больше четырёх видов местных сопротивлений, приведена только сумма.
figure-scheme = Расчётная схема тепловой сети, { $line }
figure-scheme-part = Расчётная схема тепловой сети, { $line } (лист { $part } из { $parts })
key-source = источник тепла
key-gauge = манометр
key-flowmeter = расходомер
key-subscriber = абонент
key-metered-subscriber = абонент с измерением расхода
key-pump = насосная станция
key-ring = участок, замыкающий кольцо
key-bore-and-length = – внутренний диаметр, мм / длина, м
key-resistance = – заданное сопротивление, (м·ч²)/м⁶
key-design-flow = – расчётный расход абонента, м³/ч
key-folded = – число абонентов на не показанных ответвлениях
key-joined = – общая длина нескольких участков, м
key-connector = продолжение схемы под тем же номером
key-interval-95 = доверительный интервал ($P$ = 0,95)

## Графики и программы испытаний

key-other-points = остальные точки
key-interval = интервал осреднения
heading-distance = Расстояние, м
work-briefing = Проинструктировать наблюдателей, проверить связь, сверить часы
duty-lead = Руководит испытаниями
duty-source = Отвечает за режим источника тепла
duty-network = Отвечает за переключения в сети
duty-instruments = Отвечает за приборы и запись показаний
duty-safety = Отвечает за безопасность работ
table-log-sheet = Журнал наблюдателя
log-sheet-title = Журнал наблюдателя: { $name }
log-sheet-instruments = Типы и заводские номера приборов: ______________________________________________________
log-sheet-observer = Дата ______________ Наблюдатель ______________________________ Подпись ______________

table-summary = Итоги
    .sheet = Итоги
summary-live = Ячейки с формулами на других листах пересчитываются при изменении исходных чисел. Этот лист, текст вывода и доверительные интервалы не пересчитываются: для них отчёт составляют заново.
summary-index = Листы книги

## Правила кольцевых испытаний

setting-rules = Правила
    .extra = испытаний проведения
    .hint = По умолчанию – ЦЕ-0002. В России с сентября 2025 года действует приказ Минэнерго № 511.
rules-ce-0002 = ЦЕ-0002
rules-order-511 = Приказ № 511
    .also = 511 | № 511 | Приказ 511 | Приказ Минэнерго № 511 | Приказ Минэнерго России № 511
rule-and-clause = { $rule } ({ $clause })
clause = п. { $number } ЦЕ-0002
clause-of-appendix-9 = п. { $number } приложения 9 к приказу № 511
clause-of-appendix-11 = п. { $number } приложения 11 к приказу № 511
clause-of-appendix-11-range-adopted = п. { $number } приложения 11 к приказу № 511; допустимое отклонение принято исполнителем
clause-logger-adopted = п. { $number } ЦЕ-0002; число записей регистратора принято исполнителем
clause-rule-adopted = принято исполнителем в дополнение к п. { $number } ЦЕ-0002
clause-limit-adopted = п. { $number } ЦЕ-0002; предельное значение принято исполнителем
test-basis-order = формам приказа Минэнерго России № 511
requirement-flow-accuracy = Погрешность расходомеров не более { $limit } %
years-between = { $first }–{ $last }
years-from = с { $first }
line-name-both = подающая и обратная линии
figure-worst-of = (наибольшие отклонения: { $count } из { $total })
title-technical-programme-thermal = Техническая программа
    .subtitle = испытаний водяной тепловой сети на тепловые потери
title-technical-programme-jumper = Техническая программа
    .subtitle = испытаний водяной тепловой сети на гидравлические потери
table-operations = Операции перед началом испытаний
table-timetable = График испытаний
table-shift = Оперативно ответственные и согласующие лица
heading-begins = Начало: дата, время
heading-ends = Окончание: дата, время
operation-open-jumper = Открыть задвижки на циркуляционных перемычках
stage-restore = Возврат к эксплуатационному режиму
duty-observer = Наблюдатель; инструктаж получил
duty-agrees-source = Согласовал программу от источника тепла (технический руководитель)

## Обследования и расчёты

cover-survey-date = Дата обследования: { $date }
role-leads-work = Руководитель работ
table-inputs = Исходные данные
    .sheet = Исходные данные
heading-tau-1 = τ~1~
heading-tau-2 = τ~2~
heading-tau-3 = τ~3~
heading-outdoor = $t$~н~
heading-design-kw = $Q$~р~, кВт
heading-consumer = Потребитель
axis-outdoor = Температура наружного воздуха, °C

## Ход расчёта: формула, числа, результат

heading-quantity = Величина и номер формулы
heading-formula = Формула
heading-figures = Расчёт
heading-result = Результат
heading-pipeline = Трубопровод
title-of-item = { $title }: { $name }
working-given = Исходные величины
example-trestle = Эстакада
example-channel = Участок в канале

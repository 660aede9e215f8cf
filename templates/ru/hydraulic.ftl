## Отчёт о гидравлических испытаниях

title-hydraulic = Технический отчёт
    .subtitle = об испытаниях водяной тепловой сети на гидравлические потери

verdict-stage-2-required = Требуется второй этап испытаний на { $count ->
        [1] ветви
       *[other] ветвях:
    } { $branches }.
verdict-control-tests-required = Потери напора в допустимых пределах; на характерных участках требуются контрольные испытания.
verdict-stage-2-done = Второй этап проведён; дополнительные испытания не требуются.
verdict-control-tests-remain = Второй этап проведён; на характерных участках ещё требуются контрольные испытания.
verdict-control-tests-too = { $verdict } Узлов учёта недостаточно, поэтому нужны и контрольные испытания характерных участков.
verdict-stage-2-not-required = Потери напора в допустимых пределах; второй этап испытаний не требуется.
verdict-inconclusive = Потери напора не измерены с достаточной достоверностью; характеристики сети не установлены.
verdict-incomplete = Для части сети нужны дополнительные измерения.
verdict-planned = Контрольных точек: { $points }; манометров: { $gauges }.

fork-without-gauge = На развилке «{ $fork }» нет манометра (п. 2.6.2 РД), поэтому ветвь { $branch } имеет общие участки с другой ветвью. Потери до развилки и за ней не разделены, и характеристики участков этой ветви за развилкой предварительные.
    .hint = Измерьте давление на развилке.

fact-source = Узел источника тепла
fact-sections = Число участков (подающая / обратная линия)
fact-length = Длина трубопроводов (подающая / обратная линия), м
fact-known-length = Длина трубопроводов (подающая / обратная линия), м, без участков, длина которых не задана (всего { $count })
fact-bores = Внутренние диаметры, мм
fact-subscribers = Число абонентских вводов
fact-load = Расчётная тепловая нагрузка, Гкал/ч
fact-design-flow = Расчётный расход воды, м³/ч
fact-source-flow = Измеренный расход на источнике (подающая / обратная линия), м³/ч
fact-temperature = Температура воды (подающая / обратная линия), °C
fact-density = Плотность воды (подающая / обратная линия), кг/м³
fact-viscosity = Кинематическая вязкость (подающая / обратная линия), м²/с
fact-draw-share = Доля водоразбора из подающей линии
fact-gauge-range = Предел измерения манометров, кгс/см²
fact-meter-error = Погрешность расходомеров, %

requirement-gauge-class = Класс точности манометров не ниже { $limit } (п. 1.2.2 РД)
found-typed-pumps = { $count ->
        [0] на всех испытанных ветвях
       *[other] не измерены на { $count } { $count ->
            [one] ветви
           *[other] ветвях
        }
    }
requirement-pump-gauges = Давления измерены на всасе и нагнетании насосных станций (п. 2.6.4 РД)
requirement-direct-gauge-class = Класс точности манометров этапа 2 не ниже { $limit } (раздел 6 РД)
found-line-unread = нет показаний ({ $line })
requirement-source-gauge = Давление измерено на источнике (п. 2.6.1 РД)
requirement-supply-drift = Температура подающей воды постоянна (п. 3.1 РД); принят допуск { $limit } °C
requirement-coarse-gauge-class = Класс точности манометров при значительных перепадах давления не ниже { $limit } (раздел 6 РД)
requirement-meter-error = Погрешность расходомеров не более { $limit } % (п. 1.2.1 РД)
requirement-thermometer-error = Погрешность термометров не более { $limit } °C (п. 1.2.2 РД)
requirement-rings-shut = Кольца разомкнуты (п. 1.4 РД)
requirement-loss-to-error = Потери на ветви не меньше пятикратной погрешности манометра (п. 2.6.2 РД)
requirement-log-duration = Продолжительность регистрации не менее { $limit } мин (п. 3.3 РД)
requirement-log-step = Отсчёты не реже чем через { $limit } мин (п. 3.3 РД)
requirement-log-stability = Изменение давлений за три отсчёта подряд не более { $limit } % (п. 3.5 РД)
requirement-direct-duration = Продолжительность измерений этапа 2 не менее { $limit } мин (п. 4.3 РД)
requirement-direct-step = Отсчёты этапа 2 не реже чем через { $limit } мин (п. 4.3 РД)
requirement-direct-stability = Стабильный режим на этапе 2 не менее { $limit } мин (п. 4.3 РД)
requirement-stage-1-verification = Поверка приборов этапа 1 действительна на день испытаний
requirement-direct-verification = Поверка приборов этапа 2 действительна на день измерений
found-listed-verified = поверены перечисленные приборы (всего { $count })
found-rings =
    { $count ->
        [0] колец нет
       *[other] { $count } { $count ->
            [one] кольцо
            [few] кольца
           *[other] колец
        }
    }
found-weak =
    { $count ->
        [0] на всех ветвях
       *[other] не выполнено на { $count } { $count ->
            [one] ветви
           *[other] ветвях
        } из { $total }
    }

## Измерения

table-corrections = Поправки на разность высот установки манометров (по образцу таблицы Д.3 РД)
    .sheet = Д.3 Поправки
table-pressures = Результаты измерения давлений в контрольных точках сети (по образцу таблицы Д.4 РД)
    .sheet = Д.4 Давления
table-flows = Осреднённые результаты измерения расходов (по образцу таблицы Д.5 РД)
    .sheet = Д.5 Расходы
table-stage-2 = Результаты измерений на отдельных участках (этап 2)
    .sheet = Этап 2
heading-static-pressure = Статическое давление $p$~с~, кгс/см²
heading-static-head = Напор $H$, м
heading-height-correction = Поправка Δ$H$~г~, м
heading-pressure-head = Пьезометрический напор $H$~п~ = $p$·10⁴/ρ, м
heading-gauge-correction = Поправка на высоту установки манометра Δ$H$~г~, м
note-static-density = Плотность воды принята равной { $density } кг/м³ при её температуре { $temperature } °C.
note-instrument-corrections = Давления приведены с учётом поправок приборов.
figure-log = Показания приборов и интервал осреднения
axis-pressure-departure = Отклонение давления, %
axis-flow-departure = Отклонение расхода, %

## Формы расчёта

table-subscriber-flows = Расходы воды у потребителей при испытаниях (РД, приложение Г, форма 1)
    .sheet = Г.1 Расходы потребителей
heading-design-flow = Расчётный расход воды, м³/ч
heading-test-flow = Расход воды при испытаниях, м³/ч
flow-basis-measured = измерен
flow-basis-zone = по расходомеру на участке
flow-basis-source = по расходу на источнике
flow-basis-other-line = принят по расходу в другой линии
flow-basis-cut-off = отключён

table-supply-calculation = Результаты гидравлического расчёта подающей линии сети при фактических расходах воды (по образцу таблицы Д.7 РД)
    .sheet = Д.7 Подающая линия
table-return-calculation = Результаты гидравлического расчёта обратной линии сети при фактических расходах воды (по образцу таблицы Д.8 РД)
    .sheet = Д.8 Обратная линия
heading-section-resistance = Гидравлическое сопротивление $S$~у~, (м·ч²)/м⁶
heading-section-flow = Расход воды на участке $V$~у~, м³/ч
note-source-head = Полный напор в узле { $source } – { $head } м. Начальным указан узел, ближайший к источнику.
note-no-source-head = Напоры не определены: { $line } не испытывалась.
note-reversed = \* Вода на участке кольца идёт против обычного для этой линии направления.

table-distribution = Распределение потерь напора по участкам сети (РД, приложение Г, форма 2)
    .sheet = Г.2 Потери напора
heading-branch-ends = Контрольные точки ветви: начальная – конечная
heading-branch-calculated = Расчётные потери напора на ветви Δ$H$^р^, м
heading-branch-measured = Потери напора при испытаниях Δ$H$^и^, м
heading-ratio = $h$ = Δ$H$^и^/Δ$H$^р^
group-branch-section = Участок ветви
heading-section-calculated = Расчётные потери напора на участке Δ$H$~у~^р^, м
heading-section-measured = Потери напора при испытаниях Δ$H$~у~^и^ = Δ$H$~у~^р^·$h$, м
note-ratio-rounded = Отношение $h$ найдено по неокруглённым потерям; с пределами 0,95…1,15 сравнивается его значение, округлённое до сотых.
note-shared = § Участки, общие с другой ветвью; потери при испытаниях на них указаны в той ветви.
note-reversed-loss = Потери со знаком минус относятся к участкам кольца, где вода идёт против направления ветви.

table-characteristics = Гидравлические характеристики участков по результатам испытаний (РД, приложение Г, форма 3)
    .sheet = Г.3 Характеристики
group-network-section = Участок сети
heading-local-sum = Сумма коэффициентов местных сопротивлений Σξ
heading-water-flow = Расход воды $V$, м³/ч
heading-friction = Коэффициент гидравлического трения λ
heading-roughness = Эквивалентная шероховатость $K$~э~, мм
note-basis-assumed = \* Потери на ветви меньше погрешности измерений; оставлены расчётные значения.
note-basis-provisional = \*\* Предварительное значение; в выводах не используется. Причина указана в оценке ветви или измерения на этапе 2.
note-basis-stage-2 = † По прямым измерениям на участке (этап 2).
note-basis-remainder = ‡ По потерям на ветви за вычетом участков, измеренных на этапе 2.
note-adopted = ◊ Испытаниями не определено; принято расчётное значение (п. 1.3.3 РД).
note-too-rough = \# Значение больше 0,1$D$~в~ и не может быть объяснено только шероховатостью; в расчётах следует пользоваться сопротивлением $S$.
bound-over-bore = \> $D$~в~
note-over-bore = \> $D$~в~ – граница больше внутреннего диаметра: измерения не ограничивают шероховатость сверху.
note-gap-no-flow = На участке нет расхода.
note-gap-no-loss = Измеренные потери напора на ветви не положительны.
note-gap-no-geometry = Участок задан сопротивлением, его размеры неизвестны.
note-gap-local-losses = Измеренные потери не больше потерь в местных сопротивлениях, и λ не положителен.
note-gap-smooth = Измеренные потери не больше, чем в гидравлически гладкой трубе.

## Анализ

table-branches = Сопоставление измеренных и расчётных потерь напора на ветвях
    .sheet = Ветви
table-remainders = Потери напора на ветвях за вычетом участков, измеренных на этапе 2
    .sheet = Ветви после этапа 2
group-branch = Ветвь
heading-calculated = расчётные
heading-measured = измеренные
heading-h = $h$
group-ratio-interval = Доверительный интервал $h$ ($P$ = 0,95)
heading-status = Оценка
status-accepted = в допуске
status-stage-2 = этап 2
status-stage-2-done = этап 2 проведён
status-below-accuracy = в пределах погрешности
note-sum-of-meters = сумма измеренных расходов
doubt-awaits-stage-2 = требуется этап 2
doubt-weak-loss = потери малы
doubt-gauge-suspected = вероятна ошибка манометра
doubt-meter-suspected = вероятна ошибка расходомера
doubt-flow-suspected = расход, вероятно, не таков, как принято
doubt-obstructed = вероятны засор, прикрытая задвижка или неверный диаметр
note-obstructed = †\*\* По прямым измерениям; вероятны засор, прикрытая задвижка или неверный диаметр, поэтому значение предварительное и в средние не входит.
doubt-fork-without-gauge = развилка без манометра
doubt-stages-disagree = этапы расходятся
doubt-open-ring = кольцо не разомкнуто
doubt-unverified = истёк срок поверки
doubt-unsteady = режим нестабилен
doubt-pump-not-measured = напор насосной не измерен
doubt-below-accuracy = потери меньше погрешности
doubt-on-no-branch = вне испытанных ветвей
note-weak = \* Потери меньше пятикратной погрешности манометра (п. 2.6.2 РД); надёжность результата понижена.

table-metering = Оснащённость ответвлений аттестованными узлами учёта
    .sheet = Узлы учёта
heading-junction = Узел магистрали
heading-subscriber-count = Число вводов
heading-design-load = Расчётная нагрузка, Гкал/ч
heading-with-meters = с узлами учёта
heading-metered-share = Доля с узлами учёта, %
heading-over-60 = Более 60 %

table-means = Средняя эквивалентная шероховатость по линиям
    .sheet = Средняя шероховатость
table-ages = Средняя эквивалентная шероховатость по сроку службы трубопроводов
    .sheet = Шероховатость по возрасту
group-established = Установленные значения
group-with-provisional = Вместе с предварительными
heading-section-count = Число участков
heading-mean-assumed = $K$~э~ принятая, мм
heading-mean-found = $K$~э~ по испытаниям, мм
age-over = более { $years }
age-unknown = нет данных

table-constants = Постоянные расчёта
    .sheet = Постоянные
constant-lowest-ratio = Нижний предел $h$ (п. 3.8 РД)
constant-highest-ratio = Верхний предел $h$ (п. 3.8 РД)
constant-offset = Отметка уровня, от которого отсчитаны полные напоры, м
constant-density = Плотность воды ρ, кг/м³: { $place }
constant-viscosity = Кинематическая вязкость ν, м²/с: { $place }
constant-error = Совместная погрешность манометров, м: { $place }
note-live = Напоры, потери, $h$, оценки ветвей и характеристики участков пересчитываются по формулам. Расходы по участкам, сопротивления по формуле Альтшуля, доверительные интервалы, пометки и диагностика не пересчитываются.
table-outliers = Причины отклонений и меры по участкам
heading-cause = Вероятная причина
heading-remedy = Рекомендация
cause-age = коррозия и отложения за срок службы
cause-blockage = отложения на стенках
table-gains = Эффект от устранения неисправностей
table-stage-2-points = Участки, предлагаемые для второго этапа
    .sheet = Участки этапа 2
heading-finding-number = № по диагностике
heading-worst-served = Затронутый абонент с наименьшим напором
group-available-head = Располагаемый напор абонента, м
heading-head-now = фактический
heading-head-regained = прирост
heading-head-spared = Снижение напора насосов, м
group-yearly-energy = Электроэнергия, кВт·ч в год
heading-energy-lost = теряется на месте
heading-energy-saved = экономия
heading-work-cost = Стоимость работ
group-gauges-at = Манометры в узлах
heading-sound-loss = Потери исправного участка, м
cause-obstruction = засор или прикрытая задвижка
cause-overstated = завышены Σξ или принятая шероховатость
remedy-check-data = проверить исходные данные
remedy-measure = измерить потери на участке
remedy-inspect-and-measure = осмотреть арматуру; измерить потери на участке
remedy-inspect-and-clean = осмотреть арматуру; вскрыть и очистить
remedy-flush = гидропневматическая промывка
remedy-clean-or-relay = вскрытие и чистка или перекладка

table-multipliers = Состояние ветвей в целом
    .sheet = Состояние ветвей
heading-multiplier = Множитель к принятой $K$~э~
heading-capacity-loss = Снижение пропускной способности δ, % (минус – рост)
heading-finding = Потери напора
finding-excess = повышены
finding-shortfall = понижены
finding-uncertain = нужно уточнить
finding-within-limits = в допуске
table-intervals = Доверительные интервалы ($P$ = 0,95) гидравлических характеристик участков
    .sheet = Интервалы

## Рисунки

table-profile = Пьезометрический график
    .sheet = Пьезометрический график
figure-offshoot-profile = Пьезометрический график ответвления { $span }
strip-elevation = Геодезическая отметка, м
strip-calculated = Напор расчётный, м ({ $line })
strip-measured = Напор измеренный, м ({ $line })
strip-bore = Диаметр $D$~в~, мм ({ $line })
strip-flow = Расход, м³/ч ({ $line })
note-datum = Напоры отсчитаны от нуля геодезических отметок: напор на графике = полный напор в таблицах давлений и гидравлического расчёта + { $offset } м.
note-same-datum = Напоры отсчитаны от того же уровня, что и в таблицах давлений и гидравлического расчёта.
pump-step = +{ $head } м
key-calculated-supply = подающая, расчёт
key-calculated-return = обратная, расчёт
key-measured-supply = подающая, измерено
key-measured-return = обратная, измерено
figure-ratios = Отношение измеренных потерь напора к расчётным
figure-worst-ratios = Отношение измеренных потерь напора к расчётным: ветви с наибольшим отклонением ({ $count } из { $total })
axis-ratio = $h$ = Δ$H$^и^/Δ$H$^р^
key-limits = пределы по п. 3.8 РД
key-accepted = результат принят
key-stage-2 = предварительные значения
key-unmeasured = потери не удалось измерить
key-not-established = не установлено
key-stage-2-due = требуется этап 2
key-direct = измерен на этапе 2
key-untested = не испытывался

## Программа испытаний

title-hydraulic-plan = Программа
    .subtitle = испытаний водяной тепловой сети на гидравлические потери (этап 1)
table-planned-points = Контрольные точки и манометры
table-planned-branches = Ветви испытываемой сети
table-planned-meters = Места измерения расходов
heading-reason = Назначение точки
heading-gauge-error = Погрешность манометра, м
heading-loss-to-error = Отношение потерь к погрешности
heading-loss-from-source = Потери от источника до конечного узла, м
reason-source = вывод источника (п. 2.6.1 РД)
reason-pumping-station = насосная станция (п. 2.6.4 РД)
reason-main-end = конец магистрали (п. 2.6.2 РД)
reason-junction = крупное ответвление (п. 2.6.2 РД)
reason-farthest-inlet = удалённая точка ответвления (п. 2.6.3 РД)
reason-spacing = промежуточная точка (п. 2.6.2 РД)
meter-at-source = штатный или ультразвуковой расходомер
meter-portable = переносной ультразвуковой расходомер
meter-certified = аттестованный узел учёта
meter-logged = аттестованный узел учёта; архив регистратора, без наблюдателя
key-to-test = входит в объём испытаний
key-not-to-test = не испытывается
work-survey = Сверить расчётную схему и данные участков с фактическим состоянием сети
work-nipples = Осмотреть и продуть штуцеры в контрольных точках, врезать недостающие
work-gauges = Установить поверенные манометры ({ $count } шт.) и термометры
work-levels = Определить отметки центров манометров или измерить статические давления
work-meters = Проверить узлы учёта, подготовить места установки переносных расходомеров
work-valves = Проверить плотность задвижек на перемычках
work-logs = Выбрать время со стабильным режимом по суточным записям источника
duty-agrees-supplier = Согласовал программу от теплоснабжающей организации
duty-agrees-dispatcher = Согласовал программу от диспетчерской службы
heading-logged-pressure-supply = Давление в подающей линии, кгс/см²
heading-logged-pressure-return = Давление в обратной линии, кгс/см²
heading-logged-flow-supply = Расход в подающей линии, м³/ч
heading-logged-flow-return = Расход в обратной линии, м³/ч
log-sheet-static = Статическое давление, кгс/см²: подающая ____________ обратная ____________
log-sheet-temperatures = Температура, °C, до и после измерений: подающая _______ / _______ обратная _______ / _______

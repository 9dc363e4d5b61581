"""The chapter's exercises, on ground simple enough to describe in a sentence."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from pycore.course.ch16.fields import CHAPTER, GROUP, SHAKING, speed_table, spt_table
from pycore.course.items import Data, Dice, Exercise, Number, Part, Slip, Values
from pycore.foundations.checks import VERDICTS
from pycore.foundations.seismic import bearing, liquefaction, seismic_bearing, site_class
from pycore.foundations.seismic import liquefaction_rules as rules
from pycore.foundations.shallow.quantities import DEPTH
from pycore.mechanics.ground import Layer
from pycore.mechanics.ground import quantities as g
from pycore.practice.tables import AnyField
from pycore.soil import quantities as q
from pycore.standards import gbt50011 as gb
from pycore.working import Result, Sheet

_COVER = replace(g.THICKNESS, name="cover", label="黏土层厚度", tex="h_1")
_SAND = replace(g.THICKNESS, name="sand", label="细砂层厚度")
_MUD = replace(g.THICKNESS, name="mud", label="淤泥质土厚度", tex="h_2")
_WATER = replace(g.WATER_DEPTH, ge=0)
_SETTING = "某场地设防烈度为 [[acceleration]]，设计地震分组为[[group]]，地下水位埋深 [[water_depth]]。"
SAND_STATEMENT = (
    _SETTING + "地表是厚 [[=cover]] 的黏土，其下是厚 [[=sand]] 的全新世细砂，再往下是黏土。"
    "标贯结果如下。不作初判，按 20 m 的判别深度求液化指数和液化等级。[[tests]]"
)
PAD_STATEMENT = (
    "某建筑的高宽比小于 4，独立基础底面 [[length]]，[[b]]，埋深 [[d]]。地震作用效应标准组合下，基础顶面的竖向力 [[F]]，"
    "基底处沿 $l$ 方向的力矩 [[M]]。地面以下是很厚的黏性土，[[gamma]]，[[fak]]，"
    r"$\eta_\mathrm{b} = 0.3$，$\eta_\mathrm{d} = 1.6$，无地下水，取 $\gamma_\mathrm{G} = 20\ \mathrm{kN/m^3}$。"
)


def column(*rows: tuple[str, float, float]) -> list[Layer]:
    """Layers from (name, thickness, shear wave speed)."""
    return [Layer(name=name, thickness=h, vs_m_s=speed) for name, h, speed in rows]


def sand_inputs(tests: Sequence[tuple[float, float]] = (), **defaults: float) -> tuple[AnyField, ...]:
    """The fields of ``sand_layer``."""
    return (
        SHAKING,
        GROUP,
        *(Number(each, defaults.get(each.name)) for each in (_WATER, _COVER, _SAND)),
        spt_table(*tests),
    )


def pad_inputs(**defaults: float) -> tuple[Number, ...]:
    """The fields of ``pad_on_clay``."""
    quantities = (
        bearing.FORCE,
        bearing.MOMENT,
        bearing.LENGTH,
        bearing.WIDTH,
        DEPTH,
        q.GAMMA,
        g.CHARACTERISTIC_BEARING,
    )
    return tuple(Number(each, defaults.get(each.name)) for each in quantities)


def sand_layer(
    *,
    acceleration: float,
    group: int,
    water_depth: float,
    cover: float,
    sand: float,
    tests: Sequence[Mapping[str, float]],
) -> Result:
    """One sand between clays."""
    layers = [
        Layer(name="黏土", kind="clay", thickness=cover),
        Layer(name="细砂", kind="fine_sand", thickness=sand),
        Layer(name="黏土", kind="clay", thickness=20),
    ]
    return liquefaction(layers=layers, water_depth=water_depth, acceleration=acceleration, group=group, tests=tests)


def pad_on_clay(*, F: float, M: float, length: float, b: float, d: float, gamma: float, fak: float) -> Result:
    """A pad on one firm clay."""
    clay = Layer(name="黏性土", kind="clay", thickness=60, gamma=gamma, fak=fak, e0=0.7, IL=0.5)
    return seismic_bearing(F=F, M=M, length=length, b=b, d=d, layers=[clay])


def _shaking(dice: Dice) -> Data:
    return {"acceleration": dice.choice((0.15, 0.2, 0.3)), "group": dice.integer(1, 3)}


def _column(dice: Dice, third: tuple[int, int]) -> Data:
    layers = column(
        ("填土", dice.number(2, 4, 0.5), dice.number(90, 130, 5)),
        ("黏性土", dice.integer(4, 9), dice.number(110, 190, 5)),
        ("砂土", dice.integer(*third), dice.number(250, 340, 10)),
        ("基岩", 10, dice.number(600, 900, 50)),
    )
    return {"layers": layers}


def _weighted_speed(v: Values) -> float:
    first, second, third = v.layers[:3]
    rest = v.d0 - first.thickness - second.thickness
    return float((first.thickness * first.vs_m_s + second.thickness * second.vs_m_s + rest * third.vs_m_s) / v.d0)


_AVERAGED = Slip("不能把波速按厚度加权平均，要先把传播时间加起来。", _weighted_speed)
_SITE_STATEMENT = "某场地自上而下的土层如下，基岩以下没有更软的岩土。求覆盖层厚度、等效剪切波速和场地类别。[[layers]]"

THIN_COVER = Exercise(
    id="site-class-thin-cover",
    title="等效剪切波速",
    section=f"{CHAPTER}/site-class",
    inputs=(speed_table(),),
    statement=_SITE_STATEMENT,
    draw=lambda dice: _column(dice, (3, 6)),
    solve=site_class,
    parts=(
        Part("overburden", slips=(Slip("覆盖层只算到基岩的顶面。", lambda v: v.overburden + 10),)),
        Part("vse", slips=(_AVERAGED,)),
        Part("category", options=gb.SITE_CLASSES),
    ),
    hints=("覆盖层不足 20 m 时，计算深度就是覆盖层厚度。", "等效波速等于计算深度除以穿过各层的总时间。"),
)

THICK_COVER = Exercise(
    id="site-class-thick-cover",
    title="深厚覆盖层的场地类别",
    section=f"{CHAPTER}/site-class",
    level="提高",
    inputs=(speed_table(),),
    statement=_SITE_STATEMENT,
    draw=lambda dice: _column(dice, (30, 60)),
    solve=site_class,
    parts=(
        Part("overburden", slips=(Slip("20 m 是计算深度的上限，覆盖层厚度不受它限制。", lambda v: 20),)),
        Part("vse", slips=(_AVERAGED, Slip("计算深度最多取 20 m。", lambda v: {"d0": v.overburden}))),
        Part("category", options=gb.SITE_CLASSES),
    ),
    hints=("求波速只算到 20 m，砂土层只计入一部分。", "查场地类别时用覆盖层的全部厚度。"),
)


def _screen(*, acceleration: float, cover: float, mud: float, water_depth: float, d: float) -> Sheet:
    sheet = Sheet()
    for quantity, value in ((_COVER, cover), (_MUD, mud), (DEPTH, d)):
        sheet.given(quantity, value)
    rules.record_screening(sheet, cover, sheet.given(_WATER, water_depth), d, gb.SAND_DEPTH[gb.INTENSITY[acceleration]])
    return sheet


def _screen_data(dice: Dice) -> Data:
    depths = {"cover": (4, 7.5), "mud": (1.5, 4), "water_depth": (2, 5.5), "d": (1.2, 2.6)}
    return {"acceleration": dice.choice((0.1, 0.15, 0.2)), **{k: dice.number(*span, 0.1) for k, span in depths.items()}}


SCREENING = Exercise(
    id="liquefaction-screening",
    title="液化初判",
    section=f"{CHAPTER}/liquefaction",
    inputs=(SHAKING, *map(Number, (_COVER, _MUD, _WATER, DEPTH))),
    statement="某场地设防烈度为 [[acceleration]]，自上而下是厚 [[=cover]] 的黏土、厚 [[=mud]] 的淤泥质土和全新世砂土，"
    "地下水位埋深 [[water_depth]]。天然地基上的浅基础埋深 [[d]]。求上覆非液化土层厚度，以及它与水位埋深之和须超过的界限，并作初判。",
    draw=_screen_data,
    solve=_screen,
    parts=(
        Part("du", slips=(Slip("淤泥质土要从上覆土层中扣除。", lambda v: v.cover + v.mud),)),
        Part("limit_uw", slips=(Slip("埋深不超过 2 m 时按 2 m 计。", lambda v: {"db": v.d}),)),
        Part("screening", options=rules.SCREENINGS),
    ),
    hints=("按烈度和土类查液化土特征深度。", "三个不等式满足任何一个，就可以不考虑液化影响。"),
)


def _silt(*, acceleration: float, group: int, water_depth: float, ds: float, N: float, clay_content: float) -> Sheet:
    sheet = Sheet()
    depth, water, blows = (
        sheet.given(rules.TEST_DEPTH, ds),
        sheet.given(_WATER, water_depth),
        sheet.given(rules.BLOWS, N),
    )
    sheet.given(g.CLAY_CONTENT, clay_content)
    critical = rules.record_critical(
        sheet, rules.record_shaking(sheet, acceleration, group), depth, water, clay_content
    )
    rules.record_outcome(sheet, blows, critical)
    return sheet


def _silt_data(dice: Dice) -> Data:
    point = {"ds": dice.number(4, 12, 0.5), "N": dice.integer(5, 15), "clay_content": dice.number(0.04, 0.09, 0.01)}
    return {**_shaking(dice), **point, "water_depth": dice.number(1, 3, 0.5)}


SILT = Exercise(
    id="liquefaction-silt-point",
    title="粉土的临界击数",
    section=f"{CHAPTER}/liquefaction",
    inputs=(SHAKING, GROUP, *map(Number, (_WATER, rules.TEST_DEPTH, rules.BLOWS, g.CLAY_CONTENT))),
    statement=_SETTING
    + "饱和粉土中一个标贯点的深度 [[ds]]，实测 [[N]]，黏粒含量 [[clay_content]]。初判未能排除液化，求临界击数并判别。",
    draw=_silt_data,
    solve=_silt,
    parts=(
        Part(
            "Ncr",
            slips=(
                Slip("粉土要乘黏粒含量的修正项。", data=lambda v: {"clay_content": 0.03}),
                Slip("黏粒含量要代入百分数的数值，不是小数。", lambda v: 10 * v.Ncr),
                Slip("漏了设计地震分组的调整系数。", lambda v: {"beta": 1} if v.group == 1 else {}),
            ),
        ),
        Part("outcome", options=rules.OUTCOMES),
    ),
    hints=(r"由加速度查 $N_0$，由分组查 $\beta$。", "公式中是自然对数；实测击数不大于临界击数就判为液化。"),
)


def _sand_data(dice: Dice) -> Data:
    cover = dice.integer(4, 7)
    tests = [{"ds": cover + 1 + 2 * i, "N": dice.integer(5, 9) if i != 1 else dice.integer(12, 28)} for i in range(3)]
    return {
        **_shaking(dice),
        "water_depth": dice.number(1, 3, 0.5),
        "cover": cover,
        "sand": dice.choice((6, 7)),
        "tests": tests,
    }


INDEX = Exercise(
    id="liquefaction-index-sand",
    title="液化指数与等级",
    section=f"{CHAPTER}/liquefaction",
    level="注册岩土",
    inputs=sand_inputs(),
    statement=SAND_STATEMENT,
    draw=_sand_data,
    solve=sand_layer,
    parts=(
        Part("Ncr_1", "最浅一点的临界击数", slips=(Slip("漏了地下水位一项。", data=lambda v: {"water_depth": 0}),)),
        Part(
            "IlE",
            tolerance=0.015,
            slips=(
                Slip("5 m 以下的权函数随深度减小，不再是 10。", lambda v: {f"W_{i}": 10 for i in (1, 2, 3)}),
                Slip(
                    "不液化的点记 0，不能用负值抵消别的点。",
                    lambda v: {"part_2": (1 - v.N_2 / v.Ncr_2) * v.di_2 * v.W_2} if 1.2 * v.Ncr_2 < v.N_2 else {},
                ),
            ),
        ),
        Part("grade", options=gb.GRADE.names),
    ),
    hints=(
        "相邻标贯点的正中是分界，最上和最下的分界是砂层的顶面和底面。",
        "权函数按每一段的中点深度取，不液化的点不计入。",
    ),
)


def _pad(dice: Dice, loading: tuple[float, float], ratios: tuple[float, float]) -> Data:
    b, length, d = dice.number(2, 2.6, 0.2), dice.number(2.8, 3.6, 0.2), dice.number(1.4, 2, 0.1)
    fak = dice.choice((120, 130, 140, 160, 180, 200, 220))
    F = dice.printed(fak * b * length * dice.number(*loading, 0.05), -1)
    M = dice.printed((F + 20 * d * b * length) * length * dice.number(*ratios, 0.005), -1)
    return {"F": F, "M": M, "length": length, "b": b, "d": d, "gamma": dice.number(18, 19.5, 0.5), "fak": fak}


_CAPACITY = Part("faE", slips=(Slip("调整系数乘的是经过宽深修正的承载力。", lambda v: v.zeta_a * v.fak),))

PAD = Exercise(
    id="seismic-pad-check",
    title="抗震承载力验算",
    section=f"{CHAPTER}/bearing",
    inputs=pad_inputs(),
    statement=PAD_STATEMENT + "求地基抗震承载力和基底边缘最大压力，并判断是否满足全部要求。",
    draw=lambda dice: _pad(dice, (0.7, 1.15), (0.07, 0.15)),
    solve=pad_on_clay,
    parts=(
        _CAPACITY,
        Part("p_max", slips=(Slip("漏了基础和回填土的重力。", lambda v: {"G": 0}),)),
        Part("verdict", options=VERDICTS),
    ),
    hints=(r"先作深度修正，再按 $f_\mathrm{ak}$ 查调整系数。", r"边缘压力的限值是 $1.2f_\mathrm{aE}$。"),
)

LIFTING = Exercise(
    id="seismic-pad-lift-off",
    title="零应力区",
    section=f"{CHAPTER}/bearing",
    level="注册岩土",
    inputs=pad_inputs(),
    statement=PAD_STATEMENT
    + "求地基抗震承载力、基底边缘最大压力和零应力区占基底面积的比例，并判断零应力区是否满足要求。",
    draw=lambda dice: _pad(dice, (0.4, 0.65), (0.205, 0.245)),
    solve=pad_on_clay,
    parts=(
        _CAPACITY,
        Part(
            "p_max",
            slips=(
                Slip(
                    "基底已经脱开，不能再用梯形分布的公式。",
                    lambda v: v.p * (1 + 6 * v.e / v.length) if v.lifted > 0.17 else {},
                ),
            ),
        ),
        Part("lifted", tolerance=0.03, slips=(Slip("这是仍然受压的部分。", lambda v: 1 - v.lifted),)),
        Part("contact_ok", "零应力区是否满足", options=VERDICTS),
    ),
    hints=("先比较偏心距与 $l/6$。", "脱开后压力呈三角形，受压长度是 $3(l/2 - e)$。"),
)

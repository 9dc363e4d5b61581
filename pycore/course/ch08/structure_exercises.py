"""重力式挡土墙 and 板桩墙: exercises."""

import math
from dataclasses import replace

from pycore.course.ch08.fields import SAND, sand
from pycore.course.items import Data, Dice, Exercise, Number, Part, Slip
from pycore.mechanics.earth_pressure import gravity_wall
from pycore.mechanics.earth_pressure import quantities as w
from pycore.mechanics.earth_pressure.formulas import rankine_coefficient
from pycore.mechanics.earth_pressure.sheet_piling import KA, KP
from pycore.mechanics.ground import quantities as g
from pycore.mechanics.roots import bisect
from pycore.soil import quantities as q
from pycore.working import Quantity, Sheet
from pycore.working.functions import HALF, cos, sin, sqrt
from pycore.working.term import Symbol, lift

GRAVITY, PILE = "08-earth-pressure/gravity-wall", "08-earth-pressure/sheet-pile"
WALL = (*SAND, *map(Number, (w.TOP_WIDTH, w.BASE_WIDTH, w.WALL_UNIT_WEIGHT, w.FRICTION)))
SECTION = (
    "梯形挡土墙高 [[height]]，墙背竖直，顶宽 [[top]]，底宽 [[base]]，[[gamma_wall]]，基底水平，[[mu]]。"
    r"水平干砂填土的 [[gamma]]，[[phi]]。取 $\psi_\mathrm{a} = 1.0$，不计墙前的土。"
)


def _wall(dice: Dice, slender: float = 0.5) -> Data:
    data = sand(dice, 3.5, 4.5)
    base = dice.printed(data["height"] * slender + dice.number(0, 0.2, 0.1), 1)
    return data | {
        "top": dice.number(0.6, 0.9, 0.1),
        "base": base,
        "gamma_wall": dice.integer(22, 24),
        "mu": dice.number(0.4, 0.55, 0.05),
    }


STABILITY = Exercise(
    id="gravity-wall-stability",
    title="抗滑移与抗倾覆",
    section=GRAVITY,
    inputs=WALL,
    draw=_wall,
    statement=SECTION + "墙背光滑。求墙重和两个安全系数。",
    solve=gravity_wall,
    trim=True,
    parts=(
        Part("G", slips=(Slip("截面是梯形，不是以底宽为宽的矩形。", lambda v: v.gamma_wall * v.base * v.height),)),
        Part("Fs_slide", slips=(Slip("抗滑力是摩擦力，竖向力要乘摩擦系数。", lambda v: v.Fs_slide / v.mu),)),
        Part(
            "Fs_overturn",
            slips=(
                Slip("梯形的重心不在底宽的中点，它偏向竖直的墙背。", lambda v: {"x0": v.base / 2}),
                Slip("土压力作用在墙高的三分之一处，不是一半。", lambda v: {"y": v.height / 2}),
            ),
        ),
    ),
    hints=("墙背竖直光滑，土压力是水平的，可按朗肯理论计算。", "把截面分成一个矩形和一个三角形，都对墙趾取矩。"),
)

BASE = Exercise(
    id="gravity-wall-base-pressure",
    title="粗糙墙背与基底压力",
    level="考研",
    section=GRAVITY,
    inputs=(*WALL, Number(w.DELTA)),
    draw=lambda dice: _wall(dice, 0.4) | {"delta": dice.integer(12, 18)},
    statement=SECTION
    + "墙背摩擦角 [[delta]]。用库仑理论求主动土压力，再求抗滑移安全系数、基底合力的偏心距和基底最大压力（基底不能受拉）。",
    solve=gravity_wall,
    trim=True,
    parts=(
        Part("E", slips=(Slip("这是光滑墙背的结果，没有计入墙背摩擦。", data=lambda v: {"delta": 0}),)),
        Part("Fs_slide", slips=(Slip("土压力的竖向分力也压在基底上，要计入抗滑力。", lambda v: v.mu * v.G / v.Ex),)),
        Part(
            "e",
            tolerance=0.02,
            slips=(Slip("这是合力到墙趾的距离。偏心距从基底中点量起。", lambda v: v.base / 2 - v.e),),
        ),
        Part("p_max", tolerance=0.02, slips=(Slip("这是平均压力，还没有计入偏心。", lambda v: v.p),)),
    ),
    hints=("对墙趾的净力矩除以竖向合力，得到合力到墙趾的距离。", "先比较 $e$ 与 $b/6$，再选基底压力的公式。"),
)

TILT = Quantity("alpha0", "基底倾角", r"\alpha_0", "°", 1, ge=0, le=20)
PRESSING = Quantity("N", "垂直于基底的合力", "N", "kN/m", 1)
PUSHING = Quantity("T", "沿基底的滑动力", "T", "kN/m", 1)


def _tilted(*, G: float, E: float, delta: float, alpha0: float, mu: float) -> Sheet:
    sheet = Sheet()
    weight, thrust, tilt = sheet.given(w.WALL_WEIGHT, G), sheet.given(w.ACTIVE.E, E), sheet.given(TILT, alpha0)
    angle = sheet.given(w.DELTA, delta) + tilt
    N = sheet.derive(PRESSING, weight * cos(tilt) + thrust * sin(angle))
    T = sheet.derive(PUSHING, thrust * cos(angle) - weight * sin(tilt))
    sheet.derive(w.SLIDING, sheet.given(w.FRICTION, mu) * N / T)
    return sheet


TILTED = Exercise(
    id="gravity-wall-tilted-base",
    title="把基底做成逆坡",
    level="注册岩土",
    section=f"{GRAVITY}#remedies",
    inputs=tuple(map(Number, (w.WALL_WEIGHT, w.ACTIVE.E, w.DELTA, TILT, w.FRICTION))),
    draw=lambda dice: {
        "G": dice.number(200, 260, 5),
        "E": dice.number(100, 130, 5),
        "delta": dice.integer(12, 18),
        "alpha0": dice.integer(4, 6),
        "mu": dice.number(0.35, 0.45, 0.05),
    },
    statement="挡土墙重 [[G]]，墙背竖直，[[delta]]，主动土压力 [[E]]（已含增大系数）。基底做成墙趾高、墙踵低的逆坡，倾角 [[alpha0]]，"
    "[[mu]]。求垂直于基底的合力、沿基底的净滑动力（扣除墙重的分力），以及按它们计算的抗滑移安全系数。",
    solve=_tilted,
    parts=(
        Part("N", slips=(Slip("漏掉了土压力垂直于基底的分力。", lambda v: v.G * math.cos(math.radians(v.alpha0))),)),
        Part(
            "T",
            slips=(
                Slip(
                    "墙要爬坡才能滑出，墙重的分力应当从滑动力中减去。",
                    lambda v: v.T + v.G * math.sin(math.radians(v.alpha0)),
                ),
            ),
        ),
        Part("Fs_slide", slips=(Slip("这是基底水平时的安全系数。", data=lambda v: {"alpha0": 0}),)),
    ),
    hints=("把墙重和土压力都沿基底的切向、法向分解。", r"土压力与基底的夹角是 $\delta + \alpha_0$。"),
)

CUT = (Number(w.CUT), *SAND[1:])
DRY_CUT = "在无地下水的均质砂土中开挖深 [[height]] 的基坑，[[gamma]]，[[phi]]。土压力按朗肯理论计算，两侧都随深度线性增大，不计安全系数。"
BELOW_FLOOR = Quantity("t_m", "剪力零点在坑底以下", r"t_\mathrm{m}", "m", 2)


def _dry_cut(sheet: Sheet, height: float, gamma: float, phi: float) -> tuple[Symbol, Symbol, Symbol, Symbol]:
    H, weight, friction = sheet.given(w.CUT, height), sheet.given(q.GAMMA, gamma), sheet.given(g.FRICTION_ANGLE, phi)
    Ka = sheet.derive(KA, rankine_coefficient(w.ACTIVE, friction))
    return H, weight, Ka, sheet.derive(KP, rankine_coefficient(w.PASSIVE, friction))


def _cantilever(*, height: float, gamma: float, phi: float) -> Sheet:
    sheet = Sheet()
    H, weight, Ka, Kp = _dry_cut(sheet, height, gamma, phi)
    sheet.derive(w.EMBEDMENT, H / ((Kp / Ka) ** (lift(1) / 3) - 1), "两侧土压力对桩脚的力矩相等")
    depth = sheet.derive(BELOW_FLOOR, H / (sqrt(Kp / Ka) - 1), "该截面以上两侧的合力相等")
    sheet.derive(w.MAX_MOMENT, weight / 6 * (Ka * (H + depth) ** 3 - Kp * depth**3))
    return sheet


CANTILEVER = Exercise(
    id="sheet-pile-embedment",
    title="悬臂板桩要打多深",
    level="提高",
    section=PILE,
    inputs=CUT,
    draw=lambda dice: sand(dice, 3, 5),
    statement=DRY_CUT + "用简化法求悬臂板桩刚好平衡时的入土深度（不加长）、剪力零点在坑底以下的深度和最大弯矩。",
    solve=_cantilever,
    parts=(
        Part(
            "t",
            slips=(
                Slip("你让两侧的合力相等了。桩脚还有反向力，应当对桩脚取矩。", lambda v: v.t_m),
                Slip("题目要的是平衡值，不必加长。", lambda v: 1.2 * v.t),
            ),
        ),
        Part(
            "t_m",
            slips=(
                Slip("这是净压力的零点。剪力为零要求两侧的**合力**相等。", lambda v: v.height * v.Ka / (v.Kp - v.Ka)),
            ),
        ),
        Part(
            "M_max", slips=(Slip("这是坑底截面的弯矩，往下弯矩还在增大。", lambda v: v.gamma * v.Ka * v.height**3 / 6),)
        ),
    ),
    hints=(
        r"对桩脚取矩：$K_\mathrm{a}(H+t)^3 = K_\mathrm{p}t^3$。",
        "最大弯矩在剪力为零的截面，那里以上的主动、被动合力相等。",
    ),
)


def _free_earth(*, height: float, gamma: float, phi: float, anchor_depth: float) -> Sheet:
    sheet = Sheet()
    H, weight, Ka, Kp = _dry_cut(sheet, height, gamma, phi)
    sheet.given(w.ANCHOR_DEPTH, anchor_depth)

    def about_anchor(t: float) -> float:
        active = Ka.value * (height + t) ** 2 * (2 * (height + t) / 3 - anchor_depth)
        return active - Kp.value * t**2 * (height + 2 * t / 3 - anchor_depth)

    sheet.say(
        r"对锚点取矩：$K_\mathrm{a}(H+t)^2[2(H+t)/3 - h_\mathrm{T}] = K_\mathrm{p}t^2(H + 2t/3 - h_\mathrm{T})$。"
    )
    t = sheet.lookup(w.EMBEDMENT, bisect(lambda t: about_anchor(t) > 0, 0, 3 * height), "试算上面的三次方程")
    active = sheet.derive(replace(w.ACTIVE.E, name="Ea"), HALF * weight * (H + t) ** 2 * Ka)
    sheet.derive(w.ANCHOR_FORCE, active - sheet.derive(replace(w.PASSIVE.E, name="Ep"), HALF * weight * t**2 * Kp))
    return sheet


def _anchored(dice: Dice) -> Data:
    return sand(dice, 6, 9) | {"anchor_depth": dice.number(1, 2, 0.5)}


ANCHOR = "板桩在墙顶以下 [[=anchor_depth]] 处有一道水平锚杆。"

FREE_EARTH = Exercise(
    id="sheet-pile-free-earth",
    title="自由端法",
    level="考研",
    section=f"{PILE}#anchored",
    inputs=(*CUT, Number(w.ANCHOR_DEPTH)),
    draw=_anchored,
    statement=DRY_CUT + ANCHOR + "用自由端法求平衡所需的入土深度和每米墙的锚杆拉力。",
    solve=_free_earth,
    parts=(
        Part(
            "t",
            slips=(
                Slip(
                    "这是悬臂板桩的结果。有锚杆时应当对锚点取矩。", lambda v: v.height / ((v.Kp / v.Ka) ** (1 / 3) - 1)
                ),
            ),
        ),
        Part("T", tolerance=0.02, slips=(Slip("墙前的被动土压力分担了一部分，要减去。", lambda v: v.Ea),)),
    ),
    hints=("对锚点取矩，未知的拉力不出现；从 $t = 0.3H$ 开始试算。", "求得入土深度后，由水平力平衡求拉力。"),
)


def _equivalent_beam(*, height: float, gamma: float, phi: float, anchor_depth: float) -> Sheet:
    sheet = Sheet()
    H, weight, Ka, Kp = _dry_cut(sheet, height, gamma, phi)
    t0 = sheet.derive(w.ZERO_DEPTH, Ka * H / (Kp - Ka))
    about_zero = Quantity("M0", "土压力对零点的力矩", "M_0", "kN·m/m", 1)
    moment = sheet.derive(about_zero, weight / 6 * (Ka * (H + t0) ** 3 - Kp * t0**3))
    sheet.derive(w.ANCHOR_FORCE, moment / (H + t0 - sheet.given(w.ANCHOR_DEPTH, anchor_depth)))
    return sheet


EQUIVALENT = Exercise(
    id="sheet-pile-equivalent-beam",
    title="等值梁法求支点力",
    level="注册岩土",
    section=f"{PILE}#equivalent",
    inputs=(*CUT, Number(w.ANCHOR_DEPTH)),
    draw=_anchored,
    statement=DRY_CUT + ANCHOR + "用等值梁法，取净压力零点为反弯点，求它在坑底以下的深度和每米墙的锚杆拉力。",
    solve=_equivalent_beam,
    parts=(
        Part(
            "t0", slips=(Slip("坑底以下的主动土压力还在增大，不能保持坑底处的值。", lambda v: v.Ka * v.height / v.Kp),)
        ),
        Part(
            "T", slips=(Slip("拉力的力臂是锚点到反弯点的距离，不是墙顶到反弯点。", lambda v: v.M0 / (v.height + v.t0)),)
        ),
    ),
    hints=(r"零点处 $\gamma(H + t_0)K_\mathrm{a} = \gamma t_0 K_\mathrm{p}$。", "在反弯点把桩切开，取上段对切口取矩。"),
)

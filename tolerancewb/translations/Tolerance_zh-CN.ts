<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Translated by a language model, and not yet reviewed by a native speaker. -->
<TS version="2.1" language="zh_CN" sourcelanguage="en">
<context>
  <name>Messages</name>
  <message>
    <source>
  </source>
    <translation>
  </translation>
  </message>
  <message>
    <source> (also in {})</source>
    <translation>（也用于 {}）</translation>
  </message>
  <message>
    <source> and </source>
    <translation> 和 </translation>
  </message>
  <message>
    <source> and of </source>
    <translation> 和 </translation>
  </message>
  <message>
    <source> and temperature</source>
    <translation>和温度</translation>
  </message>
  <message>
    <source> at ⌀{}: it has them {}</source>
    <translation>（⌀{}）：其范围为{}</translation>
  </message>
  <message>
    <source> on datum {}</source>
    <translation>（用于基准 {}）</translation>
  </message>
  <message>
    <source> or </source>
    <translation> 或 </translation>
  </message>
  <message>
    <source> to </source>
    <translation> 至 </translation>
  </message>
  <message>
    <source> with </source>
    <translation> 与 </translation>
  </message>
  <message>
    <source>'{}' cannot be read as a tolerance</source>
    <translation>无法将“{0}”识别为公差</translation>
  </message>
  <message>
    <source>(δmax + {})/(α·d) + {:g} °C, α = {:g}·10⁻⁶/K</source>
    <translation>(δmax + {})/(α·d) + {:g} °C，α = {:g}·10⁻⁶/K</translation>
  </message>
  <message>
    <source>+, - or a sensitivity such as -0.5</source>
    <translation>+、- 或传递系数（如 -0.5）</translation>
  </message>
  <message>
    <source>, </source>
    <translation>，</translation>
  </message>
  <message>
    <source>, and </source>
    <translation>，且 </translation>
  </message>
  <message>
    <source>, and make the tolerances alike: they differ by {}</source>
    <translation>，并使两个公差相等：它们相差 {}</translation>
  </message>
  <message>
    <source>, but {} would then fail</source>
    <translation>，但 {} 将不合格</translation>
  </message>
  <message>
    <source>, or with </source>
    <translation>，或</translation>
  </message>
  <message>
    <source>, which FAILS the requirement</source>
    <translation>，不满足要求</translation>
  </message>
  <message>
    <source>, which has {}</source>
    <translation>，其值为 {}</translation>
  </message>
  <message>
    <source>, with axes that are modelled {} apart</source>
    <translation>，模型中两轴线相距 {}</translation>
  </message>
  <message>
    <source>. </source>
    <translation>。</translation>
  </message>
  <message>
    <source>0°: parallelism</source>
    <translation>0°：平行度</translation>
  </message>
  <message>
    <source>1 group gives</source>
    <translation>分 1 组可得</translation>
  </message>
  <message>
    <source>1 to 5</source>
    <translation>1 至 5</translation>
  </message>
  <message>
    <source>5 sampling lengths</source>
    <translation>5 个取样长度</translation>
  </message>
  <message>
    <source>90°: perpendicularity</source>
    <translation>90°：垂直度</translation>
  </message>
  <message>
    <source>: it takes an axial load only</source>
    <translation>：它只承受轴向载荷</translation>
  </message>
  <message>
    <source>: round a calculated value to its series</source>
    <translation>：请将计算值按其数系圆整</translation>
  </message>
  <message>
    <source>; </source>
    <translation>；</translation>
  </message>
  <message>
    <source>A FreeCAD document is needed, not {!r}</source>
    <translation>需要 FreeCAD 文档，而不是 {0!r}</translation>
  </message>
  <message>
    <source>A PDF report needs matplotlib and its fontTools ({}). Install them with 'pip install matplotlib', or write an HTML report and print that</source>
    <translation>PDF 报告需要 matplotlib 及其 fontTools（{}）。请用 'pip install matplotlib' 安装，或导出 HTML 报告后打印</translation>
  </message>
  <message>
    <source>A bearing has no option {!r}: it has {}</source>
    <translation>轴承没有选项 {0!r}：可用选项为 {1}</translation>
  </message>
  <message>
    <source>A bearing's seat is a shaft or a housing, not {!r}</source>
    <translation>轴承的配合面应为轴（shaft）或轴承座（housing），而不是 {0!r}</translation>
  </message>
  <message>
    <source>A bearing's seat is round, but these are {} and {}</source>
    <translation>轴承配合面应为圆柱面，但所选为 {0} 和 {1}</translation>
  </message>
  <message>
    <source>A bolt pattern joins two holes, and the face of {} is none</source>
    <translation>螺栓孔组连接两个孔，而 {0} 的面不是孔</translation>
  </message>
  <message>
    <source>A class depends on the nominal size, which {} does not state: write it with deviations, as in 52 +0.03/0</source>
    <translation>公差带代号取决于公称尺寸，而 {0} 未给出：请用极限偏差书写，如 52 +0.03/0</translation>
  </message>
  <message>
    <source>A clearance, an interference or a purpose is needed</source>
    <translation>需要给出间隙、过盈或用途</translation>
  </message>
  <message>
    <source>A cone fit is fixed by construction or displacement, not by {!r}</source>
    <translation>圆锥配合为结构型（construction）或位移型（displacement），而不是 {0!r}</translation>
  </message>
  <message>
    <source>A cone fit needs a diameter tolerance on {}</source>
    <translation>圆锥配合要求 {0} 有直径公差</translation>
  </message>
  <message>
    <source>A cone fit needs an inner and an outer cone, but these are {} and {}</source>
    <translation>圆锥配合需要一个内圆锥和一个外圆锥，但所选为 {0} 和 {1}</translation>
  </message>
  <message>
    <source>A cone has one taper and one angle grade at most</source>
    <translation>一个圆锥最多有一个锥度和一个圆锥角公差等级</translation>
  </message>
  <message>
    <source>A cone needs a class, an angle grade or both, such as H8 AT7</source>
    <translation>圆锥需要公差带代号、圆锥角公差等级或两者，如 H8 AT7</translation>
  </message>
  <message>
    <source>A cone needs its taper, such as 1:10, 30° or Morse 3</source>
    <translation>圆锥需要锥度，如 1:10、30° 或 Morse 3</translation>
  </message>
  <message>
    <source>A cone's designation is text of up to {} letters, such as 40 H8 1:10 AT7</source>
    <translation>圆锥代号应为最多 {0} 个字符的文本，如 40 H8 1:10 AT7</translation>
  </message>
  <message>
    <source>A cone's diameter and length must be above zero</source>
    <translation>圆锥的直径和长度必须大于零</translation>
  </message>
  <message>
    <source>A contact joins two parts, but both faces are on {}</source>
    <translation>接触连接两个零件，但两个面都在 {0} 上</translation>
  </message>
  <message>
    <source>A datum is named by a capital letter, such as A, not “{}”</source>
    <translation>基准用大写字母命名，如 A，而不是“{0}”</translation>
  </message>
  <message>
    <source>A datum needs a plane or an axis, and {} has none. {}</source>
    <translation>基准需要平面或轴线，而 {0} 没有。{1}</translation>
  </message>
  <message>
    <source>A datum needs a plane or an axis, and {} is a fillet, too short to give one. {}</source>
    <translation>基准需要平面或轴线，而 {0} 是圆角，弧长不足以确定轴线。{1}</translation>
  </message>
  <message>
    <source>A designation has at most {} characters; this has {}</source>
    <translation>代号最多 {0} 个字符，现有 {1} 个</translation>
  </message>
  <message>
    <source>A designation is text such as '52H7', not {}</source>
    <translation>代号应为“52H7”之类的文本，而不是 {0}</translation>
  </message>
  <message>
    <source>A direction</source>
    <translation>方向</translation>
  </message>
  <message>
    <source>A direction cannot be the zero vector</source>
    <translation>方向不能是零向量</translation>
  </message>
  <message>
    <source>A direction is three numbers, not {!r}</source>
    <translation>方向应为三个数，而不是 {0!r}</translation>
  </message>
  <message>
    <source>A distance lies between flat faces or axes</source>
    <translation>距离应在平面或轴线之间</translation>
  </message>
  <message>
    <source>A distance lies on one part, and the other face of {} is on {}</source>
    <translation>距离应在同一零件上，而 {0} 的另一个面在 {1} 上</translation>
  </message>
  <message>
    <source>A distance lies on one part, but these faces are on {} and {}. Use a stack-up for the gap between parts</source>
    <translation>距离应在同一零件上，但这两个面分别在 {0} 和 {1} 上。零件之间的间隙请用尺寸链</translation>
  </message>
  <message>
    <source>A face is a pair such as (obj, "Face3"), not {!r}</source>
    <translation>面应为 (obj, "Face3") 这样的二元组，而不是 {0!r}</translation>
  </message>
  <message>
    <source>A fastener is thicker than {}, unlike “{}”</source>
    <translation>紧固件的直径应大于 {0}，“{1}”不符合</translation>
  </message>
  <message>
    <source>A fit and a single tolerance cannot replace each other. Use Attach fit</source>
    <translation>配合与单个公差不能互相替换。请使用“添加配合”</translation>
  </message>
  <message>
    <source>A fit by construction takes its position from the model, but {} does not sit in {}</source>
    <translation>结构型配合的位置取自模型，但 {} 未装入 {}</translation>
  </message>
  <message>
    <source>A fit by construction takes its position from the model, but {} sits at different depths in {}</source>
    <translation>结构型配合的位置取自模型，但 {} 装入 {} 的深度不一</translation>
  </message>
  <message>
    <source>A fit by displacement needs both ends of its clearance or interference</source>
    <translation>位移型配合需要给出间隙或过盈的两个极限值</translation>
  </message>
  <message>
    <source>A fit joins two parts, but both faces are on {}</source>
    <translation>配合连接两个零件，但两个面都在 {0} 上</translation>
  </message>
  <message>
    <source>A fit needs a hole and a shaft, but these are {} and {}</source>
    <translation>配合需要孔和轴，但所选的是 {} 和 {}</translation>
  </message>
  <message>
    <source>A fit needs a hole and a shaft, or a slot and a tab, but these are {} and {}</source>
    <translation>配合需要孔和轴，或槽和凸台，但所选为 {0} 和 {1}</translation>
  </message>
  <message>
    <source>A fit needs a slot and a tab, but these are {} and {}</source>
    <translation>配合需要槽和凸台，但所选的是 {} 和 {}</translation>
  </message>
  <message>
    <source>A fit that was chosen for a duty holds for the loads and values in its working.</source>
    <translation>按工况选定的配合仅适用于其计算过程中的载荷和数值。</translation>
  </message>
  <message>
    <source>A form tolerance</source>
    <translation>形状公差</translation>
  </message>
  <message>
    <source>A formula has at most {} characters, not {}</source>
    <translation>公式最多 {0} 个字符，现有 {1} 个</translation>
  </message>
  <message>
    <source>A formula is nested at most {} deep</source>
    <translation>公式最多嵌套 {0} 层</translation>
  </message>
  <message>
    <source>A frame has at most three datums, not {}</source>
    <translation>公差框格最多有三个基准，现有 {0} 个</translation>
  </message>
  <message>
    <source>A frame has at most {} characters, not {}</source>
    <translation>公差框格最多 {0} 个字符，现有 {1} 个</translation>
  </message>
  <message>
    <source>A frame has no datum, so the axes are taken as square to the joint</source>
    <translation>有公差框格不带基准，因此假定轴线垂直于结合面</translation>
  </message>
  <message>
    <source>A general tolerance cannot be combined with the OST system</source>
    <translation>一般公差不能与 OST 制同时使用</translation>
  </message>
  <message>
    <source>A general tolerance is text such as 'm' or 'ST7', not {!r}</source>
    <translation>一般公差应为“m”或“ST7”之类的文本，而不是 {0!r}</translation>
  </message>
  <message>
    <source>A general tolerance is text such as 'm' or 'mK', not {!r}</source>
    <translation>一般公差应为“m”或“mK”之类的文本，而不是 {0!r}</translation>
  </message>
  <message>
    <source>A grade goes by a length or a diameter, and {} has neither</source>
    <translation>公差等级按长度或直径取值，而 {0} 两者都没有</translation>
  </message>
  <message>
    <source>A keyway, a groove or a hole interrupts the joint. The notch stress is not counted, nor the area that a keyway or a hole takes</source>
    <translation>结合面被键槽、沟槽或孔打断。未计入应力集中，也未扣除键槽或孔所占的面积</translation>
  </message>
  <message>
    <source>A length</source>
    <translation>长度</translation>
  </message>
  <message>
    <source>A limit lies midway between two steps and went to the even one. That is the usual rule, but it is not confirmed from the text of ISO 370</source>
    <translation>有一个极限值恰在两个修约值中间，已取偶数。这是通常的规则，但未经 ISO 370 原文核实</translation>
  </message>
  <message>
    <source>A link is normal and centred, with its zone at ±3σ, unless its row names a distribution. RSS takes every link so. A link's contribution is its share of the variance.</source>
    <translation>除非所在行注明了分布，组成环均为居中的正态分布，公差带对应 ±3σ。RSS 对所有组成环都作此假定。组成环的贡献率是其在方差中的占比。</translation>
  </message>
  <message>
    <source>A link needs a name</source>
    <translation>组成环需要名称</translation>
  </message>
  <message>
    <source>A link's cost</source>
    <translation>组成环的成本</translation>
  </message>
  <message>
    <source>A link's cost must be above zero: {}</source>
    <translation>组成环的成本必须大于零：{0}</translation>
  </message>
  <message>
    <source>A link's direction</source>
    <translation>组成环的方向</translation>
  </message>
  <message>
    <source>A link's direction is +, - or a sensitivity other than zero</source>
    <translation>组成环的方向应为 +、- 或非零的传递系数</translation>
  </message>
  <message>
    <source>A link's side is inner or outer, not {!r}</source>
    <translation>组成环的内外属性应为 inner 或 outer，而不是 {0!r}</translation>
  </message>
  <message>
    <source>A matched fit has no input {!r}. Choose it again</source>
    <translation>配制配合没有输入项 {0!r}。请重新选择</translation>
  </message>
  <message>
    <source>A matched fit has one size and two classes, unlike {}</source>
    <translation>配制配合应有一个尺寸和两个公差带代号，{0} 不符合</translation>
  </message>
  <message>
    <source>A matched fit: do not make the parts to the limits of {}. See the working.</source>
    <translation>配制配合：请勿按 {} 的极限尺寸加工零件。见计算过程。</translation>
  </message>
  <message>
    <source>A mean shift</source>
    <translation>均值偏移</translation>
  </message>
  <message>
    <source>A mean shift lies between -1 and 1 half zones: {}</source>
    <translation>均值偏移应为半公差带的 -1 至 1 倍：{0}</translation>
  </message>
  <message>
    <source>A measurement</source>
    <translation>实测值</translation>
  </message>
  <message>
    <source>A measurement is not a finite number</source>
    <translation>有实测值不是有限数</translation>
  </message>
  <message>
    <source>A modifier is M or L, not “{}”</source>
    <translation>修饰符应为 M 或 L，而不是“{0}”</translation>
  </message>
  <message>
    <source>A modifier lets the datum shift, which needs Ⓜ and a clearance fit on {}</source>
    <translation>修饰符允许基准浮动，这要求带 Ⓜ 且 {0} 为间隙配合</translation>
  </message>
  <message>
    <source>A negative nominal was read as a size that is subtracted, with that size's tolerances. If they belong to the signed number, set the option --negative-nominal to signed</source>
    <translation>负的公称尺寸已按减环尺寸读取，公差属于该尺寸。如果公差属于带符号的数，请将选项 --negative-nominal 设为 signed</translation>
  </message>
  <message>
    <source>A number</source>
    <translation>数值</translation>
  </message>
  <message>
    <source>A number in the formula may be in mm or {}: make it a link with the tolerance 0</source>
    <translation>公式中数字的单位可能是 mm 或 {0}：请将其设为公差为 0 的组成环</translation>
  </message>
  <message>
    <source>A pair is one from find_fits, or two faces, not {!r}</source>
    <translation>配合副应为 find_fits 的结果或两个面，而不是 {0!r}</translation>
  </message>
  <message>
    <source>A part is needed, not {!r}</source>
    <translation>需要零件，而不是 {0!r}</translation>
  </message>
  <message>
    <source>A part's general tolerance cannot be used: {}</source>
    <translation>某零件的一般公差无法使用：{0}</translation>
  </message>
  <message>
    <source>A part, a container or a link to one is needed, not {!r}</source>
    <translation>需要零件、容器或指向它们的链接，而不是 {!r}</translation>
  </message>
  <message>
    <source>A pattern cannot have {}, which lies between two faces. Attach that alone</source>
    <translation>{} 位于两个面之间，不能加入成组要素。请单独添加</translation>
  </message>
  <message>
    <source>A pattern has at most {} features, not {}</source>
    <translation>成组要素至多有 {} 个要素，而不是 {} 个</translation>
  </message>
  <message>
    <source>A pattern has one process, but {} and {} have different ones. Give them the same distribution first</source>
    <translation>成组要素只有一种工艺，但 {} 和 {} 的工艺不同。请先为它们设置相同的分布</translation>
  </message>
  <message>
    <source>A pattern lies on one part, but these faces are on {} and {}</source>
    <translation>成组要素只属于一个零件，但这些面分别在 {} 和 {} 上</translation>
  </message>
  <message>
    <source>A pattern needs at least one face, but the list is empty</source>
    <translation>成组要素至少需要一个面，但列表为空</translation>
  </message>
  <message>
    <source>A position tolerance</source>
    <translation>位置度公差</translation>
  </message>
  <message>
    <source>A pressed pin follows its hole, so {} there counts against it. Give the mate's position with its size tolerance added, and no modifier</source>
    <translation>压入的销随其孔定位，因此该处的 {0} 对装配不利。请给出计入尺寸公差后的相配件位置度，且不加修饰符</translation>
  </message>
  <message>
    <source>A radius takes no ISO 286 class and no Ⓔ: write it as R6 ±0.1 or R0.5 max</source>
    <translation>半径不使用 ISO 286 公差带代号和 Ⓔ：请写成 R6 ±0.1 或 R0.5 max</translation>
  </message>
  <message>
    <source>A range is two numbers, the least and the most, not {!r}</source>
    <translation>范围应为最小值和最大值两个数，而不是 {0!r}</translation>
  </message>
  <message>
    <source>A reading</source>
    <translation>读数</translation>
  </message>
  <message>
    <source>A reading is a size above 0, not a deviation: {}</source>
    <translation>读数应为大于 0 的尺寸，而不是偏差：{0}</translation>
  </message>
  <message>
    <source>A rival path is as short and gives another result. Pin the one that holds</source>
    <translation>另有一条同样短的路径，且结果不同。请锁定实际起作用的路径</translation>
  </message>
  <message>
    <source>A roughness</source>
    <translation>粗糙度</translation>
  </message>
  <message>
    <source>A seat's class needs that seat's diameter</source>
    <translation>指定配合面的公差带时，需要给出该配合面的直径</translation>
  </message>
  <message>
    <source>A shim needs the direction + or -, and other links to make up for</source>
    <translation>垫片的方向须为 + 或 -，且须有其他组成环供其补偿</translation>
  </message>
  <message>
    <source>A size</source>
    <translation>尺寸</translation>
  </message>
  <message>
    <source>A size needs a class, two deviations or two limits</source>
    <translation>尺寸需要公差带代号、两个极限偏差或两个极限尺寸</translation>
  </message>
  <message>
    <source>A stack-up from tolerancewb.chains is needed, not {!r}</source>
    <translation>需要来自 tolerancewb.chains 的尺寸链，而不是 {!r}</translation>
  </message>
  <message>
    <source>A stack-up is made of links, not of {!r}</source>
    <translation>尺寸链由组成环构成，而不是 {0!r}</translation>
  </message>
  <message>
    <source>A stack-up needs at least one link and at most {}</source>
    <translation>尺寸链至少需要 1 个组成环，最多 {0} 个</translation>
  </message>
  <message>
    <source>A taper is from 1:1000 to 1:1, such as 1:50, not {!r}</source>
    <translation>锥度应在 1:1000 至 1:1 之间，如 1:50，而不是 {0!r}</translation>
  </message>
  <message>
    <source>A taper of 1:{:.4g} does not lock at this friction</source>
    <translation>在此摩擦因数下，锥度 1:{0:.4g} 不能自锁</translation>
  </message>
  <message>
    <source>A temperature</source>
    <translation>温度</translation>
  </message>
  <message>
    <source>A temperature lies between {} and {} °C: {}</source>
    <translation>温度应在 {0} 至 {1} °C 之间：{2}</translation>
  </message>
  <message>
    <source>A temperature rise</source>
    <translation>温升</translation>
  </message>
  <message>
    <source>A temperature rise lies within ±{} K: {}</source>
    <translation>温升应在 ±{0} K 以内：{1}</translation>
  </message>
  <message>
    <source>A thickness needs a grade, such as ST7</source>
    <translation>板厚需要配合公差等级使用，如 ST7</translation>
  </message>
  <message>
    <source>A tolerance</source>
    <translation>公差</translation>
  </message>
  <message>
    <source>A tolerance lies on one part, but these faces are on {} and {}</source>
    <translation>一个公差只属于一个零件，但这些面分别在 {} 和 {} 上</translation>
  </message>
  <message>
    <source>A tolerance of 0 needs Ⓜ or Ⓛ</source>
    <translation>公差为 0 时需要 Ⓜ 或 Ⓛ</translation>
  </message>
  <message>
    <source>A tolerance of zero cannot be made: it is valid only with Ⓜ or Ⓛ</source>
    <translation>零公差无法制造：只有带 Ⓜ 或 Ⓛ 时才有效</translation>
  </message>
  <message>
    <source>A tolerance takes Ⓜ or Ⓛ, not both</source>
    <translation>公差只能带 Ⓜ 或 Ⓛ 之一</translation>
  </message>
  <message>
    <source>A tolerance without a sign was read as ±. If it is the whole width of the zone, set the option --bare-tolerance to whole</source>
    <translation>不带正负号的公差已按 ± 读取。如果它是公差带的全宽，请将选项 --bare-tolerance 设为 whole</translation>
  </message>
  <message>
    <source>A two-point measurement alone does not prove the envelope requirement</source>
    <translation>仅凭两点法测量不能证明满足包容要求</translation>
  </message>
  <message>
    <source>A view needs two different directions: to the viewer and to the right</source>
    <translation>视图需要两个不同的方向：朝向观察者的方向和向右的方向</translation>
  </message>
  <message>
    <source>A view of parts that mate shows their fits only. Add a view of {} alone</source>
    <translation>相配零件的视图只显示其配合。请添加 {0} 的单独视图</translation>
  </message>
  <message>
    <source>A view of several parts shows no controls. Add a view of {} alone</source>
    <translation>含多个零件的视图不显示几何要求。请添加 {0} 的单独视图</translation>
  </message>
  <message>
    <source>A zone diagram shows one or two sizes, not {}</source>
    <translation>公差带图显示一个或两个尺寸，而不是 {} 个</translation>
  </message>
  <message>
    <source>A {} distribution takes no measurements</source>
    <translation>{0} 分布不接受实测值</translation>
  </message>
  <message>
    <source>A ⌀ zone needs an axis, and {} has none</source>
    <translation>⌀ 公差带需要轴线，而 {0} 没有轴线</translation>
  </message>
  <message>
    <source>A ⌀{} cone of {} ends in a point after {}, so it cannot be {} long</source>
    <translation>锥度为 {1} 的 ⌀{0} 圆锥在 {2} 处即到锥顶，长度不可能为 {3}</translation>
  </message>
  <message>
    <source>AT is the whole zone: write a symmetric one as {}</source>
    <translation>AT 是整个公差带：对称分布请写作 {0}</translation>
  </message>
  <message>
    <source>AT1 to AT6 and BT1 to BT5</source>
    <translation>AT1 至 AT6 和 BT1 至 BT5</translation>
  </message>
  <message>
    <source>Accept {}</source>
    <translation>验收极限 {0}</translation>
  </message>
  <message>
    <source>Acceptance limits</source>
    <translation>验收极限</translation>
  </message>
  <message>
    <source>Add links, or import a file</source>
    <translation>请添加组成环，或导入文件</translation>
  </message>
  <message>
    <source>Add the bonus: the size's distance from least material</source>
    <translation>加上补偿值：实际尺寸对最小实体尺寸的偏离量</translation>
  </message>
  <message>
    <source>Add the bonus: the size's distance from maximum material</source>
    <translation>加上补偿值：实际尺寸对最大实体尺寸的偏离量</translation>
  </message>
  <message>
    <source>All tolerances of {}</source>
    <translation>{0} 的全部公差</translation>
  </message>
  <message>
    <source>Allowed ppm</source>
    <translation>允许的 ppm</translation>
  </message>
  <message>
    <source>Also its seat in {}</source>
    <translation>同时设置它与 {0} 的配合</translation>
  </message>
  <message>
    <source>An angle</source>
    <translation>角度</translation>
  </message>
  <message>
    <source>An angle is given, but the kind is {}</source>
    <translation>给出了角度，但类别为 {0}</translation>
  </message>
  <message>
    <source>An angle lies between 0° and 360°, not at {}°</source>
    <translation>角度应在 0° 与 360° 之间，而不是 {0}°</translation>
  </message>
  <message>
    <source>An angle lies between two flat faces. A cone takes its own in Choose fit</source>
    <translation>角度位于两个平面之间。圆锥的角度请在“选择配合”中设置</translation>
  </message>
  <message>
    <source>An angle or a radius is changed in the model. Use Attach tolerance</source>
    <translation>角度或半径须在模型中修改。请使用“添加公差”</translation>
  </message>
  <message>
    <source>An angle's tolerance goes by its shorter leg: tolerancewb general 40 m --angle 90</source>
    <translation>角度公差按短边长度确定：tolerancewb general 40 m --angle 90</translation>
  </message>
  <message>
    <source>An exact dimension has no limits. Delete {} first</source>
    <translation>理论正确尺寸没有极限。请先删除 {0}</translation>
  </message>
  <message>
    <source>An expansion coefficient</source>
    <translation>线膨胀系数</translation>
  </message>
  <message>
    <source>An expansion coefficient is in 10⁻⁶/K, about 12 for steel</source>
    <translation>线膨胀系数的单位为 10⁻⁶/K，钢约为 12</translation>
  </message>
  <message>
    <source>An interference fit is calculated for a hole and a shaft, not {}</source>
    <translation>过盈配合针对孔和轴计算，不适用于 {0}</translation>
  </message>
  <message>
    <source>An interference is given as positive numbers. For a transition fit, give a clearance whose minimum is negative</source>
    <translation>过盈以正数给出。对于过渡配合，请给出最小值为负的间隙</translation>
  </message>
  <message>
    <source>An opposite wall goes with one face, not a list of them</source>
    <translation>相对侧面只能对应一个面，不能对应一组面</translation>
  </message>
  <message>
    <source>Angle</source>
    <translation>角度</translation>
  </message>
  <message>
    <source>Angle error within TD</source>
    <translation>TD 限定的圆锥角误差</translation>
  </message>
  <message>
    <source>Angle tolerance {}</source>
    <translation>圆锥角公差 {0}</translation>
  </message>
  <message>
    <source>Angles</source>
    <translation>角度</translation>
  </message>
  <message>
    <source>Annotations on {}: {}</source>
    <translation>{0} 上的标注：{1}</translation>
  </message>
  <message>
    <source>Approval</source>
    <translation>签署</translation>
  </message>
  <message>
    <source>Approved by</source>
    <translation>批准</translation>
  </message>
  <message>
    <source>As a bearing's ring, {} has {} from ISO 492, and cannot be {}. Keep that side, as in {}, or choose the seat again with Choose fit. If it is no bearing, empty the Duty of {}</source>
    <translation>作为轴承套圈，{0} 按 ISO 492 为 {1}，不能为 {2}。请保留这一侧，如 {3}，或用“选择配合”重新选择轴承配合。若它不是轴承，请清空 {4} 的 Duty 属性</translation>
  </message>
  <message>
    <source>Assembly drawing</source>
    <translation>装配图</translation>
  </message>
  <message>
    <source>Assign to {} pairs</source>
    <translation>指定给 {0} 对</translation>
  </message>
  <message>
    <source>Assumed</source>
    <translation>假定</translation>
  </message>
  <message>
    <source>Assumes {} for {}</source>
    <translation>假定 {1} 的公差为 {0}</translation>
  </message>
  <message>
    <source>Assumptions</source>
    <translation>假定</translation>
  </message>
  <message>
    <source>Assumptions and standards</source>
    <translation>假定和标准</translation>
  </message>
  <message>
    <source>At contact Z</source>
    <translation>接触时 Z</translation>
  </message>
  <message>
    <source>At most</source>
    <translation>至多</translation>
  </message>
  <message>
    <source>At most {} operating temperatures are checked</source>
    <translation>最多检查 {0} 个工作温度</translation>
  </message>
  <message>
    <source>At most {} readings are judged at once</source>
    <translation>一次最多判定 {0} 个读数</translation>
  </message>
  <message>
    <source>At the large end</source>
    <translation>在大端</translation>
  </message>
  <message>
    <source>At {} °C</source>
    <translation>{} °C 时</translation>
  </message>
  <message>
    <source>At {} °C {}</source>
    <translation>{} °C 时 {}</translation>
  </message>
  <message>
    <source>At {} °C, worst case {}</source>
    <translation>{0} °C 时，极值法 {1}</translation>
  </message>
  <message>
    <source>At {} °C, {} {}</source>
    <translation>{0} °C 时，{1} {2}</translation>
  </message>
  <message>
    <source>Attach them separately</source>
    <translation>请分别添加</translation>
  </message>
  <message>
    <source>Awaits a recompute, and is checked as it was before</source>
    <translation>等待重新计算，暂按此前的状态检查</translation>
  </message>
  <message>
    <source>Axial deviations</source>
    <translation>轴向极限偏差</translation>
  </message>
  <message>
    <source>BROKEN</source>
    <translation>已失效</translation>
  </message>
  <message>
    <source>BROKEN: {}</source>
    <translation>已失效：{}</translation>
  </message>
  <message>
    <source>Bearing</source>
    <translation>轴承</translation>
  </message>
  <message>
    <source>Bonus</source>
    <translation>补偿值</translation>
  </message>
  <message>
    <source>Bonus up to {}, for a zone of {}</source>
    <translation>补偿值至多 {}，公差带可达 {}</translation>
  </message>
  <message>
    <source>Bore shrinks by</source>
    <translation>轴内径缩小量</translation>
  </message>
  <message>
    <source>Both deviations are {}, which leaves no tolerance. A sign is probably missing</source>
    <translation>两个极限偏差均为 {0}，公差为零。可能缺少正负号</translation>
  </message>
  <message>
    <source>Both deviations are {}, which leaves no tolerance. A {} is probably missing: write ±{}</source>
    <translation>两个极限偏差都是 {}，没有公差。可能漏了{}：请写成 ±{}</translation>
  </message>
  <message>
    <source>Both faces of {} are lost. Say which end to re-attach: 1 or 2</source>
    <translation>{} 的两个面均已丢失。请指明重新关联哪一端：1 或 2</translation>
  </message>
  <message>
    <source>Both faces touch the same faces, so no size decides the gap</source>
    <translation>两个面接触的是相同的面，因此没有尺寸决定此间隙</translation>
  </message>
  <message>
    <source>Both limits of a size are above 0, but not those of {!r}</source>
    <translation>两个极限尺寸都应大于 0，但 {0!r} 不符合</translation>
  </message>
  <message>
    <source>Both {} and {} have that wall. Name the fit</source>
    <translation>{0} 和 {1} 都含有该侧面。请写明配合</translation>
  </message>
  <message>
    <source>Bought</source>
    <translation>外购件</translation>
  </message>
  <message>
    <source>Boundary</source>
    <translation>边界</translation>
  </message>
  <message>
    <source>Boundary B₁</source>
    <translation>边界 B₁</translation>
  </message>
  <message>
    <source>Boundary B₂</source>
    <translation>边界 B₂</translation>
  </message>
  <message>
    <source>Broken</source>
    <translation>已失效</translation>
  </message>
  <message>
    <source>Brown &amp; Sharpe 1 to 3</source>
    <translation>布朗夏普 1 至 3 号</translation>
  </message>
  <message>
    <source>C; d is the mean</source>
    <translation>C；d 为平均直径</translation>
  </message>
  <message>
    <source>CHECK</source>
    <translation>待确认</translation>
  </message>
  <message>
    <source>Calculated</source>
    <translation>计算值</translation>
  </message>
  <message>
    <source>Cancelled before it was finished</source>
    <translation>完成前已取消</translation>
  </message>
  <message>
    <source>Cannot read {!r} in {!r}: write a size and its tolerance, as in 52H7, 52H7/g6 or 40 ±0.1</source>
    <translation>无法识别 {1!r} 中的 {0!r}：请写出尺寸及其公差，如 52H7、52H7/g6 或 40 ±0.1</translation>
  </message>
  <message>
    <source>Cannot read {!r} in {!r}: write plain digits and decimal fractions</source>
    <translation>无法识别 {1!r} 中的 {0!r}：请使用普通数字和小数</translation>
  </message>
  <message>
    <source>Cannot read {}: {}</source>
    <translation>无法读取 {0}：{1}</translation>
  </message>
  <message>
    <source>Cannot save a copy of {}: {}</source>
    <translation>无法保存 {} 的副本：{}</translation>
  </message>
  <message>
    <source>Cannot show {}: it is broken</source>
    <translation>无法显示 {0}：它已失效</translation>
  </message>
  <message>
    <source>Cannot show {}: its face is lost, or in no view</source>
    <translation>无法显示 {0}：它的面已丢失，或不在任何视图中</translation>
  </message>
  <message>
    <source>Cannot write {}: TechDraw has made nothing of {}</source>
    <translation>无法写入 {0}：工程图未生成 {1} 的任何内容</translation>
  </message>
  <message>
    <source>Cannot write {}: TechDraw prints pages only in FreeCAD's GUI</source>
    <translation>无法写入 {}：TechDraw 只能在 FreeCAD 图形界面中输出图纸页</translation>
  </message>
  <message>
    <source>Cannot write {}: a drawing's name ends in .pdf, .svg or .dxf</source>
    <translation>无法写入 {}：图纸的文件名应以 .pdf、.svg 或 .dxf 结尾</translation>
  </message>
  <message>
    <source>Cannot write {}: a report's name ends in {}</source>
    <translation>无法写入 {}：报告的文件名应以 {} 结尾</translation>
  </message>
  <message>
    <source>Cannot write {}: it is a folder or a device</source>
    <translation>无法写入 {}：它是文件夹或设备</translation>
  </message>
  <message>
    <source>Cannot write {}: it is read-only</source>
    <translation>无法写入 {}：文件为只读</translation>
  </message>
  <message>
    <source>Cannot write {}: its folder is read-only or missing</source>
    <translation>无法写入 {}：所在文件夹为只读或不存在</translation>
  </message>
  <message>
    <source>Cannot write {}: there is no folder {}</source>
    <translation>无法写入 {}：文件夹 {} 不存在</translation>
  </message>
  <message>
    <source>Cannot write {}: {}</source>
    <translation>无法写入 {}：{}</translation>
  </message>
  <message>
    <source>Carries</source>
    <translation>可传递</translation>
  </message>
  <message>
    <source>Chain name</source>
    <translation>尺寸链名称</translation>
  </message>
  <message>
    <source>Chance of clearance {}</source>
    <translation>出现间隙的概率 {0}</translation>
  </message>
  <message>
    <source>Checked by</source>
    <translation>审核</translation>
  </message>
  <message>
    <source>Choose the bearing's ring</source>
    <translation>请选择轴承的套圈</translation>
  </message>
  <message>
    <source>Choosing views</source>
    <translation>正在选择视图</translation>
  </message>
  <message>
    <source>Class</source>
    <translation>公差带</translation>
  </message>
  <message>
    <source>Class {} covers {} up to {}, so {} needs a frame</source>
    <translation>{0} 级的{1}适用至 {2}，因此 {3} 需要用框格注出</translation>
  </message>
  <message>
    <source>Class {} has no value for {}: it needs a frame</source>
    <translation>{0} 级没有{1}的数值：需要用框格注出</translation>
  </message>
  <message>
    <source>Clearance</source>
    <translation>间隙</translation>
  </message>
  <message>
    <source>Clearance at 20 °C</source>
    <translation>20 °C 时的间隙</translation>
  </message>
  <message>
    <source>Clearance at {} °C: {}</source>
    <translation>{0} °C 时的间隙：{1}</translation>
  </message>
  <message>
    <source>Clearance of {}</source>
    <translation>{0} 的间隙</translation>
  </message>
  <message>
    <source>Clearance to meet</source>
    <translation>应满足的间隙</translation>
  </message>
  <message>
    <source>Clearance {}</source>
    <translation>间隙 {0}</translation>
  </message>
  <message>
    <source>Clearance {} at {} °C</source>
    <translation>{1} °C 时间隙 {0}</translation>
  </message>
  <message>
    <source>Clearance, {}</source>
    <translation>间隙（{}）</translation>
  </message>
  <message>
    <source>Close the open task first, to edit this.</source>
    <translation>请先关闭当前任务，再编辑此项。</translation>
  </message>
  <message>
    <source>Closed gap</source>
    <translation>贴合的间隙</translation>
  </message>
  <message>
    <source>Closing link</source>
    <translation>封闭环</translation>
  </message>
  <message>
    <source>Closing link at 20 °C</source>
    <translation>20 °C 时的封闭环</translation>
  </message>
  <message>
    <source>Complete the stack-up first</source>
    <translation>请先完成尺寸链</translation>
  </message>
  <message>
    <source>Compliance w</source>
    <translation>柔度 w</translation>
  </message>
  <message>
    <source>Cone</source>
    <translation>圆锥</translation>
  </message>
  <message>
    <source>Cone angle</source>
    <translation>圆锥角</translation>
  </message>
  <message>
    <source>Cone fits</source>
    <translation>圆锥配合</translation>
  </message>
  <message>
    <source>Cones</source>
    <translation>圆锥</translation>
  </message>
  <message>
    <source>Contribution</source>
    <translation>贡献率</translation>
  </message>
  <message>
    <source>Control</source>
    <translation>标注</translation>
  </message>
  <message>
    <source>Converted</source>
    <translation>换算值</translation>
  </message>
  <message>
    <source>Copies of GB/T 1957 disagree on IT{} over {} up to {}: take these gauges from the standard itself</source>
    <translation>GB/T 1957 的各副本在大于 {1} 至 {2} 的 IT{0} 上不一致：这些量规请查标准原文</translation>
  </message>
  <message>
    <source>Corrected</source>
    <translation>已更正</translation>
  </message>
  <message>
    <source>Cost</source>
    <translation>成本</translation>
  </message>
  <message>
    <source>Counts {} equal features, which no longer agree. Annotate again</source>
    <translation>标注了 {0} 个相同要素，但它们已不再一致。请重新标注</translation>
  </message>
  <message>
    <source>Cp must be above 0, not {}</source>
    <translation>Cp 必须大于 0，现为 {0}</translation>
  </message>
  <message>
    <source>Cpk lies between {} and {}: {}</source>
    <translation>Cpk 应在 {0} 至 {1} 之间：{2}</translation>
  </message>
  <message>
    <source>Cpk {:g}</source>
    <translation>Cpk {0:g}</translation>
  </message>
  <message>
    <source>Date</source>
    <translation>日期</translation>
  </message>
  <message>
    <source>Datum distance Zp</source>
    <translation>基面距 Zp</translation>
  </message>
  <message>
    <source>Datum {}</source>
    <translation>基准 {0}</translation>
  </message>
  <message>
    <source>Datum {} is already {}. Choose another letter</source>
    <translation>基准 {0} 已是 {1}。请选择其他字母</translation>
  </message>
  <message>
    <source>Datum {} is named more than once</source>
    <translation>基准 {0} 被重复引用</translation>
  </message>
  <message>
    <source>Datum {} is this feature itself: refer it to another one</source>
    <translation>基准 {0} 就是此要素本身：请引用其他基准</translation>
  </message>
  <message>
    <source>Datum {} is {}.</source>
    <translation>基准 {0} 为 {1}。</translation>
  </message>
  <message>
    <source>Datum {} of {} does not meet datum {} of {}, so both are taken as true to the joint</source>
    <translation>{1} 的基准 {0} 与 {3} 的基准 {2} 不接触，因此假定二者相对结合面都没有误差</translation>
  </message>
  <message>
    <source>Datum {} of {} is another feature</source>
    <translation>{1} 的基准 {0} 是另一个要素</translation>
  </message>
  <message>
    <source>Datums, geometry and roughness</source>
    <translation>基准、几何公差和粗糙度</translation>
  </message>
  <message>
    <source>Designation</source>
    <translation>标注</translation>
  </message>
  <message>
    <source>Deviation</source>
    <translation>极限偏差</translation>
  </message>
  <message>
    <source>Deviation of the cone angle</source>
    <translation>圆锥角偏差</translation>
  </message>
  <message>
    <source>Deviations</source>
    <translation>极限偏差</translation>
  </message>
  <message>
    <source>Diagram of {}</source>
    <translation>{0} 的尺寸链图</translation>
  </message>
  <message>
    <source>Diameter</source>
    <translation>直径</translation>
  </message>
  <message>
    <source>Diameter or width</source>
    <translation>直径或宽度</translation>
  </message>
  <message>
    <source>Direction</source>
    <translation>方向</translation>
  </message>
  <message>
    <source>Displacement Ea, {}</source>
    <translation>轴向位移 Ea，{0}</translation>
  </message>
  <message>
    <source>Displacement gives clearance or interference, never a transition fit</source>
    <translation>位移只能形成间隙或过盈配合，不能形成过渡配合</translation>
  </message>
  <message>
    <source>Distribution</source>
    <translation>分布</translation>
  </message>
  <message>
    <source>Distribution at 20 °C</source>
    <translation>20 °C 时的分布</translation>
  </message>
  <message>
    <source>Distribution at 20 °C, and the limits</source>
    <translation>20 °C 时的分布及极限</translation>
  </message>
  <message>
    <source>Distribution of {}</source>
    <translation>{} 的分布</translation>
  </message>
  <message>
    <source>Do not inspect. {}</source>
    <translation>请勿检验。{}</translation>
  </message>
  <message>
    <source>Does not show the model's boxed {}</source>
    <translation>未显示模型中带方框的 {0}</translation>
  </message>
  <message>
    <source>Does not show the model's plain {}</source>
    <translation>未显示模型中不带公差的 {0}</translation>
  </message>
  <message>
    <source>Does not show the model's plain ⌀{}</source>
    <translation>未显示模型中不带公差的 ⌀{0}</translation>
  </message>
  <message>
    <source>Does not show the model's {}</source>
    <translation>未显示模型中的 {0}</translation>
  </message>
  <message>
    <source>Does not show the model's {}{}: {}</source>
    <translation>未显示模型中的 {}{}：{}</translation>
  </message>
  <message>
    <source>Drawing {}</source>
    <translation>正在绘制 {0}</translation>
  </message>
  <message>
    <source>Drive-up</source>
    <translation>压入行程</translation>
  </message>
  <message>
    <source>Equal holes of {} without such a tolerance: {}. Select them together with the pattern's holes, and attach the tolerance again</source>
    <translation>{} 上没有此类公差的相同孔：{} 个。请将它们与该孔组的孔一起选中，然后重新添加公差</translation>
  </message>
  <message>
    <source>Equal pins of {} without such a tolerance: {}. Select them together with the pattern's pins, and attach the tolerance again</source>
    <translation>{} 上没有此类公差的相同销：{} 个。请将它们与该组的销一起选中，然后重新添加公差</translation>
  </message>
  <message>
    <source>Evaluation length</source>
    <translation>评定长度</translation>
  </message>
  <message>
    <source>Even with {} groups, {}. Centre the mean clearance on the requirement{}</source>
    <translation>即使分为 {0} 组，仍有 {1}。请使平均间隙位于要求范围的中间{2}</translation>
  </message>
  <message>
    <source>Every link is fixed or measured</source>
    <translation>所有组成环均已固定或为实测值</translation>
  </message>
  <message>
    <source>Exact</source>
    <comment>distribution</comment>
    <translation>精确分布</translation>
  </message>
  <message>
    <source>Exact {}</source>
    <translation>理论正确尺寸 {}</translation>
  </message>
  <message>
    <source>Exactly</source>
    <translation>完全一致</translation>
  </message>
  <message>
    <source>Expansion</source>
    <translation>线膨胀系数</translation>
  </message>
  <message>
    <source>Exported as</source>
    <translation>导出时的标注</translation>
  </message>
  <message>
    <source>FAIL</source>
    <translation>不合格</translation>
  </message>
  <message>
    <source>FAILS</source>
    <translation>不合格</translation>
  </message>
  <message>
    <source>Face{} and Face{} of {}</source>
    <translation>{2} 的 Face{0} 和 Face{1}</translation>
  </message>
  <message>
    <source>Face{} and Face{} of {} are parallel, so there is no angle between them</source>
    <translation>{2} 的 Face{0} 与 Face{1} 平行，两者之间没有夹角</translation>
  </message>
  <message>
    <source>Face{} of {}</source>
    <translation>{1} 的 Face{0}</translation>
  </message>
  <message>
    <source>Face{} of {} is a wall of {}. State one of these sizes, or select both walls</source>
    <translation>{1} 的 Face{0} 同时是 {2} 的侧面。请写明其中一个尺寸，或选择两个侧面</translation>
  </message>
  <message>
    <source>Face{} of {} is flat. Select a hole or a shaft, or two faces for a distance</source>
    <translation>{1} 的 Face{0} 是平面。请选择孔或轴，或选择两个面来标注距离</translation>
  </message>
  <message>
    <source>Face{} of {} is not a face of {}</source>
    <translation>{1} 的 Face{0} 不是 {2} 的面</translation>
  </message>
  <message>
    <source>Face{} of {} is threaded, and a thread takes no tolerance of size and no fit</source>
    <translation>{1} 的 Face{0} 带螺纹，螺纹不能添加尺寸公差或配合</translation>
  </message>
  <message>
    <source>Failed</source>
    <translation>不合格</translation>
  </message>
  <message>
    <source>Fails</source>
    <translation>不合格</translation>
  </message>
  <message>
    <source>Fails to recompute in {}: {}. No part is built from it</source>
    <translation>在 {0} 中重新计算失败：{1}。没有零件由它构建</translation>
  </message>
  <message>
    <source>Fails to recompute: {}</source>
    <translation>重新计算失败：{0}</translation>
  </message>
  <message>
    <source>Fastener F</source>
    <translation>紧固件 F</translation>
  </message>
  <message>
    <source>Feature</source>
    <translation>要素</translation>
  </message>
  <message>
    <source>File</source>
    <translation>文件</translation>
  </message>
  <message>
    <source>Fill in: {}</source>
    <translation>请填写：{0}</translation>
  </message>
  <message>
    <source>Finding holes and shafts</source>
    <translation>正在查找孔和轴</translation>
  </message>
  <message>
    <source>Finding parts</source>
    <translation>正在查找零件</translation>
  </message>
  <message>
    <source>First: the {}</source>
    <translation>先加工件：{0}</translation>
  </message>
  <message>
    <source>Fit</source>
    <translation>配合</translation>
  </message>
  <message>
    <source>Fit table</source>
    <translation>配合表</translation>
  </message>
  <message>
    <source>Fit tolerance</source>
    <translation>配合公差</translation>
  </message>
  <message>
    <source>Fits</source>
    <translation>配合</translation>
  </message>
  <message>
    <source>Fits that will do</source>
    <translation>可用的配合</translation>
  </message>
  <message>
    <source>Fixed</source>
    <translation>固定</translation>
  </message>
  <message>
    <source>Float of {} in {}</source>
    <translation>{0} 在 {1} 中的浮动</translation>
  </message>
  <message>
    <source>For a stationary load the standard lists f6, g6, h6 and j6 alike. The choice by whether the ring slides is a handbook's</source>
    <translation>对于固定载荷，标准同时列出了 f6、g6、h6 和 j6。按套圈是否移动来选择，依据的是手册</translation>
  </message>
  <message>
    <source>For this load {} gives a ⌀{} {} {}, not {}</source>
    <translation>在此载荷下，{0} 对 ⌀{1} {2}规定的是 {3}，而不是 {4}</translation>
  </message>
  <message>
    <source>Form tolerance t</source>
    <translation>形状公差 t</translation>
  </message>
  <message>
    <source>Formula</source>
    <translation>公式</translation>
  </message>
  <message>
    <source>Found no clear place on the sheet. Move it, or use a larger sheet</source>
    <translation>图纸上没有空位可放。请移动它，或使用更大的图纸</translation>
  </message>
  <message>
    <source>Frames that name {} will name {}.</source>
    <translation>引用 {0} 的公差框格将改为引用 {1}。</translation>
  </message>
  <message>
    <source>FreeCAD did not tell whether the model had unsaved changes</source>
    <translation>FreeCAD 未告知模型是否有未保存的更改</translation>
  </message>
  <message>
    <source>FreeCAD has no {} landscape template in {}</source>
    <translation>FreeCAD 在 {1} 中没有 {0} 横向模板</translation>
  </message>
  <message>
    <source>FreeCAD has printed a PDF of a kind that cannot be read back</source>
    <translation>FreeCAD 输出的这种 PDF 无法重新读取</translation>
  </message>
  <message>
    <source>FreeCAD has written an SVG file that is not XML: {}</source>
    <translation>FreeCAD 写出的 SVG 文件不是 XML：{0}</translation>
  </message>
  <message>
    <source>Friction μ</source>
    <translation>摩擦因数 μ</translation>
  </message>
  <message>
    <source>From</source>
    <comment>range</comment>
    <translation>从</translation>
  </message>
  <message>
    <source>From</source>
    <comment>source</comment>
    <translation>依据</translation>
  </message>
  <message>
    <source>From 2 to {} measurements are needed: {}</source>
    <translation>需要 2 至 {0} 个实测值：{1}</translation>
  </message>
  <message>
    <source>From the series</source>
    <translation>按数系取值</translation>
  </message>
  <message>
    <source>From {}</source>
    <comment>a view from above</comment>
    <translation>从{}看</translation>
  </message>
  <message>
    <source>GB/T 11334 covers tapers from 1:3 to 1:500 and lengths from {} to {}. These figures are geometry only</source>
    <translation>GB/T 11334 适用于锥度 1:3 至 1:500、长度 {} 至 {}。以下数值仅为几何计算结果</translation>
  </message>
  <message>
    <source>GB/T 11334 has angle grades</source>
    <translation>GB/T 11334 的圆锥角公差等级</translation>
  </message>
  <message>
    <source>GB/T 11334 has angle grades for cones from {} to {} long, not for {}</source>
    <translation>GB/T 11334 的圆锥角公差等级适用于长度 {0} 至 {1} 的圆锥，不含 {2}</translation>
  </message>
  <message>
    <source>GB/T 11334 has the grades AT1 to AT12, not AT{}</source>
    <translation>GB/T 11334 的公差等级为 AT1 至 AT12，没有 AT{0}</translation>
  </message>
  <message>
    <source>GB/T 12360 has fits</source>
    <translation>GB/T 12360 的配合</translation>
  </message>
  <message>
    <source>GB/T 12360 has fits up to ⌀{} and from {} to {} long, not for ⌀{} × {}</source>
    <translation>GB/T 12360 的配合适用于直径至 ⌀{}、长度 {} 至 {}，不适用于 ⌀{} × {}</translation>
  </message>
  <message>
    <source>GB/T 157 lists the {} tapers {}, not {}</source>
    <translation>GB/T 157 列出的 {0} 锥度为 {1}，没有 {2}</translation>
  </message>
  <message>
    <source>GB/T 1957 covers the standard grades IT6 to IT16 up to {}, and so not {}</source>
    <translation>GB/T 1957 适用于至 {0} 的标准公差等级 IT6 至 IT16，因此不含 {1}</translation>
  </message>
  <message>
    <source>GB/T 275-1993 covers {} bearings of the classes normal and {}, not {}</source>
    <translation>GB/T 275-1993 适用于普通级和 {1} 级的{0}轴承，不含 {2} 级</translation>
  </message>
  <message>
    <source>GB/T 275-1993 gives no {} class for {} bearings under {} load{}. Ask the bearing's maker</source>
    <translation>GB/T 275-1993 未规定{1}轴承在{2}载荷下的{0}公差带{3}。请咨询轴承制造商</translation>
  </message>
  <message>
    <source>GB/T 275-1993 has sleeves for radial bearings only</source>
    <translation>GB/T 275-1993 中的紧定套和退卸套仅用于向心轴承</translation>
  </message>
  <message>
    <source>GB/T 3177 covers IT6 to IT18, but {} is finer than IT6 ({})</source>
    <translation>GB/T 3177 适用于 IT6 至 IT18，但 {0} 的精度高于 IT6（{1}）</translation>
  </message>
  <message>
    <source>GB/T 3177 covers sizes over {} up to {}, not {}</source>
    <translation>GB/T 3177 适用于大于 {} 至 {} 的尺寸，不适用于 {}</translation>
  </message>
  <message>
    <source>GB/T 5371-2004; assembly by JB/T 5000.10-2007</source>
    <translation>GB/T 5371-2004；装配按 JB/T 5000.10-2007</translation>
  </message>
  <message>
    <source>GO worn out at</source>
    <translation>通规磨损极限</translation>
  </message>
  <message>
    <source>Gauge tolerance T</source>
    <translation>量规公差 T</translation>
  </message>
  <message>
    <source>General flatness</source>
    <translation>未注平面度</translation>
  </message>
  <message>
    <source>General run-out</source>
    <translation>未注圆跳动</translation>
  </message>
  <message>
    <source>General tolerances</source>
    <translation>一般公差</translation>
  </message>
  <message>
    <source>General {} does not depend on the tolerance of the size</source>
    <translation>未注{0}与尺寸公差无关</translation>
  </message>
  <message>
    <source>General {} needs the tolerance of the size</source>
    <translation>未注{0}需要尺寸公差</translation>
  </message>
  <message>
    <source>Geometric tolerances</source>
    <translation>几何公差</translation>
  </message>
  <message>
    <source>Give a clearance or an interference, not both</source>
    <translation>间隙和过盈只能给出其一</translation>
  </message>
  <message>
    <source>Give a range, or choose a purpose</source>
    <translation>请给出范围，或选择用途</translation>
  </message>
  <message>
    <source>Give both cones one diameter, and the distance between their datums</source>
    <translation>请为两个圆锥给出同一直径，并给出基面距</translation>
  </message>
  <message>
    <source>Give both dx and dy, even if one is 0</source>
    <translation>请同时给出 dx 和 dy，即使其中一个为 0</translation>
  </message>
  <message>
    <source>Give the bearing's bore, its outside diameter, or both</source>
    <translation>请给出轴承的内径、外径或两者</translation>
  </message>
  <message>
    <source>Give the bearing's load Pr and rating Cr, or the load level</source>
    <translation>请给出轴承的载荷 Pr 和额定载荷 Cr，或载荷大小</translation>
  </message>
  <message>
    <source>Give the coefficient of friction: there is no confirmed value for {} on {}, {}</source>
    <translation>请给出摩擦因数：{0} 对 {1}（{2}）没有经核实的数值</translation>
  </message>
  <message>
    <source>Give the deviation or dx and dy, not both</source>
    <translation>请给出误差值，或给出 dx 和 dy，不要同时给出</translation>
  </message>
  <message>
    <source>Give the frame's tolerance, or the modifier E for an envelope</source>
    <translation>请给出框格的公差值，或用修饰符 E 表示包容要求</translation>
  </message>
  <message>
    <source>Give the load and the rating, or the load level, but not both</source>
    <translation>请给出载荷和额定载荷，或给出载荷大小，二者只选其一</translation>
  </message>
  <message>
    <source>Give the number of groups, or a required clearance</source>
    <translation>请给出分组数或要求的间隙</translation>
  </message>
  <message>
    <source>Give the sleeve a clearance fit, such as G7/h7</source>
    <translation>请为中间套选用间隙配合，如 G7/h7</translation>
  </message>
  <message>
    <source>Give the sleeve's bore in mm</source>
    <translation>请给出中间套的内径，以 mm 计</translation>
  </message>
  <message>
    <source>Give the tolerance of one shim, as a length of 0 or more</source>
    <translation>请给出单个垫片的公差，其值不小于 0</translation>
  </message>
  <message>
    <source>Give the torque in N·m or the axial force in N, or both</source>
    <translation>请给出转矩（N·m）、轴向力（N）或两者</translation>
  </message>
  <message>
    <source>Give the {}'s thermal expansion to get the temperature for {}</source>
    <translation>请给出{0}的线膨胀系数，以求得 {1} 所需的温度</translation>
  </message>
  <message>
    <source>Give the {}: the model shows no closed ring there</source>
    <translation>请给出{0}：模型在该处没有封闭的圆环</translation>
  </message>
  <message>
    <source>Give {}</source>
    <translation>请给出{0}</translation>
  </message>
  <message>
    <source>Give {} in {}</source>
    <translation>请给出{}（单位 {}）</translation>
  </message>
  <message>
    <source>H with {}</source>
    <translation>H 配 {0}</translation>
  </message>
  <message>
    <source>Half zone</source>
    <translation>半公差</translation>
  </message>
  <message>
    <source>Has an empty shape. Recompute, repair or delete it</source>
    <translation>形状为空。请重新计算、修复或删除它</translation>
  </message>
  <message>
    <source>Heat the hub to</source>
    <translation>轮毂加热至</translation>
  </message>
  <message>
    <source>Held: {}</source>
    <translation>保持不变：{0}</translation>
  </message>
  <message>
    <source>Hole</source>
    <translation>孔</translation>
  </message>
  <message>
    <source>Hole lower</source>
    <translation>孔下偏差</translation>
  </message>
  <message>
    <source>Hole nominal</source>
    <translation>孔公称尺寸</translation>
  </message>
  <message>
    <source>Hole upper</source>
    <translation>孔上偏差</translation>
  </message>
  <message>
    <source>Hole {}</source>
    <translation>孔 {}</translation>
  </message>
  <message>
    <source>How the tolerance of a size is written</source>
    <translation>尺寸公差的注法</translation>
  </message>
  <message>
    <source>How the two classes of a fit are written</source>
    <translation>配合中两个公差带代号的注法</translation>
  </message>
  <message>
    <source>Hub</source>
    <translation>轮毂</translation>
  </message>
  <message>
    <source>Hub grows by</source>
    <translation>轮毂外径扩大量</translation>
  </message>
  <message>
    <source>Hub stress</source>
    <translation>轮毂应力</translation>
  </message>
  <message>
    <source>ISO 286 ends at {}, and its extension at {}</source>
    <translation>ISO 286 止于 {0}，其扩展止于 {1}</translation>
  </message>
  <message>
    <source>ISO 286 ends at {}. These limits come from a Chinese extension, JB/ZQ 4006, with no second source for its deviations: state them on the drawing.</source>
    <translation>ISO 286 止于 {0}。这些极限值来自中国的扩展标准 JB/ZQ 4006，其偏差没有第二来源可核对：请在图样上注出数值。</translation>
  </message>
  <message>
    <source>ISO 286 has no deviation {!r}: it has {} for shafts, and the same in capitals for holes</source>
    <translation>ISO 286 没有基本偏差 {0!r}：轴为 {1}，孔为相应的大写字母</translation>
  </message>
  <message>
    <source>ISO 286 has no grade {!r}: its grades are 01, 0 and 1 to 18</source>
    <translation>ISO 286 没有公差等级 {0!r}：其等级为 01、0 和 1 至 18</translation>
  </message>
  <message>
    <source>ISO 286 needs a size above 0</source>
    <translation>ISO 286 要求尺寸大于 0</translation>
  </message>
  <message>
    <source>ISO 370 covers tolerances from {} to below {} {}, not {}</source>
    <translation>ISO 370 适用于 {0} 至小于 {1} {2} 的公差，不含 {3}</translation>
  </message>
  <message>
    <source>IT1 to IT5 are provisional over {}.</source>
    <translation>大于 {0} 时，IT1 至 IT5 为试行值。</translation>
  </message>
  <message>
    <source>IT14 to IT18 exist only over {}</source>
    <translation>IT14 至 IT18 仅用于大于 {0} 的尺寸</translation>
  </message>
  <message>
    <source>IT{} exists only up to {}</source>
    <translation>IT{0} 仅用于至 {1} 的尺寸</translation>
  </message>
  <message>
    <source>If the link {} is the sheet's thickness, declare the stock's tolerance for it</source>
    <translation>若组成环 {0} 是板厚，请为其注出板材的公差</translation>
  </message>
  <message>
    <source>In millimetres. Interference is negative clearance. Shaded cells may be edited.</source>
    <translation>单位为毫米。过盈表示为负间隙。带底色的单元格可以编辑。</translation>
  </message>
  <message>
    <source>In operation each part has one temperature throughout, and expands freely and linearly.</source>
    <translation>工作时每个零件温度均匀，且自由地线性膨胀。</translation>
  </message>
  <message>
    <source>In the final position</source>
    <translation>终止位置</translation>
  </message>
  <message>
    <source>In the model {} is not {} datum {}</source>
    <translation>模型中 {0} 与基准 {2} 不{1}</translation>
  </message>
  <message>
    <source>In {} either part could be made first: say which</source>
    <translation>{0} 中孔和轴都可以作为先加工件：请指定</translation>
  </message>
  <message>
    <source>In {}, the hole comes first and takes capitals, and the shaft takes small letters. Did you mean {}?</source>
    <translation>在 {0} 中，孔应在前并用大写字母，轴用小写字母。是否应为 {1}？</translation>
  </message>
  <message>
    <source>Inner cone {}</source>
    <translation>内圆锥 {}</translation>
  </message>
  <message>
    <source>Inner ring of {}</source>
    <translation>{0} 的内圈</translation>
  </message>
  <message>
    <source>Inspected by</source>
    <translation>检验员</translation>
  </message>
  <message>
    <source>Inspection</source>
    <translation>检验记录</translation>
  </message>
  <message>
    <source>Inspection sheet</source>
    <translation>检验记录表</translation>
  </message>
  <message>
    <source>Inspection sheet: {}</source>
    <translation>检验记录表：{}</translation>
  </message>
  <message>
    <source>Instrument, {} µm</source>
    <translation>计量器具，{0} µm</translation>
  </message>
  <message>
    <source>Interference allowed</source>
    <translation>许用过盈</translation>
  </message>
  <message>
    <source>Interference fits go up to {}, not {}</source>
    <translation>过盈配合适用至 {0}，不含 {1}</translation>
  </message>
  <message>
    <source>Interference needed</source>
    <translation>所需过盈</translation>
  </message>
  <message>
    <source>Interference {}</source>
    <translation>过盈 {0}</translation>
  </message>
  <message>
    <source>Interferes by up to {}{}. It would pass with {}</source>
    <translation>最大干涉 {0}{1}。如此即可合格：{2}</translation>
  </message>
  <message>
    <source>Is over-dimensioned: {} follows from {}</source>
    <translation>尺寸标注多余：{0} 可由 {1} 得出</translation>
  </message>
  <message>
    <source>Is scaled, so the tolerances of {} do not apply to it</source>
    <translation>已缩放，因此 {0} 的公差对它不适用</translation>
  </message>
  <message>
    <source>It becomes {}</source>
    <translation>它将变为 {0}</translation>
  </message>
  <message>
    <source>It could stand for any of {} sizes that lie on the same lines. Use Attach tolerance</source>
    <translation>有 {0} 个尺寸位于相同的线上，它可能表示其中任何一个。请使用“添加公差”</translation>
  </message>
  <message>
    <source>It counts {} distances, and nothing says which the others are</source>
    <translation>它标注了 {0} 处距离，但无法确定其余各处</translation>
  </message>
  <message>
    <source>It counts {}, and stands for {} equal features</source>
    <translation>它标注的数量为 {0}，却表示 {1} 个相同要素</translation>
  </message>
  <message>
    <source>It counts {}, but there are {} like {}</source>
    <translation>它标注的数量为 {0}，但与 {2} 相同的共有 {1} 个</translation>
  </message>
  <message>
    <source>It is damaged: its property {} holds a value that cannot be used</source>
    <translation>它已损坏：属性 {0} 的值无法使用</translation>
  </message>
  <message>
    <source>It is damaged: its property {} is missing</source>
    <translation>它已损坏：缺少属性 {0}</translation>
  </message>
  <message>
    <source>It is exact, but {} gives it a tolerance. Delete one</source>
    <translation>它是理论正确尺寸，但 {0} 为它规定了公差。请删除其中之一</translation>
  </message>
  <message>
    <source>It is for {} °C, but {} is for {} °C. Press OK in Temperatures to give both the same</source>
    <translation>它用于 {0} °C，但 {1} 用于 {2} °C。请在“温度”中单击“确定”，使两者一致</translation>
  </message>
  <message>
    <source>It is matched, so its {} cannot be in a pattern</source>
    <translation>它是配制配合，因此其{}不能属于成组要素</translation>
  </message>
  <message>
    <source>It is matched, so its {} needs a tolerance in this document that serves no other fit</source>
    <translation>它是配制配合，因此其{0}需要在本文档中有一个不用于其他配合的公差</translation>
  </message>
  <message>
    <source>It is not attached to a view of a part</source>
    <translation>它未关联到零件的视图</translation>
  </message>
  <message>
    <source>It is not clear which occurrence of {} is meant</source>
    <translation>无法确定指的是 {0} 的哪个实例</translation>
  </message>
  <message>
    <source>It is on the same face as No. {}</source>
    <translation>它与第 {} 个位于同一个面上</translation>
  </message>
  <message>
    <source>It is on {}, but the pattern is on {}</source>
    <translation>它在 {} 上，但成组要素在 {} 上</translation>
  </message>
  <message>
    <source>It is theoretically exact</source>
    <translation>它是理论正确尺寸</translation>
  </message>
  <message>
    <source>It leaves the pattern {}</source>
    <translation>它将退出成组要素 {}</translation>
  </message>
  <message>
    <source>It may slip: the load needs over {} of interference, and the least is {}</source>
    <translation>可能打滑：载荷要求过盈大于 {0}，而最小过盈为 {1}</translation>
  </message>
  <message>
    <source>It measures ⌀{}, but the pattern is ⌀{}</source>
    <translation>其尺寸为 ⌀{}，但成组要素为 ⌀{}</translation>
  </message>
  <message>
    <source>It must be one number with its unit</source>
    <translation>它必须是一个带单位的数</translation>
  </message>
  <message>
    <source>It must line up with a diameter of its cone. Give the cone a tolerance</source>
    <translation>它须与其圆锥的某个直径对齐。请为圆锥添加公差</translation>
  </message>
  <message>
    <source>It needs a unit such as MPa</source>
    <translation>它需要单位，如 MPa</translation>
  </message>
  <message>
    <source>It needs a unit such as µm/m/K</source>
    <translation>它需要单位，如 µm/m/K</translation>
  </message>
  <message>
    <source>It prints {}, but {}{} is {}</source>
    <translation>它标注为 {}，但 {}{} 应为 {}</translation>
  </message>
  <message>
    <source>It says {}, but the model gives {} {}</source>
    <translation>它标注为 {0}，但模型中 {1} 为 {2}</translation>
  </message>
  <message>
    <source>It says {}, but {} gives {} {}</source>
    <translation>它标注为 {0}，但 {1} 规定 {2} 为 {3}</translation>
  </message>
  <message>
    <source>It says {}, but {} is modelled thicker</source>
    <translation>它标注为 {0}，但模型中的 {1} 更粗</translation>
  </message>
  <message>
    <source>It says {}, but {} is tapped {}</source>
    <translation>它标注为 {0}，但 {1} 的螺纹为 {2}</translation>
  </message>
  <message>
    <source>It shows no tolerance any more, and the model keeps its own</source>
    <translation>它不再显示公差，模型保留自己的公差</translation>
  </message>
  <message>
    <source>It shows what the model has already</source>
    <translation>它显示的是模型中已有的内容</translation>
  </message>
  <message>
    <source>It stands for a cone. Change that in Choose fit, and annotate again</source>
    <translation>它表示一个圆锥。请在“选择配合”中修改，然后重新标注</translation>
  </message>
  <message>
    <source>It stands for a control. Attach a tolerance to the model instead</source>
    <translation>它表示一项几何要求。请改为在模型上添加公差</translation>
  </message>
  <message>
    <source>It states a fit, but the view has nothing that mates with {}</source>
    <translation>它标注了配合，但视图中没有与 {0} 相配的要素</translation>
  </message>
  <message>
    <source>It states a fit, with one pair of values that could be either side's</source>
    <translation>它标注了配合，但只有一对数值，无法确定属于孔还是轴</translation>
  </message>
  <message>
    <source>It was copied from a document that is checked at {} °C, but this one is not. Add that under Temperatures, or press OK there to go without</source>
    <translation>它复制自一个在 {0} °C 下检查的文档，但本文档不在该温度下检查。请在“温度”中添加该温度，或在那里按“确定”以不使用它</translation>
  </message>
  <message>
    <source>It was copied from a document with the general tolerance {}, but this one assumes the finer {}. Set the document's class under General tolerances in Choose fit</source>
    <translation>它复制自一般公差为 {0} 的文档，但本文档假定更精密的 {1}。请在“选择配合”的“一般公差”中设置文档的公差等级</translation>
  </message>
  <message>
    <source>Its added links make the gap {}, where the model measures {}</source>
    <translation>添加的组成环使间隙成为 {0}，而模型中为 {1}</translation>
  </message>
  <message>
    <source>Its datum {} is lost: re-attach that</source>
    <translation>其基准 {0} 已丢失：请重新关联该基准</translation>
  </message>
  <message>
    <source>Its datum {} is on more than one feature</source>
    <translation>其基准 {0} 位于多个要素上</translation>
  </message>
  <message>
    <source>Its deviations look like inches, but were read as millimetres</source>
    <translation>其偏差像是英寸值，但已按毫米读取</translation>
  </message>
  <message>
    <source>Its edges are gone, or are not those of a diameter or a distance</source>
    <translation>它的边已不存在，或不是直径或距离的边</translation>
  </message>
  <message>
    <source>Its face is neither cylindrical nor flat. Re-attach it to a hole, a shaft or a flat face</source>
    <translation>它的面既不是圆柱面，也不是平面。请将其重新关联到孔、轴或平面</translation>
  </message>
  <message>
    <source>Its face is not a cone</source>
    <translation>它的面不是圆锥面</translation>
  </message>
  <message>
    <source>Its file {} has the general tolerance {}, but this document assumes the finer {}. Give the part a class of its own</source>
    <translation>它的文件 {0} 的一般公差为 {1}，但本文档假定的是更精密的 {2}。请为该零件单独指定公差等级</translation>
  </message>
  <message>
    <source>Its form must also fit the maximum material size</source>
    <translation>其形状也不得超出最大实体边界</translation>
  </message>
  <message>
    <source>Its general tolerance is {}, but that of {} is {}. Set the document's class under General tolerances in Choose fit</source>
    <translation>它的一般公差为 {0}，但 {1} 的为 {2}。请在“选择配合”的“一般公差”中设置文档的公差等级</translation>
  </message>
  <message>
    <source>Its label has no clear place. Give the view more room, or move the label</source>
    <translation>其尺寸数字没有空位可放。请为视图留出更多空间，或移动尺寸数字</translation>
  </message>
  <message>
    <source>Its label stays where it was put, and runs into something there. Move it</source>
    <translation>其尺寸数字保持在原位置，并与其他内容重叠。请移动它</translation>
  </message>
  <message>
    <source>Its lines run along or past another feature of about its size, and it could be read as that one's. Move it, or add a detail or another view</source>
    <translation>其尺寸线或尺寸界线经过另一个大小相近的要素，可能被误读为该要素的尺寸。请移动它，或添加局部放大图或其他视图</translation>
  </message>
  <message>
    <source>Its operating temperatures cannot be used: {}</source>
    <translation>它的工作温度无法使用：{0}</translation>
  </message>
  <message>
    <source>Its own file is checked at {} °C, but this document is not. Add that under Temperatures if it applies here</source>
    <translation>它所在的文件在 {0} °C 下检查，但本文档没有。如果此处也适用，请在“温度”中添加</translation>
  </message>
  <message>
    <source>Its part is in {}, which is missing or is not linked to this document</source>
    <translation>它的零件位于 {0}，该文件缺失或未链接到本文档</translation>
  </message>
  <message>
    <source>Its part was deleted, or is in a file that is missing</source>
    <translation>其零件已被删除，或位于缺失的文件中</translation>
  </message>
  <message>
    <source>Its part was deleted, or its file is missing</source>
    <translation>其零件已被删除，或文件缺失</translation>
  </message>
  <message>
    <source>Its pinned path has lost a face of {}. {}</source>
    <translation>其锁定的路径丢失了 {0} 的一个面。{1}</translation>
  </message>
  <message>
    <source>Its pinned path is damaged. {}</source>
    <translation>其锁定的路径已损坏。{0}</translation>
  </message>
  <message>
    <source>Its pinned path passes {}, which is gone. {}</source>
    <translation>其锁定的路径经过 {0}，而它已不存在。{1}</translation>
  </message>
  <message>
    <source>Its tolerance TE</source>
    <translation>轴向位移公差 TE</translation>
  </message>
  <message>
    <source>Its tolerance is the model's, which stays as it was</source>
    <translation>其公差与模型一致，模型保持不变</translation>
  </message>
  <message>
    <source>Its two faces are no longer on one part</source>
    <translation>它的两个面已不在同一零件上</translation>
  </message>
  <message>
    <source>Its two holes do not lie one behind the other</source>
    <translation>它的两个孔没有前后对齐</translation>
  </message>
  <message>
    <source>Its two sides do not meet in any view</source>
    <translation>其两侧未在任何视图中相接</translation>
  </message>
  <message>
    <source>Its type is {}, and only diameters and distances are kept</source>
    <translation>其类型为 {0}，而只能保存直径和距离</translation>
  </message>
  <message>
    <source>Its typed links are damaged</source>
    <translation>其手动输入的组成环已损坏</translation>
  </message>
  <message>
    <source>Its view draws another feature of about its size on the same lines, and it could be read as that one's. Add a section or a view from the side</source>
    <translation>视图中另一个大小相近的要素与其轮廓线重合，可能被误读为该要素的尺寸。请添加剖视图或侧视图</translation>
  </message>
  <message>
    <source>Its view no longer shows {}. Annotate again</source>
    <translation>其视图不再显示 {0}。请重新标注</translation>
  </message>
  <message>
    <source>Its words {!r} are not adopted</source>
    <translation>其文字 {0!r} 不予采用</translation>
  </message>
  <message>
    <source>Its {} has left the pattern {}. Attach the fit again</source>
    <translation>其{}已不在成组要素 {} 中。请重新添加配合</translation>
  </message>
  <message>
    <source>Its {} is gone from {}, or changed beyond recognition</source>
    <translation>其{0}已从 {1} 上消失，或变化过大而无法识别</translation>
  </message>
  <message>
    <source>J exists only in grades 6 to 8, up to {}; JS exists in all</source>
    <translation>J 只有 6 至 8 级，且至 {0}；JS 各级都有</translation>
  </message>
  <message>
    <source>JB/ZQ 4006-2006 and GB 1800-79</source>
    <translation>JB/ZQ 4006-2006 和 GB 1800-79</translation>
  </message>
  <message>
    <source>Joint d × l</source>
    <translation>结合面 d × l</translation>
  </message>
  <message>
    <source>Joint {}</source>
    <translation>连接 {0}</translation>
  </message>
  <message>
    <source>Judged by</source>
    <translation>判据</translation>
  </message>
  <message>
    <source>K coarser than IT8 exists only up to {}</source>
    <translation>精度低于 IT8 的 K 仅用于至 {0} 的尺寸</translation>
  </message>
  <message>
    <source>Keep Updated was off, and is now on</source>
    <translation>“Keep Updated”原为关闭，现已开启</translation>
  </message>
  <message>
    <source>LOST: this stack-up was deleted</source>
    <translation>已丢失：此尺寸链已被删除</translation>
  </message>
  <message>
    <source>Lacks the model's Ⓔ. Annotate again</source>
    <translation>缺少模型中的 Ⓔ。请重新标注</translation>
  </message>
  <message>
    <source>Large diameter D</source>
    <translation>大端直径 D</translation>
  </message>
  <message>
    <source>Largest clearance</source>
    <translation>最大间隙</translation>
  </message>
  <message>
    <source>Largest deviation</source>
    <translation>最大误差</translation>
  </message>
  <message>
    <source>Least clearance</source>
    <translation>最小间隙</translation>
  </message>
  <message>
    <source>Leave the purpose out</source>
    <translation>请不要限定用途</translation>
  </message>
  <message>
    <source>Leaves out how far datum {} of {} lets the zones turn</source>
    <translation>未计入 {1} 的基准 {0} 允许公差带转动的量</translation>
  </message>
  <message>
    <source>Leaves out the frames of {}, which is scaled</source>
    <translation>未计入 {0} 的公差框格，因为它已缩放</translation>
  </message>
  <message>
    <source>Leaves out {}. A part with over {} faces and no tolerance or fit is slow to draw</source>
    <translation>未绘制 {}。面数超过 {} 且没有公差或配合的零件绘制很慢</translation>
  </message>
  <message>
    <source>Leaves out {}: a stack-up does not tilt an axis or a median plane</source>
    <translation>未计入 {0}：尺寸链不考虑轴线或中心平面的倾斜</translation>
  </message>
  <message>
    <source>Leaves out {}: {}</source>
    <translation>未计入 {0}：{1}</translation>
  </message>
  <message>
    <source>Length</source>
    <translation>长度</translation>
  </message>
  <message>
    <source>Length L</source>
    <translation>长度 L</translation>
  </message>
  <message>
    <source>Length or diameter</source>
    <translation>长度或直径</translation>
  </message>
  <message>
    <source>Lengthen the joint, or raise its diameter, friction or strength</source>
    <translation>请增大结合长度、结合直径、摩擦因数或强度</translation>
  </message>
  <message>
    <source>Lengths are in millimetres, and sizes hold at 20 °C. Interference is negative clearance.</source>
    <translation>长度单位为毫米，尺寸以 20 °C 为准。过盈表示为负间隙。</translation>
  </message>
  <message>
    <source>Lengths are in mm, angles in degrees. Only the nominal value follows edits.</source>
    <translation>长度单位为 mm，角度单位为度。只有公称值随修改更新。</translation>
  </message>
  <message>
    <source>Lengths without a unit are in millimetres, and sizes hold at 20 °C. Interference is negative clearance.</source>
    <translation>未注单位的长度以毫米计，尺寸以 20 °C 为准。过盈表示为负间隙。</translation>
  </message>
  <message>
    <source>Limits</source>
    <translation>极限值</translation>
  </message>
  <message>
    <source>Limits of size</source>
    <translation>极限尺寸</translation>
  </message>
  <message>
    <source>Link</source>
    <translation>组成环</translation>
  </message>
  <message>
    <source>Load Ft</source>
    <translation>传递力 Ft</translation>
  </message>
  <message>
    <source>Load level</source>
    <translation>载荷大小</translation>
  </message>
  <message>
    <source>Longer side</source>
    <translation>长边</translation>
  </message>
  <message>
    <source>Loop diagram of {}</source>
    <translation>{} 的尺寸链图</translation>
  </message>
  <message>
    <source>Loop diagram, not to scale</source>
    <translation>尺寸链图（不按比例）</translation>
  </message>
  <message>
    <source>Lower</source>
    <translation>下偏差</translation>
  </message>
  <message>
    <source>MF (a matched fit: attach it with Choose fit)</source>
    <translation>MF（配制配合：请用“选择配合”添加）</translation>
  </message>
  <message>
    <source>MF in {!r} marks a matched fit, whose limits depend on a measured size: use Matched fit in Choose fit, the command matched, or api.attach_matched_fit</source>
    <translation>{0!r} 中的 MF 表示配制配合，其极限取决于实测尺寸：请使用“选择配合”中的“配制配合”、命令 matched 或 api.attach_matched_fit</translation>
  </message>
  <message>
    <source>Made by a script from the open document, which may differ from the file with this hash.</source>
    <translation>由脚本根据已打开的文档生成，该文档可能与具有此哈希值的文件不同。</translation>
  </message>
  <message>
    <source>Make the {}</source>
    <translation>{0}加工至</translation>
  </message>
  <message>
    <source>Make {} {}: {}. The gap starts at {}</source>
    <translation>将 {0} 加工为 {1}：{2}。修配前间隙为 {3}</translation>
  </message>
  <message>
    <source>Makes {} theoretically exact. The value follows the model.</source>
    <translation>将 {0} 设为理论正确尺寸。其值随模型更新。</translation>
  </message>
  <message>
    <source>Matched fits are meant for sizes over {}</source>
    <translation>配制配合适用于大于 {0} 的尺寸</translation>
  </message>
  <message>
    <source>Matched: see its fit</source>
    <translation>配制：见其配合</translation>
  </message>
  <message>
    <source>Matched: the {}</source>
    <translation>配制件：{0}</translation>
  </message>
  <message>
    <source>Mates with {} {}, with no fit yet</source>
    <translation>与 {0} 相配（{1}），尚未指定配合</translation>
  </message>
  <message>
    <source>Max.</source>
    <translation>最大</translation>
  </message>
  <message>
    <source>Maximum</source>
    <translation>最大值</translation>
  </message>
  <message>
    <source>Mean drift</source>
    <translation>均值漂移</translation>
  </message>
  <message>
    <source>Mean shift</source>
    <translation>均值偏移</translation>
  </message>
  <message>
    <source>Mean shift {:g}</source>
    <translation>均值偏移 {:g}</translation>
  </message>
  <message>
    <source>Mean shift {}</source>
    <translation>均值偏移 {}</translation>
  </message>
  <message>
    <source>Mean {}</source>
    <translation>均值 {}</translation>
  </message>
  <message>
    <source>Measured</source>
    <comment>to fill in</comment>
    <translation>实测值</translation>
  </message>
  <message>
    <source>Measured size</source>
    <translation>实测尺寸</translation>
  </message>
  <message>
    <source>Measurements</source>
    <translation>实测值</translation>
  </message>
  <message>
    <source>Message</source>
    <translation>说明</translation>
  </message>
  <message>
    <source>Method {}</source>
    <translation>方法 {0}</translation>
  </message>
  <message>
    <source>Min.</source>
    <translation>最小</translation>
  </message>
  <message>
    <source>Minimum</source>
    <translation>最小值</translation>
  </message>
  <message>
    <source>Model a seat at its ring's nominal size</source>
    <translation>请按套圈的公称尺寸为配合面建模</translation>
  </message>
  <message>
    <source>Model: {}</source>
    <translation>模型：{0}</translation>
  </message>
  <message>
    <source>Modelled clearance G</source>
    <translation>模型间隙 G</translation>
  </message>
  <message>
    <source>Monte Carlo</source>
    <translation>蒙特卡洛</translation>
  </message>
  <message>
    <source>N coarser than IT8 exists only over {}</source>
    <translation>精度低于 IT8 的 N 仅用于大于 {0} 的尺寸</translation>
  </message>
  <message>
    <source>NO-GO gauge</source>
    <translation>止规</translation>
  </message>
  <message>
    <source>Name</source>
    <translation>名称</translation>
  </message>
  <message>
    <source>Near, not equal</source>
    <translation>接近但不相同</translation>
  </message>
  <message>
    <source>Nearest ISO {}</source>
    <translation>最接近的 ISO {0}</translation>
  </message>
  <message>
    <source>Nearest preferred size</source>
    <translation>最接近的优先尺寸</translation>
  </message>
  <message>
    <source>Nearly mates with {} {}, but {}</source>
    <translation>与 {0} 近似相配（{1}），但{2}</translation>
  </message>
  <message>
    <source>Needs a part from {}, which is missing</source>
    <translation>需要 {0} 中的零件，但该文件缺失</translation>
  </message>
  <message>
    <source>Neither face of {} is lost. Say which end to re-attach: 1 or 2</source>
    <translation>{} 的两个面均未丢失。请指明重新关联哪一端：1 或 2</translation>
  </message>
  <message>
    <source>New GO gauge</source>
    <translation>新制通规</translation>
  </message>
  <message>
    <source>No ISO class replaces it: keep the old limits</source>
    <translation>没有可替代的 ISO 公差带：请保留原极限</translation>
  </message>
  <message>
    <source>No dimension on {} has a tolerance that the model lacks.</source>
    <translation>{0} 上的尺寸没有模型中缺少的公差。</translation>
  </message>
  <message>
    <source>No fit will do: the load needs over {} of interference, the parts bear {}</source>
    <translation>没有可用的配合：载荷要求过盈大于 {0}，零件可承受 {1}</translation>
  </message>
  <message>
    <source>No font on this computer has some characters, so their codes are printed: {}. Install a font that has them, such as Noto Sans CJK for Chinese, and export again.</source>
    <translation>此计算机上没有字体包含某些字符，因此打印了其编码：{}。请安装包含这些字符的字体（中文可用 Noto Sans CJK），然后重新导出。</translation>
  </message>
  <message>
    <source>No font on this computer has the characters of a report in {!r}. Install one, such as Noto Sans CJK for Chinese, or write an HTML report</source>
    <translation>此计算机上没有字体包含 {!r} 报告所需的字符。请安装字体（中文可用 Noto Sans CJK），或导出 HTML 报告</translation>
  </message>
  <message>
    <source>No frame gives {} a tolerance. The general tolerance stands in for one here, but does not bind the shop</source>
    <translation>没有公差框格为 {0} 给出公差。此处以一般公差代替，但它对加工没有约束力</translation>
  </message>
  <message>
    <source>No gauges: {}</source>
    <translation>无量规：{0}</translation>
  </message>
  <message>
    <source>No hole, shaft, or two faces or axes of one part measure {} at its ends</source>
    <translation>其两端处没有尺寸为 {0} 的孔、轴或同一零件的两个面或轴线</translation>
  </message>
  <message>
    <source>No limits are required of it, so it cannot fail.</source>
    <translation>未规定要求的极限，因此不会判为不合格。</translation>
  </message>
  <message>
    <source>No link is free to change: each is fixed, measured or cancels out</source>
    <translation>没有可调整的组成环：各环均已固定、为实测值或相互抵消</translation>
  </message>
  <message>
    <source>No longer has the inspection sheet's number. Annotate again</source>
    <translation>与检验单中的编号不再一致。请重新标注</translation>
  </message>
  <message>
    <source>No longer says what the model says. Annotate again</source>
    <translation>与模型不再一致。请重新标注</translation>
  </message>
  <message>
    <source>No page shows it</source>
    <translation>没有图纸页显示它</translation>
  </message>
  <message>
    <source>No page shows its two parts fitted together</source>
    <translation>没有图纸页显示其两个零件的装配状态</translation>
  </message>
  <message>
    <source>No sampling length is given above {} {}</source>
    <translation>大于 {0} {1} 时未规定取样长度</translation>
  </message>
  <message>
    <source>No seat was found for the other ring of {}</source>
    <translation>未找到 {0} 另一套圈的配合面</translation>
  </message>
  <message>
    <source>No shaft was found in a hole</source>
    <translation>未找到装在孔中的轴</translation>
  </message>
  <message>
    <source>No shoulder of {} touches the ring, so none gets a run-out</source>
    <translation>{0} 没有与套圈接触的挡肩，因此不添加跳动公差</translation>
  </message>
  <message>
    <source>No stack-up closes the gap: in this direction {} has no contact with {}</source>
    <translation>没有尺寸链能封闭此间隙：在此方向上 {0} 与 {1} 没有接触</translation>
  </message>
  <message>
    <source>No tolerances were found, so nothing was checked</source>
    <translation>未找到公差，因此未作任何检查</translation>
  </message>
  <message>
    <source>No unit is written, so the size was read as millimetres</source>
    <translation>未写单位，因此按毫米读取</translation>
  </message>
  <message>
    <source>No view of its part has its size, with which it must line up. Add a section</source>
    <translation>它须与尺寸线对齐，但其零件的各视图中都没有该尺寸。请添加剖视图</translation>
  </message>
  <message>
    <source>No view shows it in true size. Add a view or a section in which its faces are edges</source>
    <translation>没有视图显示其真实大小。请添加使其各面积聚为线的视图或剖视图</translation>
  </message>
  <message>
    <source>No view shows it. Add a section through it, or a view along its axis or its faces</source>
    <translation>没有视图显示它。请添加通过它的剖视图，或沿其轴线或其面方向的视图</translation>
  </message>
  <message>
    <source>No view shows its face. Add a view or a section in which that is an edge</source>
    <translation>没有视图显示它的面。请添加一个视图或剖视图，使该面投影为边</translation>
  </message>
  <message>
    <source>No view shows its large end. Add a side view, or a section along its axis</source>
    <translation>没有视图显示其大端。请添加侧视图，或沿其轴线的剖视图</translation>
  </message>
  <message>
    <source>No {}-basis fit at {}</source>
    <translation>{1} 时没有基{0}制配合</translation>
  </message>
  <message>
    <source>No {}-basis {} fit at {}</source>
    <translation>{2} 时没有基{0}制 {1} 配合</translation>
  </message>
  <message>
    <source>No.</source>
    <translation>序号</translation>
  </message>
  <message>
    <source>No. {} of the pattern: {}</source>
    <translation>成组要素的第 {} 个：{}</translation>
  </message>
  <message>
    <source>Nominal</source>
    <translation>公称值</translation>
  </message>
  <message>
    <source>Nominal value</source>
    <translation>公称值</translation>
  </message>
  <message>
    <source>Nominal {}</source>
    <translation>公称值 {}</translation>
  </message>
  <message>
    <source>None</source>
    <translation>无</translation>
  </message>
  <message>
    <source>None of the tolerances finds its face on {}</source>
    <translation>没有任何公差在 {0} 上找到对应的面</translation>
  </message>
  <message>
    <source>Not bought</source>
    <translation>非外购件</translation>
  </message>
  <message>
    <source>Not saved</source>
    <translation>未保存</translation>
  </message>
  <message>
    <source>Not shown:</source>
    <translation>未显示：</translation>
  </message>
  <message>
    <source>Note</source>
    <translation>备注</translation>
  </message>
  <message>
    <source>Notes</source>
    <translation>提示</translation>
  </message>
  <message>
    <source>Nothing is lost. To move a part's tolerances, choose it</source>
    <translation>没有丢失的面。要移动某个零件的公差，请选择该零件</translation>
  </message>
  <message>
    <source>Nothing to check yet. Select a face and attach a tolerance.</source>
    <translation>还没有可检查的内容。请选择一个面并添加公差。</translation>
  </message>
  <message>
    <source>OK also stores {}.</source>
    <translation>单击“确定”还将保存 {0}。</translation>
  </message>
  <message>
    <source>OST system of fits, as of the late 1940s</source>
    <translation>OST 公差配合制（20 世纪 40 年代末）</translation>
  </message>
  <message>
    <source>Offset e</source>
    <translation>偏移 e</translation>
  </message>
  <message>
    <source>Oil pressure px</source>
    <translation>装拆油压 px</translation>
  </message>
  <message>
    <source>On any {}</source>
    <translation>任意 {} 长度上</translation>
  </message>
  <message>
    <source>On {}, {}</source>
    <translation>在 {} 上，{}</translation>
  </message>
  <message>
    <source>One shim serves every assembly</source>
    <translation>一种垫片即可满足所有装配</translation>
  </message>
  <message>
    <source>One shim takes {} of the {} allowed: {}</source>
    <translation>允许公差为 {1}，单个垫片即占用 {0}：{2}</translation>
  </message>
  <message>
    <source>Only a normal process takes a Cpk or a shift, not {}</source>
    <translation>只有正态过程可设 Cpk 或偏移，{0} 不可以</translation>
  </message>
  <message>
    <source>Only a sleeve with its cone outside can be calculated: its bore must be under {}</source>
    <translation>只能计算带外锥面的中间套：其内径必须小于 {0}</translation>
  </message>
  <message>
    <source>Only one half of the fit is in µm: write the unit after the other's deviations too</source>
    <translation>配合中只有一半以 µm 计：请在另一半的偏差后也写上单位</translation>
  </message>
  <message>
    <source>Only one of them is threaded</source>
    <translation>其中只有一个带螺纹</translation>
  </message>
  <message>
    <source>Only the {} edition of {} is included, not that of {}</source>
    <translation>只收录了 {1} 的 {0} 年版，没有 {2} 年版</translation>
  </message>
  <message>
    <source>Or ISO {}</source>
    <translation>或 ISO {0}</translation>
  </message>
  <message>
    <source>Or cool the shaft to</source>
    <translation>或将轴冷却至</translation>
  </message>
  <message>
    <source>Outer cone {}</source>
    <translation>外圆锥 {}</translation>
  </message>
  <message>
    <source>Outer ring of {}</source>
    <translation>{0} 的外圈</translation>
  </message>
  <message>
    <source>PASS</source>
    <translation>合格</translation>
  </message>
  <message>
    <source>Page {} of {}</source>
    <translation>第 {} 页，共 {} 页</translation>
  </message>
  <message>
    <source>Pairing holes and shafts</source>
    <translation>正在配对孔和轴</translation>
  </message>
  <message>
    <source>Pairs with clearance</source>
    <translation>出现间隙的比例</translation>
  </message>
  <message>
    <source>Parallelism should be tighter than the distance's {}</source>
    <translation>平行度应小于距离公差 {0}</translation>
  </message>
  <message>
    <source>Part</source>
    <translation>零件</translation>
  </message>
  <message>
    <source>Part 1</source>
    <translation>零件 1</translation>
  </message>
  <message>
    <source>Part 2</source>
    <translation>零件 2</translation>
  </message>
  <message>
    <source>Part drawing</source>
    <translation>零件图</translation>
  </message>
  <message>
    <source>Partial assembly drawing</source>
    <translation>局部装配图</translation>
  </message>
  <message>
    <source>Parts are made as declared. Nothing in this report was measured on a real part.</source>
    <translation>假定零件按所注要求制造。本报告中没有任何数据来自实物测量。</translation>
  </message>
  <message>
    <source>Parts in a stack-up are rigid, and its links vary independently of each other.</source>
    <translation>尺寸链中的零件为刚体，各组成环相互独立。</translation>
  </message>
  <message>
    <source>Passed</source>
    <translation>合格</translation>
  </message>
  <message>
    <source>Passes</source>
    <translation>合格</translation>
  </message>
  <message>
    <source>Patterns</source>
    <translation>孔组</translation>
  </message>
  <message>
    <source>Permitted deviation</source>
    <translation>允许的误差</translation>
  </message>
  <message>
    <source>Pick a group, or single pairs with Ctrl or Shift</source>
    <translation>请选择一组，或按住 Ctrl 或 Shift 逐对选择</translation>
  </message>
  <message>
    <source>Pick both faces in one document: the assembly</source>
    <translation>请在同一文档（装配体）中选取两个面</translation>
  </message>
  <message>
    <source>Pin another path, or none</source>
    <translation>请锁定其他路径，或取消锁定</translation>
  </message>
  <message>
    <source>Please look at:</source>
    <translation>请查看：</translation>
  </message>
  <message>
    <source>Poisson's ratio</source>
    <translation>泊松比</translation>
  </message>
  <message>
    <source>Position Z</source>
    <translation>位置要素 Z</translation>
  </message>
  <message>
    <source>Prepared by</source>
    <translation>编制</translation>
  </message>
  <message>
    <source>Press force</source>
    <translation>压入力</translation>
  </message>
  <message>
    <source>Pressure allowed</source>
    <translation>许用结合压力</translation>
  </message>
  <message>
    <source>Pressure needed</source>
    <translation>所需结合压力</translation>
  </message>
  <message>
    <source>Pressure p</source>
    <translation>结合压力 p</translation>
  </message>
  <message>
    <source>Projecting {}</source>
    <translation>正在投影 {0}</translation>
  </message>
  <message>
    <source>Publications differ on IT{} at this size, by up to 4 %.</source>
    <translation>各出版物中此尺寸的 IT{0} 数值不一，最多相差 4 %。</translation>
  </message>
  <message>
    <source>REJECTED</source>
    <translation>不合格</translation>
  </message>
  <message>
    <source>RSS</source>
    <translation>RSS</translation>
  </message>
  <message>
    <source>RSS {}</source>
    <translation>RSS {}</translation>
  </message>
  <message>
    <source>Ra {:g} ground, Ra {:g} turned, Rz {:g} µm</source>
    <translation>磨削 Ra {0:g}，车削 Ra {1:g}，Rz {2:g} µm</translation>
  </message>
  <message>
    <source>Radii</source>
    <translation>半径</translation>
  </message>
  <message>
    <source>Radius</source>
    <translation>半径</translation>
  </message>
  <message>
    <source>Reading a part</source>
    <translation>正在读取零件</translation>
  </message>
  <message>
    <source>Reading {}</source>
    <translation>读数 {0}</translation>
  </message>
  <message>
    <source>Recalculate an interference fit before you replace it</source>
    <translation>替换过盈配合前请重新计算</translation>
  </message>
  <message>
    <source>Record the size: the {} is matched to it</source>
    <translation>记录实测尺寸：{}按此配制</translation>
  </message>
  <message>
    <source>Release force</source>
    <translation>压出力</translation>
  </message>
  <message>
    <source>Removing {} would leave nothing of {}</source>
    <translation>修去 {0} 后，{1} 将不复存在</translation>
  </message>
  <message>
    <source>Replaces {}</source>
    <translation>替换 {0}</translation>
  </message>
  <message>
    <source>Replaces {} on the selected faces</source>
    <translation>将在所选的面上替换 {}</translation>
  </message>
  <message>
    <source>Report written to {}</source>
    <translation>报告已写入 {0}</translation>
  </message>
  <message>
    <source>Reported</source>
    <translation>报告日期</translation>
  </message>
  <message>
    <source>Required</source>
    <translation>要求</translation>
  </message>
  <message>
    <source>Required at least</source>
    <translation>要求至少</translation>
  </message>
  <message>
    <source>Required at most</source>
    <translation>要求至多</translation>
  </message>
  <message>
    <source>Required clearance</source>
    <translation>要求的间隙</translation>
  </message>
  <message>
    <source>Required maximum</source>
    <translation>要求的最大值</translation>
  </message>
  <message>
    <source>Required minimum</source>
    <translation>要求的最小值</translation>
  </message>
  <message>
    <source>Required {} by {}</source>
    <translation>要求 {0}，判据：{1}</translation>
  </message>
  <message>
    <source>Required {} δ</source>
    <translation>要求的{0} δ</translation>
  </message>
  <message>
    <source>Requirement</source>
    <translation>要求</translation>
  </message>
  <message>
    <source>Result</source>
    <translation>结果</translation>
  </message>
  <message>
    <source>Result at 20 °C</source>
    <translation>20 °C 时的结果</translation>
  </message>
  <message>
    <source>Result in mm</source>
    <translation>结果（mm）</translation>
  </message>
  <message>
    <source>Rounded down</source>
    <translation>向下圆整</translation>
  </message>
  <message>
    <source>Row {} was read as the required limits, not as a link</source>
    <translation>第 {0} 行已按要求的极限值读取，而非组成环</translation>
  </message>
  <message>
    <source>Row {} was read as {} links that vary independently</source>
    <translation>第 {0} 行已按 {1} 个相互独立的组成环读取</translation>
  </message>
  <message>
    <source>Run-out is measured about a fixed axis, so its datums take no Ⓜ or Ⓛ</source>
    <translation>跳动绕固定轴线测量，因此其基准不能带 Ⓜ 或 Ⓛ</translation>
  </message>
  <message>
    <source>R{} arc</source>
    <translation>R{0} 圆弧</translation>
  </message>
  <message>
    <source>SR{} sphere</source>
    <translation>SR{} 球面</translation>
  </message>
  <message>
    <source>ST1 to ST11 and FT1 to FT10</source>
    <translation>ST1 至 ST11 和 FT1 至 FT10</translation>
  </message>
  <message>
    <source>Safety against slip</source>
    <translation>防滑安全系数</translation>
  </message>
  <message>
    <source>Safety margin A</source>
    <translation>安全裕度 A</translation>
  </message>
  <message>
    <source>Sampling length</source>
    <translation>取样长度</translation>
  </message>
  <message>
    <source>Saved</source>
    <translation>保存时间</translation>
  </message>
  <message>
    <source>Scatter of contact TP</source>
    <translation>初始位置公差 TP</translation>
  </message>
  <message>
    <source>Searched</source>
    <translation>搜索范围</translation>
  </message>
  <message>
    <source>Section along the stack-up. The numbers are those of the links.</source>
    <translation>沿尺寸链的剖视图。数字为组成环的序号。</translation>
  </message>
  <message>
    <source>Section {}-{}</source>
    <translation>剖视图 {}-{}</translation>
  </message>
  <message>
    <source>Select a TechDraw page or a view of a part, not {}</source>
    <translation>请选择工程图图纸页或零件视图，而不是 {0}</translation>
  </message>
  <message>
    <source>Select a TechDraw page, not {}</source>
    <translation>请选择 TechDraw 图纸页，而不是 {}</translation>
  </message>
  <message>
    <source>Select a face</source>
    <translation>请选择一个面</translation>
  </message>
  <message>
    <source>Select a face for that side</source>
    <translation>请为该侧选择一个面</translation>
  </message>
  <message>
    <source>Select a face of {}, not {}</source>
    <translation>请选择 {0} 的一个面，而不是 {1}</translation>
  </message>
  <message>
    <source>Select a face, or both walls of a slot or a tab</source>
    <translation>请选择一个面，或槽、凸台的两个侧面</translation>
  </message>
  <message>
    <source>Select a flat face, a hole, a shaft or a cone</source>
    <translation>请选择平面、孔、轴或圆锥</translation>
  </message>
  <message>
    <source>Select a hole and its shaft</source>
    <translation>请选择孔及与其相配的轴</translation>
  </message>
  <message>
    <source>Select a hole and its shaft first</source>
    <translation>请先选择孔及与其相配的轴</translation>
  </message>
  <message>
    <source>Select a hole and its shaft, or a wall each of a slot and a tab</source>
    <translation>请选择孔及与其相配的轴，或槽和凸台的各一个侧面</translation>
  </message>
  <message>
    <source>Select a hole, a shaft or a fillet, or two faces of one part</source>
    <translation>请选择孔、轴、圆角，或同一零件的两个面</translation>
  </message>
  <message>
    <source>Select a second face of the same part</source>
    <translation>请选择同一零件的第二个面</translation>
  </message>
  <message>
    <source>Select one TechDraw page or view, then adopt again</source>
    <translation>请选择一个工程图图纸页或视图，然后重试</translation>
  </message>
  <message>
    <source>Select one part, or the container of its pieces, in the tree</source>
    <translation>请在树视图中选择一个零件，或其各部分所在的容器</translation>
  </message>
  <message>
    <source>Select the face that takes its place</source>
    <translation>请选择用来替代的面</translation>
  </message>
  <message>
    <source>Select the part's next revision, or any face of it</source>
    <translation>请选择零件的新版本，或它的任意一个面</translation>
  </message>
  <message>
    <source>Select the two faces that the gap lies between</source>
    <translation>请选择间隙两侧的两个面</translation>
  </message>
  <message>
    <source>Select two faces or axes of one part</source>
    <translation>请选择同一零件的两个面或轴线</translation>
  </message>
  <message>
    <source>Selective assembly pairs two links, not {}</source>
    <translation>分组装配需要两个组成环，而不是 {0} 个</translation>
  </message>
  <message>
    <source>Serial number</source>
    <translation>序列号</translation>
  </message>
  <message>
    <source>Serial or lot</source>
    <translation>序列号或批号</translation>
  </message>
  <message>
    <source>Series</source>
    <translation>系列</translation>
  </message>
  <message>
    <source>Shaft</source>
    <translation>轴</translation>
  </message>
  <message>
    <source>Shaft lower</source>
    <translation>轴下偏差</translation>
  </message>
  <message>
    <source>Shaft nominal</source>
    <translation>轴公称尺寸</translation>
  </message>
  <message>
    <source>Shaft stress</source>
    <translation>轴应力</translation>
  </message>
  <message>
    <source>Shaft upper</source>
    <translation>轴上偏差</translation>
  </message>
  <message>
    <source>Shaft {}</source>
    <translation>轴 {}</translation>
  </message>
  <message>
    <source>Share</source>
    <translation>占比</translation>
  </message>
  <message>
    <source>Sheet</source>
    <translation>板厚</translation>
  </message>
  <message>
    <source>Shift</source>
    <translation>偏移</translation>
  </message>
  <message>
    <source>Shorter feature</source>
    <translation>较短要素</translation>
  </message>
  <message>
    <source>Shorter leg</source>
    <translation>短边长度</translation>
  </message>
  <message>
    <source>Shorter side</source>
    <translation>短边</translation>
  </message>
  <message>
    <source>Shoulder run-out and roughness are from one copy of the standard only</source>
    <translation>挡肩的跳动和粗糙度仅来自该标准的一份副本</translation>
  </message>
  <message>
    <source>Shows a tolerance that was deleted, or is in a missing file. Annotate again</source>
    <translation>显示的公差已被删除，或位于缺失的文件中。请重新标注</translation>
  </message>
  <message>
    <source>Shows a tolerance, where the model has the general one and MF</source>
    <translation>显示了公差，而模型中为一般公差加 MF</translation>
  </message>
  <message>
    <source>Shows {}, which was deleted. Delete it</source>
    <translation>显示的 {0} 已被删除。请将其删除</translation>
  </message>
  <message>
    <source>Side</source>
    <translation>孔/轴</translation>
  </message>
  <message>
    <source>Sigma {}</source>
    <translation>标准差 {}</translation>
  </message>
  <message>
    <source>Signature</source>
    <translation>签名</translation>
  </message>
  <message>
    <source>Size</source>
    <translation>尺寸</translation>
  </message>
  <message>
    <source>Size tolerance</source>
    <translation>尺寸公差</translation>
  </message>
  <message>
    <source>Size tolerance T</source>
    <translation>尺寸公差 T</translation>
  </message>
  <message>
    <source>Sizes</source>
    <translation>尺寸</translation>
  </message>
  <message>
    <source>Sizes hold at 20 °C. Fits and stack-ups are also checked at each operating temperature, for which their parts need a coefficient. A part's rise is added to the operating temperature.</source>
    <translation>尺寸以 20 °C 为准。配合和尺寸链还会在每个工作温度下检查，为此其零件需要线膨胀系数。零件的温升叠加在工作温度上。</translation>
  </message>
  <message>
    <source>Sleeve ds</source>
    <translation>中间套 ds</translation>
  </message>
  <message>
    <source>Slope</source>
    <translation>传递系数</translation>
  </message>
  <message>
    <source>Small diameter d</source>
    <translation>小端直径 d</translation>
  </message>
  <message>
    <source>Smallest clearance</source>
    <translation>最小间隙</translation>
  </message>
  <message>
    <source>Smoothing G</source>
    <translation>压平量 G</translation>
  </message>
  <message>
    <source>Some copies give this fundamental deviation as 25 µm, not 28 µm.</source>
    <translation>有些副本中此基本偏差为 25 µm，而不是 28 µm。</translation>
  </message>
  <message>
    <source>Stack-ups</source>
    <translation>尺寸链</translation>
  </message>
  <message>
    <source>Standard</source>
    <translation>标准</translation>
  </message>
  <message>
    <source>Standards</source>
    <translation>标准</translation>
  </message>
  <message>
    <source>Stands for a size that is broken</source>
    <translation>表示的尺寸已失效</translation>
  </message>
  <message>
    <source>Statistical</source>
    <translation>统计法</translation>
  </message>
  <message>
    <source>Statistical {}</source>
    <translation>统计法 {}</translation>
  </message>
  <message>
    <source>Status</source>
    <translation>状态</translation>
  </message>
  <message>
    <source>Step</source>
    <translation>修约间隔</translation>
  </message>
  <message>
    <source>Such as {}. Numbers are in mm</source>
    <translation>如 {0}。数值以 mm 计</translation>
  </message>
  <message>
    <source>Summary</source>
    <translation>汇总</translation>
  </message>
  <message>
    <source>TOO UNCERTAIN</source>
    <translation>不确定度过大</translation>
  </message>
  <message>
    <source>Taper C</source>
    <translation>锥度 C</translation>
  </message>
  <message>
    <source>TechDraw is set to print deviations too small to read.</source>
    <translation>按 TechDraw 当前的设置，极限偏差的字太小，难以辨认。</translation>
  </message>
  <message>
    <source>TechDraw measures another value between its edges, so it is not drawn</source>
    <translation>工程图在其两边之间测得的值不同，因此未绘制</translation>
  </message>
  <message>
    <source>TechDraw misplaces a link array. Put it into a Part container, and draw that</source>
    <translation>工程图会将链接阵列放错位置。请将其放入零件容器，再绘制该容器</translation>
  </message>
  <message>
    <source>TechDraw's “Tolerance text scale” is now 0.8.</source>
    <translation>TechDraw 的“公差文字比例”现为 0.8。</translation>
  </message>
  <message>
    <source>Temperature alone overspends the requirement by {}</source>
    <translation>仅温度的影响就已超出要求 {0}</translation>
  </message>
  <message>
    <source>Temperature rise</source>
    <translation>温升</translation>
  </message>
  <message>
    <source>Temperatures (°C)</source>
    <translation>温度（°C）</translation>
  </message>
  <message>
    <source>Text is needed, not {!r}</source>
    <translation>需要文本，而不是 {0!r}</translation>
  </message>
  <message>
    <source>That is for this hole: others lack its limits.</source>
    <translation>这只针对此孔：其他孔没有相同的极限尺寸。</translation>
  </message>
  <message>
    <source>That takes a displacement of {}, and the cone is {} long</source>
    <translation>这需要 {0} 的轴向位移，而圆锥长度为 {1}</translation>
  </message>
  <message>
    <source>The OST field {}</source>
    <translation>OST 公差带 {0}</translation>
  </message>
  <message>
    <source>The OST tables cover {} to {}, not {}</source>
    <translation>OST 表适用于 {0} 至 {1}，不含 {2}</translation>
  </message>
  <message>
    <source>The OST tables have no {} {}. They have {}, and С in classes 1 to 5</source>
    <translation>OST 表中没有{0} {1}。表中有 {2}，以及 1 至 5 级的 С</translation>
  </message>
  <message>
    <source>The OST tables have the {} {} only {}</source>
    <translation>OST 表中的{} {} 仅适用于{}</translation>
  </message>
  <message>
    <source>The allowed ppm lie from 0.001 to a million: {}</source>
    <translation>允许的 ppm 应在 0.001 至一百万之间：{0}</translation>
  </message>
  <message>
    <source>The angle in the model is {} says so more plainly</source>
    <translation>模型中的角度为 {0}的表达更直接</translation>
  </message>
  <message>
    <source>The axes of {} and {} meet, so a direction must be given</source>
    <translation>{0} 和 {1} 的轴线相交，因此必须指定方向</translation>
  </message>
  <message>
    <source>The basis is hole or shaft, not {!r}</source>
    <translation>配合制应为 hole（基孔制）或 shaft（基轴制），而不是 {0!r}</translation>
  </message>
  <message>
    <source>The bearing measures {}</source>
    <translation>轴承的尺寸为 {0}</translation>
  </message>
  <message>
    <source>The bore</source>
    <translation>内径</translation>
  </message>
  <message>
    <source>The brackets in {!r} do not pair up</source>
    <translation>{0!r} 中的括号不配对</translation>
  </message>
  <message>
    <source>The check also judged it at {} °C, which takes the model</source>
    <translation>检查还在 {} °C 下作了判定，这需要模型</translation>
  </message>
  <message>
    <source>The check covers {} and {}</source>
    <translation>检查范围：{}，{}</translation>
  </message>
  <message>
    <source>The class and its deviations disagree: {} is {}, not {}</source>
    <translation>公差带代号与极限偏差不符：{0} 为 {1}，而不是 {2}</translation>
  </message>
  <message>
    <source>The classes only decide where the cones touch. Use H/h or JS/js</source>
    <translation>公差带只决定两圆锥的接触位置。请使用 H/h 或 JS/js</translation>
  </message>
  <message>
    <source>The cost of {} must be above 0: {:g}</source>
    <translation>{0} 的成本必须大于 0：{1:g}</translation>
  </message>
  <message>
    <source>The count in {!r} is {}, but the number of selected features is {}</source>
    <translation>{!r} 中的数量为 {}，但所选要素的数量为 {}</translation>
  </message>
  <message>
    <source>The datum is at the large or the small end, not {!r}</source>
    <translation>基准应在大端（large）或小端（small），而不是 {0!r}</translation>
  </message>
  <message>
    <source>The datum may shift within its own tolerance</source>
    <translation>基准可在其自身公差内浮动</translation>
  </message>
  <message>
    <source>The datums are a list of letters, not {!r}</source>
    <translation>基准应为字母列表，而不是 {0!r}</translation>
  </message>
  <message>
    <source>The designation is empty: write one such as 52H7 or 40 ±0.1</source>
    <translation>代号为空：请输入，如 52H7 或 40 ±0.1</translation>
  </message>
  <message>
    <source>The deviation</source>
    <translation>误差值</translation>
  </message>
  <message>
    <source>The deviations of thrust washers and sleeves are not covered, so there is no fit to attach. Give the seat its tolerance alone: {}</source>
    <translation>未收录推力轴承垫圈和轴承套筒的偏差，因此没有可添加的配合。请只为配合面添加公差：{0}</translation>
  </message>
  <message>
    <source>The distance</source>
    <translation>距离</translation>
  </message>
  <message>
    <source>The distribution applies to every feature of {}</source>
    <translation>该分布适用于 {} 的每个要素</translation>
  </message>
  <message>
    <source>The document had unsaved changes, so this report is not of the file with this hash.</source>
    <translation>文档有未保存的更改，因此本报告并不对应具有此哈希值的文件。</translation>
  </message>
  <message>
    <source>The document is not saved, so no file or hash identifies it.</source>
    <translation>文档尚未保存，因此没有可标识它的文件或哈希值。</translation>
  </message>
  <message>
    <source>The drift</source>
    <translation>漂移量</translation>
  </message>
  <message>
    <source>The drift lies between 0 and 1 half zones: {}</source>
    <translation>漂移量应为半公差带的 0 至 1 倍：{0}</translation>
  </message>
  <message>
    <source>The end of {} is {}, not {!r}</source>
    <translation>{0} 的端点应为 {1}，而不是 {2!r}</translation>
  </message>
  <message>
    <source>The envelope requirement needs a margin at the maximum-material ({}) limit</source>
    <translation>包容要求需要在最大实体尺寸（{0}极限）一侧内缩</translation>
  </message>
  <message>
    <source>The faces include {}, but {} is nearer to the {} beside that. Add {} or {}</source>
    <translation>两面的夹角为 {}，但 {} 更接近其补角 {}。请加上 {} 或 {}</translation>
  </message>
  <message>
    <source>The factor is a textbook's rule, not a standard's</source>
    <translation>该系数是教科书的经验规则，并非标准规定</translation>
  </message>
  <message>
    <source>The fastener is not known. Model it, or state it as a bolt pattern</source>
    <translation>紧固件未知。请为其建模，或在螺栓孔组中指定</translation>
  </message>
  <message>
    <source>The fastener is taken as at most ⌀{}, as modelled</source>
    <translation>按模型，假定紧固件最大为 ⌀{0}</translation>
  </message>
  <message>
    <source>The fastener is tight in both parts, so they must be drilled together</source>
    <translation>紧固件与两个零件都是紧配合，因此必须配钻</translation>
  </message>
  <message>
    <source>The features of a pattern must be alike, but these are {} and {}. {}</source>
    <translation>成组要素中的各要素须相同，但所选的是 {} 和 {}。{}</translation>
  </message>
  <message>
    <source>The features of the pattern are not alike</source>
    <translation>成组要素中的各要素不相同</translation>
  </message>
  <message>
    <source>The features of {} are not {}: they need an exact dimension between them</source>
    <translation>{0} 的各要素不满足 {1}：它们之间需要理论正确尺寸</translation>
  </message>
  <message>
    <source>The file is not UTF-8 and was read as {}. If its names are garbled, set the option --encoding</source>
    <translation>文件不是 UTF-8，已按 {0} 读取。如果名称出现乱码，请设置选项 --encoding</translation>
  </message>
  <message>
    <source>The first part is the hole or the shaft, not {!r}</source>
    <translation>先加工件应为孔（hole）或轴（shaft），而不是 {0!r}</translation>
  </message>
  <message>
    <source>The fit table</source>
    <translation>配合表</translation>
  </message>
  <message>
    <source>The fixed fastener is taken as square to the joint: its tilt is left out</source>
    <translation>假定固定紧固件垂直于结合面：未计入其倾斜</translation>
  </message>
  <message>
    <source>The fixed links</source>
    <translation>固定的组成环</translation>
  </message>
  <message>
    <source>The formula cannot be shown to be defined {}: it may be that it {}</source>
    <translation>无法证明公式{0}有定义：它可能{1}</translation>
  </message>
  <message>
    <source>The formula does not use {}</source>
    <translation>公式未使用 {0}</translation>
  </message>
  <message>
    <source>The formula ends where it needs {}</source>
    <translation>公式在应有{}的位置结束了</translation>
  </message>
  <message>
    <source>The formula has no finite value at {}</source>
    <translation>公式在 {0} 处没有有限值</translation>
  </message>
  <message>
    <source>The formula has no slope in {}, so RSS and the statistical limits leave it out. Judge by worst case or ppm</source>
    <translation>公式对 {0} 的斜率为零，因此 RSS 和统计界限未计入它。请按极值法或 ppm 判定</translation>
  </message>
  <message>
    <source>The formula has pi in an angle, but its angles are in degrees</source>
    <translation>公式的角度中含有 pi，但角度的单位是度</translation>
  </message>
  <message>
    <source>The formula has {!r} where it needs {}</source>
    <translation>公式中应为{1}的位置出现了 {0!r}</translation>
  </message>
  <message>
    <source>The formula is undefined {}: it {}</source>
    <translation>公式{0}无定义：它{1}</translation>
  </message>
  <message>
    <source>The formula names {!r}, which is not a link. Use {}</source>
    <translation>公式引用了 {0!r}，但它不是组成环。请使用 {1}</translation>
  </message>
  <message>
    <source>The formula names {!r}, which several links are called</source>
    <translation>公式引用了 {0!r}，但有多个组成环使用此名称</translation>
  </message>
  <message>
    <source>The formula's value</source>
    <translation>公式的值</translation>
  </message>
  <message>
    <source>The frames of one part name different datums, which are taken as true to each other</source>
    <translation>同一零件的公差框格引用了不同的基准，假定这些基准之间没有误差</translation>
  </message>
  <message>
    <source>The general tolerance applies</source>
    <translation>按一般公差</translation>
  </message>
  <message>
    <source>The geometric class {} holds for a whole document: set it there, and give the part only its class for sizes</source>
    <translation>几何公差等级 {} 适用于整个文档：请在文档中设置，零件只给定尺寸的公差等级</translation>
  </message>
  <message>
    <source>The grades of {} are {} to {}, not “{}”</source>
    <translation>{0}的公差等级为 {1} 至 {2}，没有“{3}”</translation>
  </message>
  <message>
    <source>The hub flies off under oil pressure: secure it before dismounting</source>
    <translation>轮毂在油压下会自行弹出：拆卸前请加以固定</translation>
  </message>
  <message>
    <source>The hub's outside diameter must be over {}</source>
    <translation>轮毂外径必须大于 {0}</translation>
  </message>
  <message>
    <source>The inner cone tapers {}, but the outer one {}</source>
    <translation>内圆锥的锥度为 {0}，但外圆锥为 {1}</translation>
  </message>
  <message>
    <source>The inner ring is to slide, but this fit does not let it</source>
    <translation>内圈需要轴向移动，但此配合不允许</translation>
  </message>
  <message>
    <source>The inner ring's deviation is from one source only</source>
    <translation>内圈偏差只有一个资料来源</translation>
  </message>
  <message>
    <source>The instrument is too uncertain</source>
    <translation>计量器具的不确定度过大</translation>
  </message>
  <message>
    <source>The length</source>
    <translation>长度</translation>
  </message>
  <message>
    <source>The limit {} is far from the size of {}. If it is right, use Attach tolerance</source>
    <translation>极限 {} 与 {} 的尺寸相差很大。如确实无误，请使用“添加公差”</translation>
  </message>
  <message>
    <source>The limits are {}, but the model measures {}</source>
    <translation>极限尺寸为 {0}，但模型尺寸为 {1}</translation>
  </message>
  <message>
    <source>The limits of {!r} must lie between 0° and 180°</source>
    <translation>{!r} 的极限须在 0° 与 180° 之间</translation>
  </message>
  <message>
    <source>The links add up to {}, but the model measures {}. Some faces are not quite parallel</source>
    <translation>各组成环之和为 {0}，但模型尺寸为 {1}。有些面不完全平行</translation>
  </message>
  <message>
    <source>The links other than {}</source>
    <translation>除 {0} 以外的组成环</translation>
  </message>
  <message>
    <source>The load</source>
    <translation>载荷</translation>
  </message>
  <message>
    <source>The load level needs both the load Pr and the rating Cr</source>
    <translation>确定载荷大小需要同时给出载荷 Pr 和额定载荷 Cr</translation>
  </message>
  <message>
    <source>The lower datums do not correspond, so the parts are taken as free to shift</source>
    <translation>次级基准互不对应，因此假定零件可自由移动</translation>
  </message>
  <message>
    <source>The margin is one of {}, not {!r}</source>
    <translation>内缩方式应为 {0} 之一，而不是 {1!r}</translation>
  </message>
  <message>
    <source>The mate's position is judged with the hole's: give both</source>
    <translation>相配件的位置度须与孔的一并判定：请同时给出</translation>
  </message>
  <message>
    <source>The material {} gives “{}” for its thermal expansion, which cannot be right. Correct it, or give a coefficient under Temperatures</source>
    <translation>材料 {0} 的线膨胀系数为“{1}”，此值不可能正确。请更正，或在“温度”中给定系数</translation>
  </message>
  <message>
    <source>The material {} gives “{}” for {}, which cannot be right. Correct it</source>
    <translation>材料 {0} 的 {2} 为“{1}”，此值不可能正确。请更正</translation>
  </message>
  <message>
    <source>The measured size</source>
    <translation>实测尺寸</translation>
  </message>
  <message>
    <source>The measured size {} is more than {:.0%} from {}: give the whole size of the {}, in millimetres</source>
    <translation>实测尺寸 {0} 与 {2} 相差超过 {1:.0%}：请给出{3}的完整尺寸，以毫米计</translation>
  </message>
  <message>
    <source>The measurement {} is far from {}, {}. Give whole sizes in millimetres, not deviations</source>
    <translation>实测值 {0} 与 {1}（{2}）相差过大。请给出以毫米计的完整尺寸，而不是偏差</translation>
  </message>
  <message>
    <source>The method is A or B, not {!r}</source>
    <translation>方法应为 A 或 B，而不是 {0!r}</translation>
  </message>
  <message>
    <source>The model changed, so earlier declarations were dropped.</source>
    <translation>模型已更改，先前注出的公差已被舍弃。</translation>
  </message>
  <message>
    <source>The model had unsaved changes, so it differs from this file</source>
    <translation>模型有未保存的更改，因此与此文件不同</translation>
  </message>
  <message>
    <source>The model now gives {} {}, in place of {}</source>
    <translation>模型中 {0} 现为 {1}，取代原来的 {2}</translation>
  </message>
  <message>
    <source>The nearest facing pair is {}, and can be added as a contact</source>
    <translation>最近的一对相对面是 {0}，可将其添加为接触</translation>
  </message>
  <message>
    <source>The number of groups is a whole number from 1 to {}</source>
    <translation>分组数应为 1 至 {0} 的整数</translation>
  </message>
  <message>
    <source>The number of samples</source>
    <translation>样本数</translation>
  </message>
  <message>
    <source>The numbers look like inches, but were read as millimetres. Add the unit, in or mm</source>
    <translation>这些数值像是英寸值，但已按毫米读取。请加上单位 in 或 mm</translation>
  </message>
  <message>
    <source>The occurrence of {} that it ends on is gone</source>
    <translation>其端点所在的 {0} 实例已不存在</translation>
  </message>
  <message>
    <source>The occurrences of {} differ in material</source>
    <translation>{0} 的各实例材料不同</translation>
  </message>
  <message>
    <source>The option {}</source>
    <translation>选项 {0}</translation>
  </message>
  <message>
    <source>The ordinary fit whose clearance is to be met</source>
    <translation>应满足其间隙的互换性配合</translation>
  </message>
  <message>
    <source>The outer ring is to slide, but this fit does not let it</source>
    <translation>外圈需要轴向移动，但此配合不允许</translation>
  </message>
  <message>
    <source>The outer ring's deviation is confirmed only to within 1 µm</source>
    <translation>外圈偏差只核实到 1 µm 以内</translation>
  </message>
  <message>
    <source>The outside diameter</source>
    <translation>外径</translation>
  </message>
  <message>
    <source>The outside diameter {} must be larger than the bore {}</source>
    <translation>外径 {0} 必须大于内径 {1}</translation>
  </message>
  <message>
    <source>The page says “{}”, but the model takes {}. Change one of them</source>
    <translation>图纸页上注为“{}”，但模型采用 {}。请更改其中之一</translation>
  </message>
  <message>
    <source>The parameter is Ra or Rz, not “{}”</source>
    <translation>参数应为 Ra 或 Rz，而不是“{0}”</translation>
  </message>
  <message>
    <source>The parts are located by {} and its hole, which are not datums of both frames</source>
    <translation>零件由 {0} 及其孔定位，但它们并非两个公差框格的基准</translation>
  </message>
  <message>
    <source>The pattern would replace {}, but an expression in {} refers to that. Change the expression first</source>
    <translation>成组要素将取代 {}，但 {} 中的表达式引用了它。请先修改该表达式</translation>
  </message>
  <message>
    <source>The permitted deviation depends on the size: give the measured size</source>
    <translation>允许的误差取决于尺寸：请给出实测尺寸</translation>
  </message>
  <message>
    <source>The point in {!r} may end the word or start the number: write it as 0.5 max</source>
    <translation>{!r} 中的点既可能是缩写的结尾，也可能是小数点：请写成 0.5 max</translation>
  </message>
  <message>
    <source>The position of {} has no ⌀, so it limits one direction</source>
    <translation>{0} 的位置度不带 ⌀，因此只限制一个方向</translation>
  </message>
  <message>
    <source>The position series of {} starts at {}</source>
    <translation>{0} 的位置度数系从 {1} 开始</translation>
  </message>
  <message>
    <source>The ppm</source>
    <translation>ppm 值</translation>
  </message>
  <message>
    <source>The printed table is used, and may be misprinted here: {} µm</source>
    <translation>采用了标准印刷表中的值，此处可能有印刷错误：{0} µm</translation>
  </message>
  <message>
    <source>The purpose is one of {}, not {!r}</source>
    <translation>用途应为 {0} 之一，而不是 {1!r}</translation>
  </message>
  <message>
    <source>The rating</source>
    <translation>额定载荷</translation>
  </message>
  <message>
    <source>The required maximum</source>
    <translation>要求的最大值</translation>
  </message>
  <message>
    <source>The required minimum</source>
    <translation>要求的最小值</translation>
  </message>
  <message>
    <source>The required minimum {} is above the required maximum {}</source>
    <translation>要求的最小值 {0} 大于要求的最大值 {1}</translation>
  </message>
  <message>
    <source>The same on the diameter</source>
    <translation>折算到直径</translation>
  </message>
  <message>
    <source>The same on the {} equal holes</source>
    <translation>同样用于 {0} 个相同的孔</translation>
  </message>
  <message>
    <source>The same on the {} faces of the pattern</source>
    <translation>同样用于成组要素的 {} 个面</translation>
  </message>
  <message>
    <source>The same on the {} selected faces</source>
    <translation>同样用于所选的 {} 个面</translation>
  </message>
  <message>
    <source>The section lacked {}, so its plane was moved by less than {}</source>
    <translation>剖视图曾缺少 {0}，因此已移动剖切面，移动量小于 {1}</translation>
  </message>
  <message>
    <source>The section lacks {}, which FreeCAD fails to cut. Annotate again, or move its plane</source>
    <translation>剖视图缺少 {0}，FreeCAD 未能将其剖切。请重新标注，或移动剖切面</translation>
  </message>
  <message>
    <source>The seed</source>
    <translation>随机种子</translation>
  </message>
  <message>
    <source>The series are {}, not {!r}</source>
    <translation>可用的系列为 {0}，没有 {1!r}</translation>
  </message>
  <message>
    <source>The shaft does not sit in the hole at its size, so they carry no load</source>
    <translation>轴未以该尺寸装在孔中，因此不能传递载荷</translation>
  </message>
  <message>
    <source>The shaft's bore must be under {}</source>
    <translation>轴内径必须小于 {0}</translation>
  </message>
  <message>
    <source>The sheet's numbers look like inches, but were read as millimetres. Set the option --unit to in or mm</source>
    <translation>工作表中的数值像是英寸值，但已按毫米读取。请将选项 --unit 设为 in 或 mm</translation>
  </message>
  <message>
    <source>The shim's tolerance</source>
    <translation>垫片公差</translation>
  </message>
  <message>
    <source>The shoulder of {} gets no run-out: first give the part one or two datums on the seat's axis</source>
    <translation>{0} 的挡肩未添加跳动公差：请先在配合面的轴线上为零件设置一个或两个基准</translation>
  </message>
  <message>
    <source>The side is 'hole' or 'shaft', not {!r}</source>
    <translation>应为“hole”（孔）或“shaft”（轴），而不是 {0!r}</translation>
  </message>
  <message>
    <source>The side is hole or shaft, not {!r}</source>
    <translation>应为 hole（孔）或 shaft（轴），而不是 {0!r}</translation>
  </message>
  <message>
    <source>The size</source>
    <translation>尺寸</translation>
  </message>
  <message>
    <source>The size of {} on {} has no tolerance. {}</source>
    <translation>{1} 上的尺寸 {0} 没有公差。{2}</translation>
  </message>
  <message>
    <source>The size's tolerance</source>
    <translation>尺寸公差</translation>
  </message>
  <message>
    <source>The sleeve's bore must be under {}</source>
    <translation>中间套的内径必须小于 {0}</translation>
  </message>
  <message>
    <source>The stack-up has a link named {} already</source>
    <translation>尺寸链中已有名为 {0} 的组成环</translation>
  </message>
  <message>
    <source>The stack-up has no link {!r}. It has {}</source>
    <translation>尺寸链中没有组成环 {0!r}。现有 {1}</translation>
  </message>
  <message>
    <source>The standard does not say which length governs: the shorter is usual</source>
    <translation>标准未规定以哪个长度为准：通常取较短者</translation>
  </message>
  <message>
    <source>The standard is ISO 2768-1 or GB/T 1804, not {!r}</source>
    <translation>标准应为 ISO 2768-1 或 GB/T 1804，而不是 {0!r}</translation>
  </message>
  <message>
    <source>The standard sets no coaxiality: at worst it is as large as the run-out</source>
    <translation>标准未规定同轴度：极限情况下可与圆跳动相等</translation>
  </message>
  <message>
    <source>The standard size {} is inferred from the decades on either side</source>
    <translation>标准尺寸 {0} 是由相邻两个十进段推得的</translation>
  </message>
  <message>
    <source>The statistical limits pass the worst case, which bounds parts that are in tolerance</source>
    <translation>统计界限超出了极值法界限，而合格零件不会超出后者</translation>
  </message>
  <message>
    <source>The stock</source>
    <translation>修配余量</translation>
  </message>
  <message>
    <source>The stock cannot be negative: {}</source>
    <translation>修配余量不能为负：{0}</translation>
  </message>
  <message>
    <source>The stored description of its face is damaged</source>
    <translation>所保存的面描述已损坏</translation>
  </message>
  <message>
    <source>The system of fits is 'iso' or 'ost', not {!r}</source>
    <translation>配合制应为 'iso' 或 'ost'，而不是 {!r}</translation>
  </message>
  <message>
    <source>The table {} cannot be read; reinstall: {}</source>
    <translation>无法读取数据表 {0}，请重新安装：{1}</translation>
  </message>
  <message>
    <source>The thickness of the sheet</source>
    <translation>板厚</translation>
  </message>
  <message>
    <source>The thinnest shim would be {} thick: check its direction, or change a nominal by more than {}</source>
    <translation>最薄的垫片厚度将为 {0}：请检查其方向，或将某个公称尺寸改动 {1} 以上</translation>
  </message>
  <message>
    <source>The thread count</source>
    <translation>线程数</translation>
  </message>
  <message>
    <source>The title block said “{}”. It now says “{}”, as the model does</source>
    <translation>标题栏原为“{}”，现已按模型改为“{}”</translation>
  </message>
  <message>
    <source>The tolerance of its {} cannot be read</source>
    <translation>无法读取其 {0} 的公差</translation>
  </message>
  <message>
    <source>The tolerance of its {} is in {}, which is missing or is not linked to this document</source>
    <translation>其 {0} 的公差位于 {1}，该文件缺失或未链接到本文档</translation>
  </message>
  <message>
    <source>The tolerance of its {} was deleted, or is in a missing file</source>
    <translation>其{0}的公差已被删除，或位于缺失的文件中</translation>
  </message>
  <message>
    <source>The tolerance of the size</source>
    <translation>尺寸公差</translation>
  </message>
  <message>
    <source>The tolerance that it showed is lost. Use Re-attach</source>
    <translation>它原先显示的公差已丢失。请使用“重新关联”</translation>
  </message>
  <message>
    <source>The uncertainty</source>
    <translation>不确定度</translation>
  </message>
  <message>
    <source>The uncertainty must be above 0, not {}</source>
    <translation>不确定度必须大于 0，现为 {0}</translation>
  </message>
  <message>
    <source>The unit is 'in' or 'mm', not {!r}</source>
    <translation>单位应为“in”或“mm”，而不是 {0!r}</translation>
  </message>
  <message>
    <source>The upper deviation {} is below the lower deviation {}</source>
    <translation>上极限偏差 {0} 小于下极限偏差 {1}</translation>
  </message>
  <message>
    <source>The upper deviation {} is below the lower deviation {}: check the signs, or write {}/{}</source>
    <translation>上极限偏差 {0} 小于下极限偏差 {1}：请检查正负号，或写成 {2}/{3}</translation>
  </message>
  <message>
    <source>The views and their labels do not fit on an A0 sheet at 1 : 10 000</source>
    <translation>即使比例为 1 : 10 000，A0 图纸也放不下这些视图及其标注</translation>
  </message>
  <message>
    <source>The worst case is linearised: it comes from the slopes at the zones' middles</source>
    <translation>极值法结果已线性化：按各公差带中点处的斜率求得</translation>
  </message>
  <message>
    <source>The zone is {} wide, but its side is not stated</source>
    <translation>公差带宽度为 {}，但未注明其位置</translation>
  </message>
  <message>
    <source>The zone of {} is a cylinder: write ⌀{}</source>
    <translation>{0}的公差带是圆柱：请写 ⌀{1}</translation>
  </message>
  <message>
    <source>The zone of {} is no cylinder: leave out the ⌀</source>
    <translation>{0}的公差带不是圆柱：请去掉 ⌀</translation>
  </message>
  <message>
    <source>The {} comes first, but the first face is {}. Swap the faces</source>
    <translation>应先给出{0}，但第一个面是 {1}。请交换两个面</translation>
  </message>
  <message>
    <source>The {} diameter of {} bearings is covered over {} up to {}, not at {}</source>
    <translation>{1}轴承的 {0} 直径只收录了大于 {2} 至 {3} 的范围，不含 {4}</translation>
  </message>
  <message>
    <source>The {} does not sit in the {} in this model</source>
    <translation>此模型中{0}未装在{1}内</translation>
  </message>
  <message>
    <source>The {} is one of {}, not {!r}</source>
    <translation>{0} 应为 {1} 之一，而不是 {2!r}</translation>
  </message>
  <message>
    <source>The {} may {}: its stress reaches {:.1f} MPa, and {:.1f} MPa is allowed</source>
    <translation>{}可能{}：应力达 {:.1f} MPa，而许用应力为 {:.1f} MPa</translation>
  </message>
  <message>
    <source>The {} measures {}, but the ring {}</source>
    <translation>{0}的尺寸为 {1}，但套圈为 {2}</translation>
  </message>
  <message>
    <source>The {} measures {}, which is outside {}</source>
    <translation>{0}的实测尺寸为 {1}，超出了 {2}</translation>
  </message>
  <message>
    <source>The {} of {} is taken as ⌀{}, by {}</source>
    <translation>按 {3}，假定 {1} 的{0}为 ⌀{2}</translation>
  </message>
  <message>
    <source>The {} of {} measures {}, but the {} of {} measures {}</source>
    <translation>{1} 的{0}尺寸为 {2}，但 {4} 的{3}尺寸为 {5}</translation>
  </message>
  <message>
    <source>The {} of {} needs limits of size</source>
    <translation>{1} 的{0}需要极限尺寸</translation>
  </message>
  <message>
    <source>The {} takes a class or deviations, not the limits {}</source>
    <translation>{0}应给出公差带代号或极限偏差，而不是极限尺寸 {1}</translation>
  </message>
  <message>
    <source>The {} that is free needs a grade finer than IT5. Consider selective assembly, fitting or shims</source>
    <translation>可分配的公差只有 {0}，需要高于 IT5 的公差等级。可考虑分组装配、修配或用垫片调整</translation>
  </message>
  <message>
    <source>The {} was typed, and does not follow the model{}</source>
    <translation>{0}为手动输入，不随模型更新{1}</translation>
  </message>
  <message>
    <source>The ⌀{} {} ring has {}, but {} gives {}. Choose the seat again</source>
    <translation>⌀{0} {1}圈的偏差为 {2}，但 {3} 规定为 {4}。请重新选择轴承配合</translation>
  </message>
  <message>
    <source>There is no fit: the deviations of thrust washers and sleeves are not covered</source>
    <translation>没有配合：未收录推力轴承垫圈和轴承套筒的偏差</translation>
  </message>
  <message>
    <source>There is no position tolerance on {}</source>
    <translation>{0} 上没有位置度公差</translation>
  </message>
  <message>
    <source>There is no tolerance on {} yet. Attach one, or name the fit</source>
    <translation>{0} 上还没有公差。请添加公差，或写明配合</translation>
  </message>
  <message>
    <source>There is no translation into {!r}: choose {}</source>
    <translation>没有 {!r} 的译文：请选择 {}</translation>
  </message>
  <message>
    <source>These cells of the sheet are not used: {}</source>
    <translation>工作表的以下单元格未使用：{0}</translation>
  </message>
  <message>
    <source>These columns of the sheet are not used: {}</source>
    <translation>工作表的以下列未使用：{0}</translation>
  </message>
  <message>
    <source>These limits hold only for {}</source>
    <translation>这些极限尺寸仅适用于 {}</translation>
  </message>
  <message>
    <source>These rows of the sheet are not used: {}</source>
    <translation>工作表的以下行未使用：{0}</translation>
  </message>
  <message>
    <source>These stay:</source>
    <translation>以下各项留在原处：</translation>
  </message>
  <message>
    <source>This FreeCAD reads its thread as {}, but it is drilled ⌀{}. Set its size again, or use the FreeCAD that saved the file</source>
    <translation>此版本的 FreeCAD 将其螺纹读作 {0}，但钻孔直径为 ⌀{1}。请重新设置其规格，或使用保存该文件的 FreeCAD 版本</translation>
  </message>
  <message>
    <source>This cone ends in a point after {}</source>
    <translation>此圆锥在 {0} 处即到锥顶</translation>
  </message>
  <message>
    <source>This dimension keeps its own text, which does not follow the model</source>
    <translation>此尺寸保留自己的文字，不随模型更新</translation>
  </message>
  <message>
    <source>This document has no page yet. OK makes pages with the views that its tolerances need.</source>
    <translation>此文档还没有图纸页。单击“确定”将按公差所需的视图生成图纸页。</translation>
  </message>
  <message>
    <source>This document has no page, and no tolerance to draw</source>
    <translation>此文档没有图纸页，也没有可绘制的公差</translation>
  </message>
  <message>
    <source>This file exists, and will be replaced.</source>
    <translation>此文件已存在，将被替换。</translation>
  </message>
  <message>
    <source>This fit is for a solid housing, not a split one</source>
    <translation>此配合适用于整体式轴承座，不适用于剖分式</translation>
  </message>
  <message>
    <source>This interference fit takes no {}: it takes {}</source>
    <translation>此过盈配合不接受 {0}：可用的输入为 {1}</translation>
  </message>
  <message>
    <source>This method needs a stack-up that is a sum of its links, not a formula</source>
    <translation>此方法要求尺寸链为各组成环之和，不能是公式</translation>
  </message>
  <message>
    <source>This method needs both a required minimum and a required maximum</source>
    <translation>此方法需要同时给出要求的最小值和最大值</translation>
  </message>
  <message>
    <source>This row of GB/T 275-1993 is from one damaged copy, and unconfirmed. Compare the class with the bearing maker's</source>
    <translation>GB/T 275-1993 的这一行来自一份残损副本，未经核实。请与轴承制造商推荐的公差带核对</translation>
  </message>
  <message>
    <source>This sheet records the check. It does not follow edits on the other sheets.</source>
    <translation>本表记录检查结果，不随其他工作表的修改而更新。</translation>
  </message>
  <message>
    <source>This value of {} is as printed, but breaks its table's pattern and is not confirmed by a second copy. Check it against the standard</source>
    <translation>{0} 的此数值照原文录入，但不符合该表的规律，且未经第二份副本核实。请对照标准核对</translation>
  </message>
  <message>
    <source>Thread</source>
    <translation>螺纹</translation>
  </message>
  <message>
    <source>Throughout</source>
    <translation>通用假定</translation>
  </message>
  <message>
    <source>Tilt may matter: the gap lies {} to the side of the contact of {} and {}, which is {} wide. A tilt of {} across that contact moves the gap by {}, which the stack-up leaves out</source>
    <translation>倾斜可能有影响：间隙偏离 {1} 与 {2} 的接触面 {0}，而该接触面宽 {3}。该接触面上 {4} 的倾斜会使间隙变化 {5}，尺寸链未计入此项</translation>
  </message>
  <message>
    <source>To</source>
    <translation>到</translation>
  </message>
  <message>
    <source>To put right</source>
    <translation>待处理</translation>
  </message>
  <message>
    <source>Tolerance</source>
    <translation>公差</translation>
  </message>
  <message>
    <source>Tolerance T</source>
    <translation>公差 T</translation>
  </message>
  <message>
    <source>Tolerance report</source>
    <translation>公差报告</translation>
  </message>
  <message>
    <source>Tolerance report, {}</source>
    <translation>公差报告，{}</translation>
  </message>
  <message>
    <source>Tolerance zones of {}</source>
    <translation>{} 的公差带</translation>
  </message>
  <message>
    <source>Transition: {} interference to {} clearance</source>
    <translation>过渡配合：过盈 {0} 至间隙 {1}</translation>
  </message>
  <message>
    <source>Treat as one part</source>
    <translation>视为一个零件</translation>
  </message>
  <message>
    <source>Treat as separate parts</source>
    <translation>视为多个零件</translation>
  </message>
  <message>
    <source>Try the {} basis</source>
    <translation>请尝试基{0}制</translation>
  </message>
  <message>
    <source>Turns from {} to {} at {} °C</source>
    <translation>在 {2} °C 时由{0}变为{1}</translation>
  </message>
  <message>
    <source>Two faces must be the walls of a slot or a tab, but this is {}</source>
    <translation>两个面必须是槽或凸台的侧面，但这是 {0}</translation>
  </message>
  <message>
    <source>Two holes need a fastener</source>
    <translation>两个孔需要一个紧固件</translation>
  </message>
  <message>
    <source>Type a designation, such as {}</source>
    <translation>请输入代号，如 {0}</translation>
  </message>
  <message>
    <source>Type or paste the measured sizes</source>
    <translation>请输入或粘贴实测尺寸</translation>
  </message>
  <message>
    <source>Type the width of the zone</source>
    <translation>请输入公差值</translation>
  </message>
  <message>
    <source>Uncertainty u1, level {}</source>
    <translation>不确定度 u1，{0} 档</translation>
  </message>
  <message>
    <source>Unit</source>
    <translation>单位</translation>
  </message>
  <message>
    <source>Up to {} ppm are outside by {} samples, and {} may be</source>
    <translation>按 {1} 个样本估计，超差可达 {0} ppm，而允许{2}</translation>
  </message>
  <message>
    <source>Upper</source>
    <translation>上偏差</translation>
  </message>
  <message>
    <source>Use Re-attach</source>
    <translation>请使用“重新关联”</translation>
  </message>
  <message>
    <source>Use a bearing with more than normal internal clearance</source>
    <translation>请使用游隙大于 N 组的轴承</translation>
  </message>
  <message>
    <source>Value</source>
    <translation>数值</translation>
  </message>
  <message>
    <source>Verdict</source>
    <translation>结论</translation>
  </message>
  <message>
    <source>Verdict of the check</source>
    <translation>检查结论</translation>
  </message>
  <message>
    <source>Virtual size {}{}</source>
    <translation>实效尺寸 {}{}</translation>
  </message>
  <message>
    <source>Warning</source>
    <translation>警告</translation>
  </message>
  <message>
    <source>Warnings</source>
    <translation>警告</translation>
  </message>
  <message>
    <source>What failed</source>
    <translation>不合格项</translation>
  </message>
  <message>
    <source>What it was chosen for is stored damaged. Choose it again</source>
    <translation>所保存的选用条件已损坏。请重新选择</translation>
  </message>
  <message>
    <source>What was checked</source>
    <translation>检查项</translation>
  </message>
  <message>
    <source>What would make it pass</source>
    <translation>使其合格的方法</translation>
  </message>
  <message>
    <source>Where {} runs in the model</source>
    <translation>{} 在模型中的位置</translation>
  </message>
  <message>
    <source>Whether it assembles is undecided</source>
    <translation>无法判定能否装配</translation>
  </message>
  <message>
    <source>Whether it assembles is undecided at {} of {} places</source>
    <translation>{1} 处中有 {0} 处无法判定能否装配</translation>
  </message>
  <message>
    <source>Why</source>
    <translation>原因</translation>
  </message>
  <message>
    <source>Widen the range, give deviations of your own, or match or sort the parts</source>
    <translation>请放宽范围、自定极限偏差，或采用配制或分组装配</translation>
  </message>
  <message>
    <source>Widest position</source>
    <translation>最大位置度公差</translation>
  </message>
  <message>
    <source>Width of the zone</source>
    <translation>公差带宽度</translation>
  </message>
  <message>
    <source>With the {} matched as {}, the clearance {}</source>
    <translation>{0}按 {1} 配制时，间隙 {2}</translation>
  </message>
  <message>
    <source>Without a class, it could stand for {}</source>
    <translation>没有公差带代号，它可能表示 {0}</translation>
  </message>
  <message>
    <source>Worst case</source>
    <translation>极值法</translation>
  </message>
  <message>
    <source>Worst case on other paths</source>
    <translation>其他路径的极值</translation>
  </message>
  <message>
    <source>Worst case {}</source>
    <translation>极值法 {0}</translation>
  </message>
  <message>
    <source>Worst case, linearised</source>
    <translation>极值法（线性化）</translation>
  </message>
  <message>
    <source>Worst case, linearised {}</source>
    <translation>极值法（线性化） {}</translation>
  </message>
  <message>
    <source>Writing the report</source>
    <translation>正在写入报告</translation>
  </message>
  <message>
    <source>XLSX needs the Python package openpyxl: install it, or save the sheet as CSV</source>
    <translation>XLSX 需要 Python 包 openpyxl：请安装，或将工作表另存为 CSV</translation>
  </message>
  <message>
    <source>Xmax = {}, Δp = E·Xmax/(2·ds)·(1 − (ds/d)²) = {:.2f} MPa</source>
    <translation>Xmax = {0}，Δp = E·Xmax/(2·ds)·(1 − (ds/d)²) = {1:.2f} MPa</translation>
  </message>
  <message>
    <source>Young's modulus</source>
    <translation>弹性模量</translation>
  </message>
  <message>
    <source>a chamfer</source>
    <translation>倒角</translation>
  </message>
  <message>
    <source>a comma, since {} takes two values or more</source>
    <translation>逗号（{0} 至少需要两个值）</translation>
  </message>
  <message>
    <source>a count</source>
    <translation>数量</translation>
  </message>
  <message>
    <source>a cylinder</source>
    <translation>圆柱面</translation>
  </message>
  <message>
    <source>a fit such as 52H7/g6</source>
    <translation>配合，如 52H7/g6</translation>
  </message>
  <message>
    <source>a grade of steel or a centre hole</source>
    <translation>钢的牌号或中心孔</translation>
  </message>
  <message>
    <source>a line</source>
    <translation>直线</translation>
  </message>
  <message>
    <source>a link, a number or a function</source>
    <translation>组成环、数字或函数</translation>
  </message>
  <message>
    <source>a model's name ends in .FCStd, .step, .stp, .brep or .brp</source>
    <translation>模型文件名应以 .FCStd、.step、.stp、.brep 或 .brp 结尾</translation>
  </message>
  <message>
    <source>a part</source>
    <translation>哪个零件</translation>
  </message>
  <message>
    <source>a part of the note before it</source>
    <translation>前面注释的一部分</translation>
  </message>
  <message>
    <source>a pipe thread or a radius</source>
    <translation>管螺纹或半径</translation>
  </message>
  <message>
    <source>a plane</source>
    <translation>平面</translation>
  </message>
  <message>
    <source>a plane or an axis</source>
    <translation>平面或轴线</translation>
  </message>
  <message>
    <source>a radius</source>
    <translation>半径</translation>
  </message>
  <message>
    <source>a round surface</source>
    <translation>回转面</translation>
  </message>
  <message>
    <source>a second minus that repeats the nominal's</source>
    <translation>重复公称尺寸负号的第二个负号</translation>
  </message>
  <message>
    <source>a sheet has at most {} cells</source>
    <translation>工作表最多 {0} 个单元格</translation>
  </message>
  <message>
    <source>a sheet has at most {} rows and {} filled cells</source>
    <translation>工作表最多 {0} 行、{1} 个非空单元格</translation>
  </message>
  <message>
    <source>a stack-up</source>
    <translation>尺寸链</translation>
  </message>
  <message>
    <source>a stack-up file is at most {} MB</source>
    <translation>尺寸链文件最大为 {0} MB</translation>
  </message>
  <message>
    <source>a stack-up of the model</source>
    <translation>模型的尺寸链</translation>
  </message>
  <message>
    <source>a stored size or distance</source>
    <translation>已保存的尺寸或距离</translation>
  </message>
  <message>
    <source>a thread</source>
    <translation>螺纹</translation>
  </message>
  <message>
    <source>a toleranced size such as 52H7, 40 ±0.1 or 40 +0.2/-0.1</source>
    <translation>带公差的尺寸，如 52H7、40 ±0.1 或 40 +0.2/-0.1</translation>
  </message>
  <message>
    <source>a workbook is at most {} MB unzipped</source>
    <translation>工作簿解压后最大为 {0} MB</translation>
  </message>
  <message>
    <source>a {} {}</source>
    <translation>{} {}</translation>
  </message>
  <message>
    <source>above</source>
    <comment>from above</comment>
    <translation>上方</translation>
  </message>
  <message>
    <source>accepted</source>
    <translation>合格</translation>
  </message>
  <message>
    <source>aluminium alloy</source>
    <translation>铝合金</translation>
  </message>
  <message>
    <source>always assembles</source>
    <translation>总能装配</translation>
  </message>
  <message>
    <source>an angle</source>
    <translation>角度</translation>
  </message>
  <message>
    <source>an axis</source>
    <translation>轴线</translation>
  </message>
  <message>
    <source>an axis, or both walls of a slot or a tab</source>
    <translation>轴线，或槽、凸台的两侧面</translation>
  </message>
  <message>
    <source>an inch fit of ASME B4.1</source>
    <translation>ASME B4.1 的英制配合</translation>
  </message>
  <message>
    <source>an operator (a name with spaces or signs goes in [brackets])</source>
    <translation>运算符（含空格或符号的名称须写在 [方括号] 内）</translation>
  </message>
  <message>
    <source>an operator or a closing bracket</source>
    <translation>运算符或右括号</translation>
  </message>
  <message>
    <source>anaesthetic equipment</source>
    <translation>麻醉设备</translation>
  </message>
  <message>
    <source>and {} more</source>
    <translation>另有 {} 项</translation>
  </message>
  <message>
    <source>angle</source>
    <translation>角度</translation>
  </message>
  <message>
    <source>angles</source>
    <translation>角度</translation>
  </message>
  <message>
    <source>angular contact ball</source>
    <translation>角接触球</translation>
  </message>
  <message>
    <source>angular contact thrust</source>
    <translation>推力角接触</translation>
  </message>
  <message>
    <source>angularity</source>
    <translation>倾斜度</translation>
  </message>
  <message>
    <source>another material</source>
    <translation>其他材料</translation>
  </message>
  <message>
    <source>any feature</source>
    <translation>任何要素</translation>
  </message>
  <message>
    <source>any size</source>
    <translation>任意尺寸</translation>
  </message>
  <message>
    <source>as given</source>
    <translation>按给定值</translation>
  </message>
  <message>
    <source>as modelled</source>
    <translation>按模型</translation>
  </message>
  <message>
    <source>assembly</source>
    <comment>method</comment>
    <translation>装配方法</translation>
  </message>
  <message>
    <source>assumed</source>
    <translation>假定</translation>
  </message>
  <message>
    <source>at least {}</source>
    <translation>至少 {0}</translation>
  </message>
  <message>
    <source>at most {:g} ppm</source>
    <translation>至多 {0:g} ppm</translation>
  </message>
  <message>
    <source>at most {}</source>
    <translation>至多 {0}</translation>
  </message>
  <message>
    <source>at the large end</source>
    <translation>在大端</translation>
  </message>
  <message>
    <source>at the nominal sizes</source>
    <translation>在公称尺寸处</translation>
  </message>
  <message>
    <source>at the small end</source>
    <translation>在小端</translation>
  </message>
  <message>
    <source>at ⌀{}</source>
    <translation>于 ⌀{0}</translation>
  </message>
  <message>
    <source>at ⌀{} in {} places</source>
    <translation>在 ⌀{} 处（共 {} 处）</translation>
  </message>
  <message>
    <source>axial only</source>
    <translation>纯轴向</translation>
  </message>
  <message>
    <source>ball thrust</source>
    <translation>推力球</translation>
  </message>
  <message>
    <source>basis</source>
    <translation>基准件</translation>
  </message>
  <message>
    <source>behind</source>
    <translation>后方</translation>
  </message>
  <message>
    <source>below</source>
    <comment>from below</comment>
    <translation>下方</translation>
  </message>
  <message>
    <source>beyond liquid nitrogen</source>
    <translation>液氮也达不到</translation>
  </message>
  <message>
    <source>bore</source>
    <translation>内径</translation>
  </message>
  <message>
    <source>both holes</source>
    <translation>两个孔</translation>
  </message>
  <message>
    <source>both parts</source>
    <translation>两个零件</translation>
  </message>
  <message>
    <source>brass</source>
    <translation>黄铜</translation>
  </message>
  <message>
    <source>broken</source>
    <translation>已失效</translation>
  </message>
  <message>
    <source>bronze</source>
    <translation>青铜</translation>
  </message>
  <message>
    <source>by grade, then nearest to a fundamental deviation of {}</source>
    <translation>先按公差等级，再按基本偏差最接近 {0} 排序</translation>
  </message>
  <message>
    <source>cannot join a formula: give the angle its own row</source>
    <translation>不能与公式同用：请将角度单列一行</translation>
  </message>
  <message>
    <source>capital letters</source>
    <translation>大写字母</translation>
  </message>
  <message>
    <source>cast iron</source>
    <translation>铸铁</translation>
  </message>
  <message>
    <source>centred on</source>
    <translation>对中</translation>
  </message>
  <message>
    <source>chamfer</source>
    <translation>倒角</translation>
  </message>
  <message>
    <source>circular run-out</source>
    <translation>圆跳动</translation>
  </message>
  <message>
    <source>class {}</source>
    <translation>{0} 级</translation>
  </message>
  <message>
    <source>class {}, {}</source>
    <translation>{0} 级，{1}</translation>
  </message>
  <message>
    <source>clearance</source>
    <translation>间隙</translation>
  </message>
  <message>
    <source>coarse</source>
    <translation>粗糙</translation>
  </message>
  <message>
    <source>coaxial</source>
    <translation>同轴</translation>
  </message>
  <message>
    <source>coaxial with</source>
    <translation>同轴</translation>
  </message>
  <message>
    <source>coaxiality</source>
    <translation>同轴度</translation>
  </message>
  <message>
    <source>common</source>
    <translation>常用</translation>
  </message>
  <message>
    <source>cone</source>
    <translation>圆锥</translation>
  </message>
  <message>
    <source>cone fit</source>
    <translation>圆锥配合</translation>
  </message>
  <message>
    <source>cone fits</source>
    <translation>圆锥配合</translation>
  </message>
  <message>
    <source>cones</source>
    <translation>圆锥</translation>
  </message>
  <message>
    <source>conical hole</source>
    <translation>锥孔</translation>
  </message>
  <message>
    <source>conical shaft</source>
    <translation>锥轴</translation>
  </message>
  <message>
    <source>construction</source>
    <translation>结构型</translation>
  </message>
  <message>
    <source>contradicts the heading's unit, {}</source>
    <translation>与列标题的单位 {0} 矛盾</translation>
  </message>
  <message>
    <source>cooling</source>
    <translation>冷却</translation>
  </message>
  <message>
    <source>coplanar</source>
    <translation>共面</translation>
  </message>
  <message>
    <source>could mean {} or {}: write no thousands separator, and use one decimal mark throughout</source>
    <translation>可能表示 {0} 或 {1}：请勿使用千位分隔符，并统一小数点符号</translation>
  </message>
  <message>
    <source>crack</source>
    <translation>开裂</translation>
  </message>
  <message>
    <source>curved face</source>
    <translation>曲面</translation>
  </message>
  <message>
    <source>cylindrical roller</source>
    <translation>圆柱滚子</translation>
  </message>
  <message>
    <source>cylindrical roller thrust</source>
    <translation>推力圆柱滚子</translation>
  </message>
  <message>
    <source>cylindricity</source>
    <translation>圆柱度</translation>
  </message>
  <message>
    <source>deep groove ball</source>
    <translation>深沟球</translation>
  </message>
  <message>
    <source>direction</source>
    <translation>方向</translation>
  </message>
  <message>
    <source>direction (nor is any size negative)</source>
    <translation>“direction”（也没有负的尺寸）</translation>
  </message>
  <message>
    <source>displacement</source>
    <translation>位移型</translation>
  </message>
  <message>
    <source>distance</source>
    <translation>距离</translation>
  </message>
  <message>
    <source>divides by zero</source>
    <translation>除以零</translation>
  </message>
  <message>
    <source>does not have the row's nominal size, {}</source>
    <translation>与本行的公称尺寸 {0} 不符</translation>
  </message>
  <message>
    <source>draw apart</source>
    <translation>拉开</translation>
  </message>
  <message>
    <source>dry</source>
    <translation>无润滑</translation>
  </message>
  <message>
    <source>dry ice will do</source>
    <translation>用干冰即可</translation>
  </message>
  <message>
    <source>ductile iron</source>
    <translation>球墨铸铁</translation>
  </message>
  <message>
    <source>envelope</source>
    <translation>包容要求</translation>
  </message>
  <message>
    <source>equal grade</source>
    <translation>等公差等级法</translation>
  </message>
  <message>
    <source>equal tolerance</source>
    <translation>等公差法</translation>
  </message>
  <message>
    <source>equals the upper deviation: a sign is probably missing</source>
    <translation>与上极限偏差相同：可能缺少正负号</translation>
  </message>
  <message>
    <source>f, m, c and v</source>
    <translation>f、m、c 和 v</translation>
  </message>
  <message>
    <source>face</source>
    <translation>面</translation>
  </message>
  <message>
    <source>faulty material</source>
    <translation>材料有误</translation>
  </message>
  <message>
    <source>fine</source>
    <translation>精密</translation>
  </message>
  <message>
    <source>fit</source>
    <translation>配合</translation>
  </message>
  <message>
    <source>fits</source>
    <translation>配合</translation>
  </message>
  <message>
    <source>fixed</source>
    <translation>固定</translation>
  </message>
  <message>
    <source>flat face</source>
    <translation>平面</translation>
  </message>
  <message>
    <source>flatness</source>
    <translation>平面度</translation>
  </message>
  <message>
    <source>floating</source>
    <translation>浮动</translation>
  </message>
  <message>
    <source>follows the formula, which must be one cell</source>
    <translation>跟在公式之后，而公式只能占一个单元格</translation>
  </message>
  <message>
    <source>follows the total in row {}, but a sheet holds one stack-up</source>
    <translation>位于第 {0} 行的合计之后，但一个工作表只能有一条尺寸链</translation>
  </message>
  <message>
    <source>follows the {}, which must be one cell</source>
    <translation>跟在 {0} 之后，而该项只能占一个单元格</translation>
  </message>
  <message>
    <source>for both EI − es and ES − ei</source>
    <translation>EI − es 和 ES − ei 均须满足</translation>
  </message>
  <message>
    <source>for higher running accuracy</source>
    <translation>用于旋转精度较高的场合</translation>
  </message>
  <message>
    <source>for less interference</source>
    <translation>用于较小的过盈</translation>
  </message>
  <message>
    <source>for this type of bearing</source>
    <translation>用于此类轴承</translation>
  </message>
  <message>
    <source>freeform Face{}</source>
    <translation>自由曲面 Face{0}</translation>
  </message>
  <message>
    <source>freeform face</source>
    <translation>自由曲面</translation>
  </message>
  <message>
    <source>from the model</source>
    <translation>取自模型</translation>
  </message>
  <message>
    <source>from the series</source>
    <translation>按数系取值</translation>
  </message>
  <message>
    <source>from {}</source>
    <translation>自 {0}</translation>
  </message>
  <message>
    <source>from {} up to {}</source>
    <translation>自 {} 至 {}</translation>
  </message>
  <message>
    <source>from {} up to {} µm</source>
    <translation>自 {} 至 {} µm</translation>
  </message>
  <message>
    <source>gap</source>
    <comment>short</comment>
    <translation>间隙</translation>
  </message>
  <message>
    <source>general tolerance</source>
    <translation>一般公差</translation>
  </message>
  <message>
    <source>geometric control</source>
    <translation>几何要求</translation>
  </message>
  <message>
    <source>geometric controls</source>
    <translation>几何要求</translation>
  </message>
  <message>
    <source>grade {}</source>
    <translation>{0} 级</translation>
  </message>
  <message>
    <source>grey iron HT150 or HT200</source>
    <translation>灰铸铁 HT150 或 HT200</translation>
  </message>
  <message>
    <source>grey iron HT250 or HT300</source>
    <translation>灰铸铁 HT250 或 HT300</translation>
  </message>
  <message>
    <source>has a class and limits but no size: write it as 40 f7 (39.975/39.950)</source>
    <translation>有公差带代号和极限尺寸，但没有公称尺寸：请写成 40 f7 (39.975/39.950) 的形式</translation>
  </message>
  <message>
    <source>has a fraction, which only a size in inches may have: add the unit, as in 3/4"</source>
    <translation>含有分数，而只有英寸尺寸可以用分数：请加上单位，如 3/4"</translation>
  </message>
  <message>
    <source>has a number without a sign where a deviation belongs: write it as 40 +0.2/-0.1</source>
    <translation>在偏差的位置上有不带正负号的数：请写成 40 +0.2/-0.1 的形式</translation>
  </message>
  <message>
    <source>has no clear direction: write the size without a sign, in only one of the two columns</source>
    <translation>方向不明确：请只在两列之一中填写尺寸，且不带正负号</translation>
  </message>
  <message>
    <source>has no formula beside it</source>
    <translation>旁边没有公式</translation>
  </message>
  <message>
    <source>has no tolerance: add a class or deviations, as in 52H7 or 40 ±0.1</source>
    <translation>没有公差：请加上公差带代号或极限偏差，如 52H7 或 40 ±0.1</translation>
  </message>
  <message>
    <source>has no tolerance: give one, or 0 for an exact size</source>
    <translation>没有公差：请给出公差，精确尺寸请填 0</translation>
  </message>
  <message>
    <source>has no unit, but its tolerance is in inches</source>
    <translation>没有单位，但其公差以英寸计</translation>
  </message>
  <message>
    <source>has {!r}, which is not a unit that this column takes</source>
    <translation>含有 {0!r}，此列不接受该单位</translation>
  </message>
  <message>
    <source>has ±, but this column takes one value</source>
    <translation>含有 ±，但此列只接受一个值</translation>
  </message>
  <message>
    <source>heating</source>
    <translation>加热</translation>
  </message>
  <message>
    <source>heavy</source>
    <translation>重</translation>
  </message>
  <message>
    <source>holds the fastener</source>
    <translation>固定紧固件</translation>
  </message>
  <message>
    <source>hole</source>
    <translation>孔</translation>
  </message>
  <message>
    <source>holes IT{} to IT{}, shafts equal or one grade finer</source>
    <translation>孔 IT{0} 至 IT{1}，轴同级或高一级</translation>
  </message>
  <message>
    <source>housing</source>
    <translation>轴承座</translation>
  </message>
  <message>
    <source>hub</source>
    <translation>轮毂</translation>
  </message>
  <message>
    <source>hub material</source>
    <translation>轮毂材料</translation>
  </message>
  <message>
    <source>hub ⌀{}, shaft bore ⌀{}</source>
    <translation>轮毂 ⌀{0}，轴内径 ⌀{1}</translation>
  </message>
  <message>
    <source>hub ⌀{}, shaft solid</source>
    <translation>轮毂 ⌀{0}，实心轴</translation>
  </message>
  <message>
    <source>hub's outside diameter</source>
    <translation>轮毂外径</translation>
  </message>
  <message>
    <source>independency</source>
    <translation>独立原则</translation>
  </message>
  <message>
    <source>inner</source>
    <translation>内</translation>
  </message>
  <message>
    <source>inner cone</source>
    <translation>内圆锥</translation>
  </message>
  <message>
    <source>inner or outer</source>
    <translation>inner 或 outer</translation>
  </message>
  <message>
    <source>interference</source>
    <translation>过盈</translation>
  </message>
  <message>
    <source>interference δ = {}</source>
    <translation>过盈 δ = {0}</translation>
  </message>
  <message>
    <source>is a date, which the spreadsheet may have made of a number: type it again</source>
    <translation>是日期，可能由电子表格从数字转换而来：请重新输入</translation>
  </message>
  <message>
    <source>is a formula without a stored value: open the workbook and save it again</source>
    <translation>是未保存计算结果的公式：请打开工作簿并重新保存</translation>
  </message>
  <message>
    <source>is a fraction, which only a size in inches may be</source>
    <translation>是分数，只有英寸尺寸可以用分数</translation>
  </message>
  <message>
    <source>is a spreadsheet error, not a value</source>
    <translation>是电子表格的错误值，不是数值</translation>
  </message>
  <message>
    <source>is above the maximum</source>
    <translation>大于最大值</translation>
  </message>
  <message>
    <source>is far from the nominal size: for deviations, head the columns upper and lower</source>
    <translation>与公称尺寸相差过大：若是偏差，请将列标题改为 upper 和 lower</translation>
  </message>
  <message>
    <source>is in row {} too. Give two parts two names; for one size that counts twice, keep one row and add up the directions</source>
    <translation>也出现在第 {0} 行。两个零件请用两个名称；同一尺寸计入两次时，请只保留一行并将方向值相加</translation>
  </message>
  <message>
    <source>is in row {} too: delete one</source>
    <translation>也出现在第 {0} 行：请删除其中之一</translation>
  </message>
  <message>
    <source>is in {}, but its size is in {}</source>
    <translation>的单位是 {0}，但其尺寸的单位是 {1}</translation>
  </message>
  <message>
    <source>is not a cost above zero</source>
    <translation>不是大于零的成本</translation>
  </message>
  <message>
    <source>is not a known heading, but is close to {!r}: rename it</source>
    <translation>不是已知的列标题，但与 {0!r} 相近：请重命名</translation>
  </message>
  <message>
    <source>is not a length</source>
    <translation>不是长度</translation>
  </message>
  <message>
    <source>is not a number</source>
    <translation>不是数字</translation>
  </message>
  <message>
    <source>is not a number above zero</source>
    <translation>不是大于零的数</translation>
  </message>
  <message>
    <source>is not a plain number</source>
    <translation>不是普通数字</translation>
  </message>
  <message>
    <source>is not a unit: write mm, µm, in or deg</source>
    <translation>不是单位：请写 mm、µm、in 或 deg</translation>
  </message>
  <message>
    <source>is not an angle in degrees, such as -30 ±0.1</source>
    <translation>不是以度计的角度，应如 -30 ±0.1</translation>
  </message>
  <message>
    <source>is not an angle in degrees, such as 30 or 30 ±0.1</source>
    <translation>不是以度计的角度，应如 30 或 30 ±0.1</translation>
  </message>
  <message>
    <source>is not an angle such as 30 ±0.1</source>
    <translation>不是角度，应如 30 ±0.1</translation>
  </message>
  <message>
    <source>is not {}</source>
    <translation>不是 {0}</translation>
  </message>
  <message>
    <source>is the row's second minus, which may repeat or undo the first</source>
    <translation>是本行的第二个负号，可能是重复，也可能是抵消第一个</translation>
  </message>
  <message>
    <source>is the sum of the rows above it: name it 'Total', or add a column 'direction'</source>
    <translation>是上方各行之和：请将其命名为“Total”，或添加“direction”列</translation>
  </message>
  <message>
    <source>it allows {}</source>
    <translation>它允许 {0}</translation>
  </message>
  <message>
    <source>it counts {}, and the model has {}</source>
    <translation>它标注的数量为 {0}，而模型中有 {1} 个</translation>
  </message>
  <message>
    <source>it fails the check</source>
    <translation>它未通过检查</translation>
  </message>
  <message>
    <source>it has no sheet {!r}, only {}</source>
    <translation>其中没有工作表 {0!r}，只有 {1}</translation>
  </message>
  <message>
    <source>it has no size</source>
    <translation>它没有尺寸</translation>
  </message>
  <message>
    <source>it has no tolerance</source>
    <translation>它没有公差</translation>
  </message>
  <message>
    <source>it holds an assembly that needs FreeCAD 1.0 or later</source>
    <translation>它包含需要 FreeCAD 1.0 或更高版本的装配体</translation>
  </message>
  <message>
    <source>it holds more than {} GiB</source>
    <translation>其内容超过 {0} GiB</translation>
  </message>
  <message>
    <source>it is a folder</source>
    <translation>它是文件夹</translation>
  </message>
  <message>
    <source>it is a report without a stack-up</source>
    <translation>这是一份不含尺寸链的报告</translation>
  </message>
  <message>
    <source>it is a text file, so it has no sheet {!r}</source>
    <translation>这是文本文件，没有工作表 {0!r}</translation>
  </message>
  <message>
    <source>it is an XLS file or has a password: save it as plain XLSX or CSV</source>
    <translation>这是 XLS 文件或设有密码：请另存为普通的 XLSX 或 CSV</translation>
  </message>
  <message>
    <source>it is broken</source>
    <translation>它已失效</translation>
  </message>
  <message>
    <source>it is cut short, damaged or not a FreeCAD document</source>
    <translation>它不完整、已损坏或不是 FreeCAD 文档</translation>
  </message>
  <message>
    <source>it is cut short: the end of the BREP data is missing</source>
    <translation>它不完整：缺少 BREP 数据的结尾</translation>
  </message>
  <message>
    <source>it is cut short: the end of the STEP data is missing</source>
    <translation>它不完整：缺少 STEP 数据的结尾</translation>
  </message>
  <message>
    <source>it is damaged, or is not an XLSX workbook ({})</source>
    <translation>文件已损坏，或不是 XLSX 工作簿（{0}）</translation>
  </message>
  <message>
    <source>it is damaged: {} inside it cannot be unpacked</source>
    <translation>它已损坏：其中的 {0} 无法解压</translation>
  </message>
  <message>
    <source>it is empty</source>
    <translation>它是空的</translation>
  </message>
  <message>
    <source>it is not UTF-8, and its numbers differ between the code pages {} and {}: save it as CSV UTF-8, or set the option --encoding</source>
    <translation>它不是 UTF-8，且其数值按代码页 {0} 和 {1} 读取时不同：请另存为 CSV UTF-8，或设置选项 --encoding</translation>
  </message>
  <message>
    <source>it is not a BREP file</source>
    <translation>它不是 BREP 文件</translation>
  </message>
  <message>
    <source>it is not a STEP file</source>
    <translation>它不是 STEP 文件</translation>
  </message>
  <message>
    <source>it is not a regular file</source>
    <translation>它不是普通文件</translation>
  </message>
  <message>
    <source>it is not an XLSX workbook: save it as XLSX or CSV</source>
    <translation>这不是 XLSX 工作簿：请另存为 XLSX 或 CSV</translation>
  </message>
  <message>
    <source>it is open in another program, such as Excel or a PDF reader. Close it there and try again, or choose another name</source>
    <translation>它已在其他程序中打开，如 Excel 或 PDF 阅读器。请在该程序中关闭后重试，或另选文件名</translation>
  </message>
  <message>
    <source>it is theoretically exact</source>
    <translation>它是理论正确尺寸</translation>
  </message>
  <message>
    <source>it lacks MF</source>
    <translation>它缺少 MF</translation>
  </message>
  <message>
    <source>it limits only a stretch of its feature</source>
    <translation>它只限制要素的局部长度</translation>
  </message>
  <message>
    <source>it links to {}, and {}</source>
    <translation>它链接到 {0}，而{1}</translation>
  </message>
  <message>
    <source>it needs no fitting</source>
    <translation>无需修配</translation>
  </message>
  <message>
    <source>it overspends by {}</source>
    <translation>超出 {0}</translation>
  </message>
  <message>
    <source>it says MF</source>
    <translation>它标注了 MF</translation>
  </message>
  <message>
    <source>it says {}</source>
    <translation>它标注为 {0}</translation>
  </message>
  <message>
    <source>its format rounds {}</source>
    <translation>其格式对 {0} 作了舍入</translation>
  </message>
  <message>
    <source>its size is {}</source>
    <translation>其尺寸为 {0}</translation>
  </message>
  <message>
    <source>j exists only in grades 5 to 8; js exists in all</source>
    <translation>j 只有 5 至 8 级；js 各级都有</translation>
  </message>
  <message>
    <source>least clearance {}</source>
    <translation>最小间隙 {}</translation>
  </message>
  <message>
    <source>least cost</source>
    <translation>最低成本法</translation>
  </message>
  <message>
    <source>least material</source>
    <translation>最小实体</translation>
  </message>
  <message>
    <source>leaves the sheet's unit in doubt: set the option --unit to mm or in</source>
    <translation>使工作表的单位不明确：请将选项 --unit 设为 mm 或 in</translation>
  </message>
  <message>
    <source>length</source>
    <translation>长度</translation>
  </message>
  <message>
    <source>lengths</source>
    <translation>线性尺寸</translation>
  </message>
  <message>
    <source>lies beyond the last heading: put quotes round a cell that holds a comma</source>
    <translation>位于最后一个列标题之外：请给含逗号的单元格加引号</translation>
  </message>
  <message>
    <source>light</source>
    <translation>轻</translation>
  </message>
  <message>
    <source>line profile</source>
    <translation>线轮廓度</translation>
  </message>
  <message>
    <source>locating</source>
    <translation>定位</translation>
  </message>
  <message>
    <source>looks like a limit of size: head the columns max and min, or write its sign</source>
    <translation>像是极限尺寸：请将列标题改为 max 和 min，或写出正负号</translation>
  </message>
  <message>
    <source>looks like a link, but follows the total in row {}: move it above the total with its direction, or start the row with '# '</source>
    <translation>像是组成环，但位于第 {0} 行的合计之后：请将其连同方向移到合计上方，或在行首写上“# ”</translation>
  </message>
  <message>
    <source>lower</source>
    <translation>下</translation>
  </message>
  <message>
    <source>lower deviation illegible; {} or {}</source>
    <translation>下极限偏差难以辨认；{} 或 {}</translation>
  </message>
  <message>
    <source>lower deviation may be {}</source>
    <translation>下极限偏差可能是 {}</translation>
  </message>
  <message>
    <source>lubricated</source>
    <translation>有润滑</translation>
  </message>
  <message>
    <source>machine spindles and tooling</source>
    <translation>机床主轴和工具</translation>
  </message>
  <message>
    <source>magnesium alloy</source>
    <translation>镁合金</translation>
  </message>
  <message>
    <source>makes the size {}, but {} has {}</source>
    <translation>得出的尺寸为 {0}，但{1}为 {2}</translation>
  </message>
  <message>
    <source>malleable iron</source>
    <translation>可锻铸铁</translation>
  </message>
  <message>
    <source>maximum material</source>
    <translation>最大实体</translation>
  </message>
  <message>
    <source>may be a length or a number of standard deviations: head the column 'standard deviation' or 'sigma level'</source>
    <translation>可能是长度，也可能是标准差的倍数：请将列标题写为“标准差”或“西格玛水平”</translation>
  </message>
  <message>
    <source>may be a nominal size or a required minimum</source>
    <translation>可能是公称尺寸，也可能是要求的最小值</translation>
  </message>
  <message>
    <source>may be a result or a link: name it 'Total', or write + before its size</source>
    <translation>可能是结果，也可能是组成环：请将其命名为“Total”，或在其尺寸前写上 +</translation>
  </message>
  <message>
    <source>may be a total or a link: rename it, or empty its direction</source>
    <translation>可能是合计，也可能是组成环：请重命名，或清空其方向</translation>
  </message>
  <message>
    <source>may be cut at a decimal comma: put quotes round the cell</source>
    <translation>可能在小数逗号处被截断：请给单元格加引号</translation>
  </message>
  <message>
    <source>may be in millimetres or in the links' unit: add its unit</source>
    <translation>的单位可能是毫米，也可能是组成环的单位：请注明单位</translation>
  </message>
  <message>
    <source>may be in {} or as its heading says: add the unit</source>
    <translation>的单位可能是 {0}，也可能是列标题的单位：请注明单位</translation>
  </message>
  <message>
    <source>may lie above or below the nominal size: head the column 'lower' and give every deviation its sign</source>
    <translation>可能在公称尺寸之上或之下：请将列标题改为“lower”，并为每个偏差写出正负号</translation>
  </message>
  <message>
    <source>may mean {} or {}. Set the option {} ({} in a script) to {} for the first, or to {} for the second</source>
    <translation>可能表示 {0} 或 {1}。若为前者，请将选项 {2}（脚本中为 {3}）设为 {4}；若为后者，请设为 {5}</translation>
  </message>
  <message>
    <source>may mean ±{} or +{}/0, as the column has signs: write which, or set the option --bare-tolerance to half for the first</source>
    <translation>可能表示 ±{0} 或 +{1}/0，因为此列含有正负号：请写明是哪一种；若为前者，也可将选项 --bare-tolerance 设为 half</translation>
  </message>
  <message>
    <source>may mean ±{}, +{}/0 or 0/-{}: write which, or head the column ±</source>
    <translation>可能表示 ±{0}、+{1}/0 或 0/-{2}：请写明，或将列标题改为 ±</translation>
  </message>
  <message>
    <source>may or may not count in the stack-up: give each part its own row, and remove the column</source>
    <translation>无法确定是否计入尺寸链：请每个零件单列一行，并删除此列</translation>
  </message>
  <message>
    <source>may state a required limit, but is not read as one. Give the limits with the options --min and --max, or in rows named LSL and USL</source>
    <translation>可能给出了要求的极限值，但未按极限值读取。请用选项 --min 和 --max，或在名为 LSL 和 USL 的行中给出极限值</translation>
  </message>
  <message>
    <source>mean shift</source>
    <translation>均值偏移</translation>
  </message>
  <message>
    <source>mean {}, σ {}</source>
    <translation>均值 {}，σ {}</translation>
  </message>
  <message>
    <source>means the same as {!r}: rename one</source>
    <translation>与 {0!r} 含义相同：请重命名其中之一</translation>
  </message>
  <message>
    <source>measured</source>
    <translation>实测</translation>
  </message>
  <message>
    <source>medical equipment</source>
    <translation>医疗设备</translation>
  </message>
  <message>
    <source>medium</source>
    <translation>中等</translation>
  </message>
  <message>
    <source>minus</source>
    <translation>负号</translation>
  </message>
  <message>
    <source>needs a link's name of at most {} characters, or 'Total'</source>
    <translation>需要填写组成环名称（最多 {0} 个字符）或“Total”</translation>
  </message>
  <message>
    <source>needs a number for {!r}</source>
    <translation>需要填写 {0!r} 的数值</translation>
  </message>
  <message>
    <source>needs a size; start a remark's row with #</source>
    <translation>需要填写尺寸；备注行请以 # 开头</translation>
  </message>
  <message>
    <source>needs liquid nitrogen</source>
    <translation>需用液氮</translation>
  </message>
  <message>
    <source>needs the link's {}; name a totals row 'Total'</source>
    <translation>需要填写组成环的 {0}；合计行请命名为“Total”</translation>
  </message>
  <message>
    <source>no class</source>
    <translation>无公差带</translation>
  </message>
  <message>
    <source>no class: leave {} of clearance</source>
    <translation>无公差带：留 {0} 间隙</translation>
  </message>
  <message>
    <source>no limit</source>
    <translation>无极限</translation>
  </message>
  <message>
    <source>no row has a stack-up's headings: name, nominal, upper, lower, direction, or name, size, direction</source>
    <translation>没有一行含尺寸链的列标题：name, nominal, upper, lower, direction 或 name, size, direction</translation>
  </message>
  <message>
    <source>no solid could be read from it</source>
    <translation>未能从中读取任何实体</translation>
  </message>
  <message>
    <source>no step is left</source>
    <translation>没有余量留给级差</translation>
  </message>
  <message>
    <source>no variation</source>
    <translation>无变动</translation>
  </message>
  <message>
    <source>nominal (or size)</source>
    <translation>nominal（或 size）</translation>
  </message>
  <message>
    <source>none</source>
    <translation>无</translation>
  </message>
  <message>
    <source>normal</source>
    <comment>distribution</comment>
    <translation>正态</translation>
  </message>
  <message>
    <source>normal</source>
    <comment>load</comment>
    <translation>正常</translation>
  </message>
  <message>
    <source>normal</source>
    <comment>precision class</comment>
    <translation>普通</translation>
  </message>
  <message>
    <source>not in GB/T 157</source>
    <translation>GB/T 157 未列入</translation>
  </message>
  <message>
    <source>not known</source>
    <translation>未知</translation>
  </message>
  <message>
    <source>not saved</source>
    <translation>未保存</translation>
  </message>
  <message>
    <source>one of its datums is missing or broken</source>
    <translation>它的某个基准缺失或已失效</translation>
  </message>
  <message>
    <source>one surface</source>
    <translation>单一表面</translation>
  </message>
  <message>
    <source>one that undoes it</source>
    <translation>与之抵消的负号</translation>
  </message>
  <message>
    <source>oscillating</source>
    <translation>摆动</translation>
  </message>
  <message>
    <source>other</source>
    <translation>其他</translation>
  </message>
  <message>
    <source>outer</source>
    <translation>外</translation>
  </message>
  <message>
    <source>outer cone</source>
    <translation>外圆锥</translation>
  </message>
  <message>
    <source>outside</source>
    <translation>外径</translation>
  </message>
  <message>
    <source>outside the limits, so there is no bonus</source>
    <translation>超出极限尺寸，因此没有补偿值</translation>
  </message>
  <message>
    <source>over {}</source>
    <translation>大于 {0}</translation>
  </message>
  <message>
    <source>over {} up to {}</source>
    <translation>大于 {} 至 {}</translation>
  </message>
  <message>
    <source>over {} up to {} µm</source>
    <translation>大于 {} 至 {} µm</translation>
  </message>
  <message>
    <source>over {} up to {}, K to ZC have no Δ for grades finer than IT3</source>
    <translation>大于 {} 至 {} 时，K 至 ZC 在高于 IT3 的等级没有 Δ 值</translation>
  </message>
  <message>
    <source>overlap {:.0%}</source>
    <translation>重合 {0:.0%}</translation>
  </message>
  <message>
    <source>parallel to</source>
    <translation>平行</translation>
  </message>
  <message>
    <source>parallelism</source>
    <translation>平行度</translation>
  </message>
  <message>
    <source>pattern</source>
    <translation>孔组</translation>
  </message>
  <message>
    <source>patterns</source>
    <translation>孔组</translation>
  </message>
  <message>
    <source>perpendicularity</source>
    <translation>垂直度</translation>
  </message>
  <message>
    <source>pin</source>
    <translation>销</translation>
  </message>
  <message>
    <source>pin in hole</source>
    <translation>销装入孔</translation>
  </message>
  <message>
    <source>plane</source>
    <translation>平面</translation>
  </message>
  <message>
    <source>plug</source>
    <translation>塞规</translation>
  </message>
  <message>
    <source>plus</source>
    <translation>正号</translation>
  </message>
  <message>
    <source>pmax = min({}·σhub, c·σshaft), {} = {:.3f}, c = {:.3f}</source>
    <translation>pmax = min({0}·σ毂, c·σ轴)，{1} = {2:.3f}，c = {3:.3f}</translation>
  </message>
  <message>
    <source>pmax·w, the least over the walls</source>
    <translation>pmax·w，取各壁厚中的最小值</translation>
  </message>
  <message>
    <source>pmin = K·Ft/(π·d·l·μ), K = {:g}</source>
    <translation>pmin = K·Ft/(π·d·l·μ)，K = {0:g}</translation>
  </message>
  <message>
    <source>pmin·w + G</source>
    <translation>pmin·w + G</translation>
  </message>
  <message>
    <source>position</source>
    <translation>位置度</translation>
  </message>
  <message>
    <source>position {} Ⓜ on {}</source>
    <translation>位置度 {0} Ⓜ，用于{1}</translation>
  </message>
  <message>
    <source>position ⌀{} on both parts</source>
    <translation>两个零件的位置度均取 ⌀{0}</translation>
  </message>
  <message>
    <source>preferred</source>
    <translation>优先</translation>
  </message>
  <message>
    <source>preferred values</source>
    <translation>优先数值</translation>
  </message>
  <message>
    <source>press</source>
    <translation>压入</translation>
  </message>
  <message>
    <source>purely axial</source>
    <translation>纯轴向</translation>
  </message>
  <message>
    <source>push together</source>
    <translation>压紧</translation>
  </message>
  <message>
    <source>p·π·d·l·μ; take a press of {} to {}</source>
    <translation>p·π·d·l·μ；选用 {0} 至 {1} 的压力机</translation>
  </message>
  <message>
    <source>radii</source>
    <translation>半径</translation>
  </message>
  <message>
    <source>radii and chamfers</source>
    <translation>倒圆半径和倒角高度</translation>
  </message>
  <message>
    <source>radius</source>
    <translation>半径</translation>
  </message>
  <message>
    <source>raises zero to a negative power</source>
    <translation>对零求负数次幂</translation>
  </message>
  <message>
    <source>rayleigh</source>
    <translation>瑞利</translation>
  </message>
  <message>
    <source>reaches outside</source>
    <translation>超出</translation>
  </message>
  <message>
    <source>remove up to {} at assembly</source>
    <translation>装配时最多修去 {0}</translation>
  </message>
  <message>
    <source>required maximum</source>
    <translation>要求的最大值</translation>
  </message>
  <message>
    <source>required minimum</source>
    <translation>要求的最小值</translation>
  </message>
  <message>
    <source>resuscitators</source>
    <translation>复苏器</translation>
  </message>
  <message>
    <source>ring or snap</source>
    <translation>环规或卡规</translation>
  </message>
  <message>
    <source>rotating</source>
    <translation>旋转</translation>
  </message>
  <message>
    <source>roughness Ra</source>
    <translation>粗糙度 Ra</translation>
  </message>
  <message>
    <source>rounded down, GB/T 1184</source>
    <translation>向下圆整，GB/T 1184</translation>
  </message>
  <message>
    <source>roundness</source>
    <translation>圆度</translation>
  </message>
  <message>
    <source>row {} has a null byte, so this is not text: save it as CSV or XLSX</source>
    <translation>第 {0} 行含有空字节，因此不是文本：请另存为 CSV 或 XLSX</translation>
  </message>
  <message>
    <source>row {} has no column headed {}</source>
    <translation>第 {0} 行没有标题为 {1} 的列</translation>
  </message>
  <message>
    <source>row {} is not {} text</source>
    <translation>第 {0} 行不是 {1} 文本</translation>
  </message>
  <message>
    <source>row {} {!r}</source>
    <translation>第 {0} 行 {1!r}</translation>
  </message>
  <message>
    <source>row {}, column {}</source>
    <translation>第 {0} 行 {1} 列</translation>
  </message>
  <message>
    <source>row {}: a quote is not closed, or a cell is too long ({})</source>
    <translation>第 {0} 行：引号未闭合，或单元格过长（{1}）</translation>
  </message>
  <message>
    <source>row {}: a sheet has at most {} columns</source>
    <translation>第 {0} 行：工作表最多 {1} 列</translation>
  </message>
  <message>
    <source>row {}: a stack-up has at most {} links</source>
    <translation>第 {0} 行：尺寸链最多 {1} 个组成环</translation>
  </message>
  <message>
    <source>running</source>
    <translation>转动</translation>
  </message>
  <message>
    <source>safety {}</source>
    <translation>安全系数 {}</translation>
  </message>
  <message>
    <source>see part drawings</source>
    <translation>见零件图</translation>
  </message>
  <message>
    <source>seems to hold the links' directions: head it 'direction'</source>
    <translation>似乎包含各组成环的方向：请将列标题写为“direction”</translation>
  </message>
  <message>
    <source>self aligning ball</source>
    <translation>调心球</translation>
  </message>
  <message>
    <source>sensitivity</source>
    <translation>传递系数</translation>
  </message>
  <message>
    <source>series {}</source>
    <translation>系列 {0}</translation>
  </message>
  <message>
    <source>several sheets may hold the stack-up: choose {}</source>
    <translation>多个工作表可能含有尺寸链：请选择 {0}</translation>
  </message>
  <message>
    <source>shaft</source>
    <translation>轴</translation>
  </message>
  <message>
    <source>shaft material</source>
    <translation>轴材料</translation>
  </message>
  <message>
    <source>shaft's bore</source>
    <translation>轴内径</translation>
  </message>
  <message>
    <source>shift {:+g}</source>
    <translation>偏移 {0:+g}</translation>
  </message>
  <message>
    <source>shock</source>
    <translation>冲击</translation>
  </message>
  <message>
    <source>shorter legs</source>
    <translation>短边长度</translation>
  </message>
  <message>
    <source>shrunk</source>
    <translation>胀缩法</translation>
  </message>
  <message>
    <source>size</source>
    <translation>尺寸</translation>
  </message>
  <message>
    <source>sizes</source>
    <translation>尺寸</translation>
  </message>
  <message>
    <source>sizes in {} sheet</source>
    <translation>板厚 {0} 时的尺寸</translation>
  </message>
  <message>
    <source>skewed external</source>
    <translation>偏态分布（外尺寸）</translation>
  </message>
  <message>
    <source>skewed internal</source>
    <translation>偏态分布（内尺寸）</translation>
  </message>
  <message>
    <source>sliding</source>
    <translation>滑动</translation>
  </message>
  <message>
    <source>slot</source>
    <translation>槽</translation>
  </message>
  <message>
    <source>small letters</source>
    <translation>小写字母</translation>
  </message>
  <message>
    <source>spherical roller</source>
    <translation>调心滚子</translation>
  </message>
  <message>
    <source>spherical roller thrust</source>
    <translation>推力调心滚子</translation>
  </message>
  <message>
    <source>square to</source>
    <translation>垂直</translation>
  </message>
  <message>
    <source>stack-up</source>
    <translation>尺寸链</translation>
  </message>
  <message>
    <source>stack-ups</source>
    <translation>尺寸链</translation>
  </message>
  <message>
    <source>starts a second formula, but a stack-up has one</source>
    <translation>是第二个公式，但一条尺寸链只能有一个</translation>
  </message>
  <message>
    <source>starts a second header, but a sheet holds one stack-up</source>
    <translation>是第二个表头，但一个工作表只能有一条尺寸链</translation>
  </message>
  <message>
    <source>starts with a sign, but a size is never negative and takes none</source>
    <translation>以正负号开头，但尺寸不会为负，也不带正负号</translation>
  </message>
  <message>
    <source>stationary</source>
    <translation>固定</translation>
  </message>
  <message>
    <source>statistical</source>
    <translation>统计法</translation>
  </message>
  <message>
    <source>steel</source>
    <translation>钢</translation>
  </message>
  <message>
    <source>straightness</source>
    <translation>直线度</translation>
  </message>
  <message>
    <source>suits level {}</source>
    <translation>符合 {0} 档</translation>
  </message>
  <message>
    <source>supplementary</source>
    <translation>补充</translation>
  </message>
  <message>
    <source>surface profile</source>
    <translation>面轮廓度</translation>
  </message>
  <message>
    <source>symmetry</source>
    <translation>对称度</translation>
  </message>
  <message>
    <source>t + bonus</source>
    <translation>t + 补偿值</translation>
  </message>
  <message>
    <source>tab</source>
    <translation>凸台</translation>
  </message>
  <message>
    <source>table</source>
    <translation>查表</translation>
  </message>
  <message>
    <source>table, IT{}</source>
    <translation>查表，IT{0}</translation>
  </message>
  <message>
    <source>takes the logarithm of zero or less</source>
    <translation>对零或负数取对数</translation>
  </message>
  <message>
    <source>takes the root of a negative number</source>
    <translation>对负数开方</translation>
  </message>
  <message>
    <source>takes the tangent of a right angle</source>
    <translation>对直角求正切</translation>
  </message>
  <message>
    <source>takes {} of a number beyond ±1</source>
    <translation>对超出 ±1 的数求 {0}</translation>
  </message>
  <message>
    <source>tapered roller</source>
    <translation>圆锥滚子</translation>
  </message>
  <message>
    <source>tapered roller thrust</source>
    <translation>推力圆锥滚子</translation>
  </message>
  <message>
    <source>textile machinery</source>
    <translation>纺织机械</translation>
  </message>
  <message>
    <source>that cone</source>
    <translation>该圆锥</translation>
  </message>
  <message>
    <source>that of {}</source>
    <translation>同 {0}</translation>
  </message>
  <message>
    <source>the axes are tilted by {}°</source>
    <translation>两轴线倾斜 {0}°</translation>
  </message>
  <message>
    <source>the axes are {} apart</source>
    <translation>两轴线相距 {0}</translation>
  </message>
  <message>
    <source>the axial force</source>
    <translation>轴向力</translation>
  </message>
  <message>
    <source>the class of another size in the text</source>
    <translation>文本中另一尺寸的公差带代号</translation>
  </message>
  <message>
    <source>the clearance holes, {} on the mate</source>
    <translation>通孔，相配件为 {0}</translation>
  </message>
  <message>
    <source>the clearance with which the hot hub goes on</source>
    <translation>轮毂热装时的装配间隙</translation>
  </message>
  <message>
    <source>the coefficient of friction</source>
    <translation>摩擦因数</translation>
  </message>
  <message>
    <source>the diameter</source>
    <translation>直径</translation>
  </message>
  <message>
    <source>the empty cell</source>
    <translation>空单元格</translation>
  </message>
  <message>
    <source>the front</source>
    <translation>前方</translation>
  </message>
  <message>
    <source>the hole</source>
    <translation>孔</translation>
  </message>
  <message>
    <source>the hole of {}</source>
    <translation>{0} 的孔</translation>
  </message>
  <message>
    <source>the hub's outside diameter</source>
    <translation>轮毂外径</translation>
  </message>
  <message>
    <source>the joint's length</source>
    <translation>结合长度</translation>
  </message>
  <message>
    <source>the larger of the two</source>
    <translation>两者中的较大值</translation>
  </message>
  <message>
    <source>the left</source>
    <translation>左方</translation>
  </message>
  <message>
    <source>the part</source>
    <translation>该零件</translation>
  </message>
  <message>
    <source>the required safety against slip</source>
    <translation>要求的防滑安全系数</translation>
  </message>
  <message>
    <source>the right</source>
    <translation>右方</translation>
  </message>
  <message>
    <source>the room temperature</source>
    <translation>室温</translation>
  </message>
  <message>
    <source>the safety of a brittle part against fracture</source>
    <translation>脆性零件的抗断裂安全系数</translation>
  </message>
  <message>
    <source>the shaft</source>
    <translation>轴</translation>
  </message>
  <message>
    <source>the shaft is {} larger than the hole</source>
    <translation>轴比孔大 {0}</translation>
  </message>
  <message>
    <source>the shaft's bore</source>
    <translation>轴内径</translation>
  </message>
  <message>
    <source>the sleeve's Young's modulus</source>
    <translation>中间套的弹性模量</translation>
  </message>
  <message>
    <source>the sleeve's bore</source>
    <translation>中间套内径</translation>
  </message>
  <message>
    <source>the smaller of the two</source>
    <translation>两者中的较小值</translation>
  </message>
  <message>
    <source>the torque</source>
    <translation>转矩</translation>
  </message>
  <message>
    <source>the whole object</source>
    <translation>整个对象</translation>
  </message>
  <message>
    <source>the {}</source>
    <translation>{0}</translation>
  </message>
  <message>
    <source>the {} at Face{} of {}</source>
    <translation>{2} 的 Face{1} 处的{0}</translation>
  </message>
  <message>
    <source>the {} of {}</source>
    <translation>{1} 的 {0}</translation>
  </message>
  <message>
    <source>the {} {} that contains it</source>
    <translation>包含它的{0} {1}</translation>
  </message>
  <message>
    <source>the {}'s {}</source>
    <translation>{0}的{1}</translation>
  </message>
  <message>
    <source>the {}{} {} of {}</source>
    <translation>{3} 的 {0}{1} {2}</translation>
  </message>
  <message>
    <source>the ⌀{} {} of {}</source>
    <translation>{2} 的 ⌀{0} {1}</translation>
  </message>
  <message>
    <source>there are no links under the headings in row {}</source>
    <translation>第 {0} 行的列标题下没有组成环</translation>
  </message>
  <message>
    <source>thermal expansion</source>
    <translation>线膨胀系数</translation>
  </message>
  <message>
    <source>they overspend by {}</source>
    <translation>超出 {0}</translation>
  </message>
  <message>
    <source>to the nearest step</source>
    <translation>修约到最近值</translation>
  </message>
  <message>
    <source>too little is left</source>
    <translation>剩余过少</translation>
  </message>
  <message>
    <source>too many for one cell</source>
    <translation>过多，一个单元格放不下</translation>
  </message>
  <message>
    <source>total run-out</source>
    <translation>全跳动</translation>
  </message>
  <message>
    <source>towards the inside of the zone</source>
    <translation>向公差带内修约</translation>
  </message>
  <message>
    <source>transition</source>
    <translation>过渡</translation>
  </message>
  <message>
    <source>triangular</source>
    <translation>三角</translation>
  </message>
  <message>
    <source>truncated normal</source>
    <translation>截尾正态分布</translation>
  </message>
  <message>
    <source>u1 of level {}</source>
    <translation>{0} 档的 u1</translation>
  </message>
  <message>
    <source>uniform</source>
    <translation>均匀</translation>
  </message>
  <message>
    <source>up to {}</source>
    <translation>至 {0}</translation>
  </message>
  <message>
    <source>upper</source>
    <translation>上</translation>
  </message>
  <message>
    <source>upper deviation may be {}</source>
    <translation>上极限偏差可能是 {}</translation>
  </message>
  <message>
    <source>upper deviation reads {}; {} fits the class width</source>
    <translation>上极限偏差印作 {}；{} 与该级公差相符</translation>
  </message>
  <message>
    <source>upper deviation reads {}; {} fits the column</source>
    <translation>上极限偏差印作 {}；{} 与该列相符</translation>
  </message>
  <message>
    <source>upper − lower</source>
    <translation>上极限 − 下极限</translation>
  </message>
  <message>
    <source>valid</source>
    <translation>有效</translation>
  </message>
  <message>
    <source>very coarse</source>
    <translation>最粗</translation>
  </message>
  <message>
    <source>with shock</source>
    <translation>有冲击</translation>
  </message>
  <message>
    <source>within</source>
    <translation>未超出</translation>
  </message>
  <message>
    <source>within the limits</source>
    <translation>在极限尺寸内</translation>
  </message>
  <message>
    <source>within the limits of size, but in the safety margin</source>
    <translation>在极限尺寸以内，但落入安全裕度</translation>
  </message>
  <message>
    <source>within the tolerances</source>
    <translation>在公差范围内</translation>
  </message>
  <message>
    <source>worst case</source>
    <translation>极值法</translation>
  </message>
  <message>
    <source>yes or no</source>
    <translation>yes 或 no</translation>
  </message>
  <message>
    <source>yield</source>
    <comment>verb</comment>
    <translation>屈服</translation>
  </message>
  <message>
    <source>yield strength (of grey iron: tensile strength)</source>
    <translation>屈服强度（灰铸铁为抗拉强度）</translation>
  </message>
  <message>
    <source>{!r} allows a radius below 0</source>
    <translation>{!r} 允许半径小于 0</translation>
  </message>
  <message>
    <source>{!r} cannot be read as a tolerance</source>
    <translation>无法将 {0!r} 识别为公差</translation>
  </message>
  <message>
    <source>{!r} has a deviation over 15°. Write minutes as in ±30′, and limits as in 44°/46°</source>
    <translation>{!r} 的偏差超过 15°。分请写成 ±30′，极限请写成 44°/46°</translation>
  </message>
  <message>
    <source>{!r} has a single limit, but a fit needs both limits of the hole and of the shaft</source>
    <translation>{!r} 只有单向极限，但配合需要孔和轴各自的两个极限</translation>
  </message>
  <message>
    <source>{!r} has no tolerance: write it as R6 ±0.1 or R0.5 max</source>
    <translation>{!r} 没有公差：请写成 R6 ±0.1 或 R0.5 max</translation>
  </message>
  <message>
    <source>{!r} has the size 0, but a fit needs a size above 0</source>
    <translation>{0!r} 的尺寸为 0，但配合的尺寸须大于 0</translation>
  </message>
  <message>
    <source>{!r} is a note</source>
    <translation>{0!r} 是注释</translation>
  </message>
  <message>
    <source>{!r} is a thread note, which is not adopted</source>
    <translation>{0!r} 是螺纹标记，不予采用</translation>
  </message>
  <message>
    <source>{!r} is no angle: minutes and seconds are under 60, and only the last number may have decimals</source>
    <translation>{!r} 不是角度：分和秒须小于 60，且只有最后一个数可带小数</translation>
  </message>
  <message>
    <source>{!r} is no class of a general tolerance. {}</source>
    <translation>{0!r} 不是一般公差的等级。{1}</translation>
  </message>
  <message>
    <source>{!r} is not a TechDraw page</source>
    <translation>{0!r} 不是工程图图纸页</translation>
  </message>
  <message>
    <source>{!r} is not a distribution. Use {}</source>
    <translation>{0!r} 不是可用的分布。请使用 {1}</translation>
  </message>
  <message>
    <source>{!r} is not a function. Use {}; angles are in degrees</source>
    <translation>{0!r} 不是函数。请使用 {1}；角度的单位为度</translation>
  </message>
  <message>
    <source>{!r} is not a method. Use {}</source>
    <translation>{0!r} 不是可用的方法。请使用 {1}</translation>
  </message>
  <message>
    <source>{!r} is not a rule. Use {}</source>
    <translation>{0!r} 不是可用的分配规则。请使用 {1}</translation>
  </message>
  <message>
    <source>{!r} is not a single limit: write one size above 0 with max or min and nothing else, as in 12 max, or two limits as 11.8/12</source>
    <translation>{!r} 不是单向极限：请写一个大于 0 的尺寸，后面只跟 max 或 min，如 12 max；或写两个极限，如 11.8/12</translation>
  </message>
  <message>
    <source>{!r} is not a taper such as 1:10, 7:24, 30° or Morse 3</source>
    <translation>{0!r} 不是锥度，应如 1:10、7:24、30° 或 Morse 3</translation>
  </message>
  <message>
    <source>{!r} is not a toleranced angle such as 45° ±0.5°, 45° ±30′ or 45° max</source>
    <translation>{!r} 不是带公差的角度，如 45° ±0.5°、45° ±30′ 或 45° max</translation>
  </message>
  <message>
    <source>{!r} is not a unit of length. Use mm or in</source>
    <translation>{0!r} 不是长度单位。请使用 mm 或 in</translation>
  </message>
  <message>
    <source>{!r} is not an OST designation such as 50А3, 40 Пр1₃ or 60 А/Х</source>
    <translation>{0!r} 不是 OST 代号，应如 50А3、40 Пр1₃ 或 60 А/Х</translation>
  </message>
  <message>
    <source>{!r} is not an encoding, such as cp1252 or gbk</source>
    <translation>{0!r} 不是编码名称，应如 cp1252 或 gbk</translation>
  </message>
  <message>
    <source>{!r} is not in {}</source>
    <translation>{0!r} 的单位不是 {1}</translation>
  </message>
  <message>
    <source>{!r} is not on a dimension, so its faces are not known</source>
    <translation>{0!r} 不在尺寸标注上，因此无法确定它的面</translation>
  </message>
  <message>
    <source>{!r} is not one of the styles {}</source>
    <translation>{0!r} 不是可用的样式：{1}</translation>
  </message>
  <message>
    <source>{!r} is not the radius of the {}</source>
    <translation>{!r} 不是 {} 的半径</translation>
  </message>
  <message>
    <source>{!r} is not {}</source>
    <translation>{0!r} 不是{1}</translation>
  </message>
  <message>
    <source>{!r} is {}, which is not adopted</source>
    <translation>{0!r} 是{1}，不予采用</translation>
  </message>
  <message>
    <source>{!r} is {}, which is not supported here. Give a length, as in 52H7, 40 ±0.1 or 12 max</source>
    <translation>{!r} 是{}，此处不支持。请给出长度，如 52H7、40 ±0.1 或 12 max</translation>
  </message>
  <message>
    <source>{!r} leaves no tolerance</source>
    <translation>{!r} 没有留出公差</translation>
  </message>
  <message>
    <source>{!r} leaves out the limit itself, which belongs to a size: write it as 12 max or 12 min</source>
    <translation>{!r} 不含极限值本身，而极限值属于合格尺寸：请写成 12 max 或 12 min</translation>
  </message>
  <message>
    <source>{!r} mixes inches and millimetres: write it in one unit</source>
    <translation>{0!r} 混用了英寸和毫米：请统一单位</translation>
  </message>
  <message>
    <source>{!r} states no tolerance</source>
    <translation>{0!r} 未给出公差</translation>
  </message>
  <message>
    <source>{!r} {}</source>
    <translation>{!r} {}</translation>
  </message>
  <message>
    <source>{:.0f} °C: {}</source>
    <translation>{:.0f} °C：{}</translation>
  </message>
  <message>
    <source>{}  {}</source>
    <translation>{}  {}</translation>
  </message>
  <message>
    <source>{} (95 %: {})</source>
    <translation>{}（95 %：{}）</translation>
  </message>
  <message>
    <source>{} (assumed)</source>
    <translation>{0}（假定）</translation>
  </message>
  <message>
    <source>{} (in an unknown unit)</source>
    <translation>{0}（单位未知）</translation>
  </message>
  <message>
    <source>{} (in two units)</source>
    <translation>{0}（两种单位）</translation>
  </message>
  <message>
    <source>{} (in {})</source>
    <translation>{0}（位于 {1}）</translation>
  </message>
  <message>
    <source>{} (its box)</source>
    <translation>{}（包围盒）</translation>
  </message>
  <message>
    <source>{} (mm)</source>
    <translation>{0} (mm)</translation>
  </message>
  <message>
    <source>{} (with {})</source>
    <translation>{0}（连同 {1}）</translation>
  </message>
  <message>
    <source>{} ({} samples)</source>
    <translation>{}（{} 个样本）</translation>
  </message>
  <message>
    <source>{} ({} … {} at 95 %, {} samples)</source>
    <translation>{}（95 % 置信区间 {} … {}，{} 个样本）</translation>
  </message>
  <message>
    <source>{} ({})</source>
    <translation>{0} ({1})</translation>
  </message>
  <message>
    <source>{} Added links are not in the model.</source>
    <translation>{}添加的组成环不在模型中。</translation>
  </message>
  <message>
    <source>{} Face{}</source>
    <translation>{} Face{}</translation>
  </message>
  <message>
    <source>{} LOST</source>
    <translation>{} 已丢失</translation>
  </message>
  <message>
    <source>{} N·m or {}</source>
    <translation>{0} N·m 或 {1}</translation>
  </message>
  <message>
    <source>{} adds nothing to {}</source>
    <translation>{0} 相对于{1} 不起作用</translation>
  </message>
  <message>
    <source>{} allows as much as the diameter tolerance, so it adds nothing</source>
    <translation>{0} 允许的误差不小于直径公差所允许的，因此不起作用</translation>
  </message>
  <message>
    <source>{} already gives {} another tolerance. Keep that side, or change its tolerance first</source>
    <translation>{0} 已为 {1} 规定了另一个公差。请保留这一侧，或先修改其公差</translation>
  </message>
  <message>
    <source>{} already makes {} {}, and it cannot also be {}. Keep that side, or change its tolerance first</source>
    <translation>{0} 已将 {1} 定为 {2}，不能同时为 {3}。请保留这一侧，或先修改其公差</translation>
  </message>
  <message>
    <source>{} also names {}. Change one letter</source>
    <translation>{0} 也用于命名 {1}。请更改其中一个字母</translation>
  </message>
  <message>
    <source>{} also serves {}, so it cannot be matched</source>
    <translation>{0} 还用于 {1}，因此不能配制</translation>
  </message>
  <message>
    <source>{} and others</source>
    <translation>{} 等</translation>
  </message>
  <message>
    <source>{} and {} are an axis and a plane, not one datum: write {} | {}</source>
    <translation>{0} 和 {1} 是一条轴线和一个平面，不是一个基准：请写 {2} | {3}</translation>
  </message>
  <message>
    <source>{} and {} are not both square to the direction of the stack-up</source>
    <translation>{0} 和 {1} 并非都垂直于尺寸链的方向</translation>
  </message>
  <message>
    <source>{} and {} are not flat faces that look at each other</source>
    <translation>{0} 和 {1} 不是彼此相对的平面</translation>
  </message>
  <message>
    <source>{} and {} are not holes of two parts on one axis</source>
    <translation>{0} 和 {1} 不是两个零件上同轴的孔</translation>
  </message>
  <message>
    <source>{} and {} are not parallel, so no one gap lies between them</source>
    <translation>{0} 和 {1} 不平行，二者之间没有唯一的间隙</translation>
  </message>
  <message>
    <source>{} and {} are not {}, so they make no common datum</source>
    <translation>{0} 和 {1} 不满足 {2}，因此不能构成公共基准</translation>
  </message>
  <message>
    <source>{} and {} are one plane or axis, so nothing lies between them</source>
    <translation>{0} 和 {1} 是同一平面或轴线，二者之间没有间隙</translation>
  </message>
  <message>
    <source>{} and {} are too far apart to be limits of one size: a deviation needs its sign, as in 40 +0.2/0</source>
    <translation>{0} 和 {1} 相差过大，不像同一尺寸的极限尺寸：偏差须带正负号，如 40 +0.2/0</translation>
  </message>
  <message>
    <source>{} and {} are unlikely to be the limits of one size. If they are, use Attach tolerance</source>
    <translation>{0} 和 {1} 不太可能是同一尺寸的极限尺寸。如果确实是，请使用“添加公差”</translation>
  </message>
  <message>
    <source>{} and {} share no diameter, so they cannot touch</source>
    <translation>{0} 和 {1} 没有相同的直径，因此无法接触</translation>
  </message>
  <message>
    <source>{} and {}, {} apart</source>
    <translation>{0} 和 {1}，相距 {2}</translation>
  </message>
  <message>
    <source>{} angle</source>
    <translation>{0} 角度</translation>
  </message>
  <message>
    <source>{} angle ({} outside)</source>
    <translation>{} 角（外角 {}）</translation>
  </message>
  <message>
    <source>{} are not parallel, so there is no one distance between them</source>
    <translation>{0} 不平行，二者之间没有唯一的距离</translation>
  </message>
  <message>
    <source>{} assumed</source>
    <translation>{0}（假定）</translation>
  </message>
  <message>
    <source>{} at {} closes the stack-up</source>
    <translation>{0} 取 {1} 即可满足封闭环要求</translation>
  </message>
  <message>
    <source>{} at {} °C</source>
    <translation>{1} °C 时 {0}</translation>
  </message>
  <message>
    <source>{} at {}{}</source>
    <translation>{} 取 {}{}</translation>
  </message>
  <message>
    <source>{} belongs on a {}, but {} is a {}</source>
    <translation>{0} 应位于{1}上，但 {2} 是{3}</translation>
  </message>
  <message>
    <source>{} by formula {}</source>
    <translation>{0} 按公式为 {1}</translation>
  </message>
  <message>
    <source>{} by {}</source>
    <comment>method</comment>
    <translation>{}，按{}</translation>
  </message>
  <message>
    <source>{} cancels out, so it cannot close the stack-up</source>
    <translation>{0} 相互抵消，不能用来满足封闭环要求</translation>
  </message>
  <message>
    <source>{} cannot be made: its minimum size would be {}</source>
    <translation>{0} 无法制造：其下极限尺寸将为 {1}</translation>
  </message>
  <message>
    <source>{} cannot be negative: {}</source>
    <translation>{0}不能为负：{1}</translation>
  </message>
  <message>
    <source>{} cannot move there. Use Attach tolerance on those faces</source>
    <translation>{0} 不能移到那里。请对那些面使用“添加公差”</translation>
  </message>
  <message>
    <source>{} carries the load, and neither part is overstressed</source>
    <translation>{0} 能传递载荷，且两个零件的应力均未超限</translation>
  </message>
  <message>
    <source>{} clearance</source>
    <translation>{0}间隙</translation>
  </message>
  <message>
    <source>{} coincide, so there is no distance between them</source>
    <translation>{0} 重合，二者之间没有距离</translation>
  </message>
  <message>
    <source>{} contains no object named {}</source>
    <translation>{0} 中没有名为 {1} 的对象</translation>
  </message>
  <message>
    <source>{} controls a surface, and takes no {}</source>
    <translation>{0}控制的是表面，不能带 {1}</translation>
  </message>
  <message>
    <source>{} could be the telex form of {} or the fit {}{}/{}{}: write one of these</source>
    <translation>{} 可能是 {} 的电传写法，也可能是配合 {}{}/{}{}：请写成其中一种</translation>
  </message>
  <message>
    <source>{} could mean {}{} or {}: write no thousands separator, and use decimal points throughout</source>
    <translation>{} 可能表示 {}{} 或 {}：请勿使用千位分隔符，并统一使用小数点</translation>
  </message>
  <message>
    <source>{} covers diameters over {} up to {}, not {}</source>
    <translation>{} 适用于大于 {} 至 {} 的直径，不适用于 {}</translation>
  </message>
  <message>
    <source>{} covers {} from {} to {} µm, not {} µm</source>
    <translation>{} 中 {} 的范围为 {} 至 {} µm，不含 {} µm</translation>
  </message>
  <message>
    <source>{} covers {} {}, so {} needs a tolerance of its own</source>
    <translation>{0} 适用于 {1} {2}，因此 {3} 需要单独注出公差</translation>
  </message>
  <message>
    <source>{} cylindricity</source>
    <translation>{0}圆柱度</translation>
  </message>
  <message>
    <source>{} datum {} shift</source>
    <translation>{0} 基准 {1} 浮动</translation>
  </message>
  <message>
    <source>{} depends on a part's sheet: set it on the part, not the document</source>
    <translation>{} 取决于零件的板厚：请在零件上设置，而不是在文档中</translation>
  </message>
  <message>
    <source>{} does not exist over {} up to {}</source>
    <translation>大于 {1} 至 {2} 没有 {0}</translation>
  </message>
  <message>
    <source>{} does not follow the model. Switch on its Keep Updated</source>
    <translation>{0} 不随模型更新。请开启其“保持更新”（Keep Updated）</translation>
  </message>
  <message>
    <source>{} does not hold for the model. Its faces include {}, which is {} {}</source>
    <translation>{} 与模型不符。两个面的夹角为 {}，即 {} {}</translation>
  </message>
  <message>
    <source>{} does not hold: the model measures {}</source>
    <translation>不满足 {}：模型的尺寸为 {}</translation>
  </message>
  <message>
    <source>{} does not locate its feature in the direction of this stack-up</source>
    <translation>{0} 未在此尺寸链的方向上为其要素定位</translation>
  </message>
  <message>
    <source>{} does not mark {} as made first: that takes H for the hole, as in H6/f6, or h for the shaft, as in F6/h6</source>
    <translation>{} 未表明{}为先加工件：孔先加工用 H，如 H6/f6；轴先加工用 h，如 F6/h6</translation>
  </message>
  <message>
    <source>{} does not mate with {}: {}</source>
    <translation>{0} 与 {1} 不相配：{2}</translation>
  </message>
  <message>
    <source>{} does not suit {}: its class takes {}</source>
    <translation>{0} 不适用于{1}：其公差带代号应使用{2}</translation>
  </message>
  <message>
    <source>{} drawing</source>
    <translation>{} 图纸</translation>
  </message>
  <message>
    <source>{} exists in the standard</source>
    <translation>标准中，{0}</translation>
  </message>
  <message>
    <source>{} exists only over {}</source>
    <translation>{0} 仅用于大于 {1} 的尺寸</translation>
  </message>
  <message>
    <source>{} exists only up to {}</source>
    <translation>{0} 仅用于至 {1} 的尺寸</translation>
  </message>
  <message>
    <source>{} expands by {:g} µm/(m·K)</source>
    <translation>{} 的线膨胀系数为 {:g} µm/(m·K)</translation>
  </message>
  <message>
    <source>{} expands by {:g} µm/(m·K), and runs {:+g} K from its surroundings</source>
    <translation>{} 的线膨胀系数为 {:g} µm/(m·K)，工作时与环境相差 {:+g} K</translation>
  </message>
  <message>
    <source>{} expands, so it needs a nominal: about {}</source>
    <translation>{0} 会热膨胀，因此需要公称尺寸：约 {1}</translation>
  </message>
  <message>
    <source>{} faces are selected, which is too many. {}</source>
    <translation>选中了 {0} 个面，数量过多。{1}</translation>
  </message>
  <message>
    <source>{} fails to recompute at {}: {}</source>
    <translation>{} 在 {} 处重新计算失败：{}</translation>
  </message>
  <message>
    <source>{} fails to recompute: {}</source>
    <translation>{} 重新计算失败：{}</translation>
  </message>
  <message>
    <source>{} fails. {}</source>
    <translation>{0} 不合格。{1}</translation>
  </message>
  <message>
    <source>{} fit</source>
    <translation>{0}配合</translation>
  </message>
  <message>
    <source>{} fit, clearance {}</source>
    <translation>{0}配合，间隙 {1}</translation>
  </message>
  <message>
    <source>{} for tapers from 1:3 to 1:500, not for {}</source>
    <translation>{0}适用于 1:3 至 1:500 的锥度，不含 {1}</translation>
  </message>
  <message>
    <source>{} from the measured size of its {}</source>
    <translation>以相配{1}的实测尺寸为基准 {0}</translation>
  </message>
  <message>
    <source>{} from the measured {}</source>
    <translation>相对于{1}的实测尺寸 {0}</translation>
  </message>
  <message>
    <source>{} gives the same face a diameter. Delete one of the two</source>
    <translation>{} 已为同一个面给定直径。请删除其中之一</translation>
  </message>
  <message>
    <source>{} gives the same gap another tolerance. Delete one</source>
    <translation>{0} 为同一间隙指定了不同的公差。请删除其中之一</translation>
  </message>
  <message>
    <source>{} gives the same holes another fastener. Delete one</source>
    <translation>{0} 为相同的孔指定了不同的紧固件。请删除其中之一</translation>
  </message>
  <message>
    <source>{} gives the same size another process. Delete one</source>
    <translation>{0} 为同一尺寸指定了不同的工艺过程。请删除其中之一</translation>
  </message>
  <message>
    <source>{} gives {} a tolerance, and an exact dimension has none. Delete it first</source>
    <translation>{} 已为 {} 给定公差，而理论正确尺寸没有公差。请先将其删除</translation>
  </message>
  <message>
    <source>{} gives {} another tolerance. Delete one</source>
    <translation>{0} 为 {1} 规定了另一个公差。请删除其中之一</translation>
  </message>
  <message>
    <source>{} gives {} another value. Delete one</source>
    <translation>{0} 为 {1} 规定了另一个值。请删除其中之一</translation>
  </message>
  <message>
    <source>{} gives {} other settings. Delete one</source>
    <translation>{0} 为 {1} 指定了不同的设置。请删除其中之一</translation>
  </message>
  <message>
    <source>{} grades {} {}, not at {}</source>
    <translation>{0} 的{1}等级适用于{2}，不含 {3}</translation>
  </message>
  <message>
    <source>{} groups give</source>
    <translation>分 {0} 组可得</translation>
  </message>
  <message>
    <source>{} has a datum {} already. Delete one of the two</source>
    <translation>{0} 已有基准 {1}。请删除两者之一</translation>
  </message>
  <message>
    <source>{} has a tolerance of its own, so {} does not apply</source>
    <translation>{} 已注有公差，因此 {} 不适用</translation>
  </message>
  <message>
    <source>{} has changed. Find the pairs again</source>
    <translation>{0} 已改变。请重新查找配合副</translation>
  </message>
  <message>
    <source>{} has lost its face, and {} is already datum {}. Delete one of the two</source>
    <translation>{} 已丢失其面，而 {} 已是基准 {}。请删除其中之一</translation>
  </message>
  <message>
    <source>{} has materials that differ: {}. Keep one</source>
    <translation>{0} 含有不同的材料：{1}。请只保留一种</translation>
  </message>
  <message>
    <source>{} has materials that expand differently: {}. Give it a coefficient under Temperatures</source>
    <translation>{0} 含有线膨胀系数不同的材料：{1}。请在“温度”中为其给定系数</translation>
  </message>
  <message>
    <source>{} has measurements, so it needs a tolerance</source>
    <translation>{0} 有实测值，因此需要公差</translation>
  </message>
  <message>
    <source>{} has no Face{}: it has {} faces</source>
    <translation>{0} 没有 Face{1}：它只有 {2} 个面</translation>
  </message>
  <message>
    <source>{} has no added link {!r}</source>
    <translation>{0} 没有添加的组成环 {1!r}</translation>
  </message>
  <message>
    <source>{} has no customary ISO replacement</source>
    <translation>{0} 没有惯用的 ISO 替代公差带</translation>
  </message>
  <message>
    <source>{} has no datum {}</source>
    <translation>{0} 没有基准 {1}</translation>
  </message>
  <message>
    <source>{} has no distribution to draw</source>
    <translation>{} 没有可绘制的分布</translation>
  </message>
  <message>
    <source>{} has no expansion coefficient, so its size at {} °C is not known</source>
    <translation>{0} 没有线膨胀系数，因此它在 {1} °C 时的尺寸未知</translation>
  </message>
  <message>
    <source>{} has no expansion coefficient, so its size at {} °C is not known. Give it a material, or a coefficient under Temperatures</source>
    <translation>{0} 没有线膨胀系数，因此它在 {1} °C 时的尺寸未知。请为其指定材料，或在“温度”中给定系数</translation>
  </message>
  <message>
    <source>{} has no grades for {}{}</source>
    <translation>{} 没有{}的公差等级{}</translation>
  </message>
  <message>
    <source>{} has no kind {!r}: it has {}</source>
    <translation>{0} 没有类别 {1!r}：可用类别为 {2}</translation>
  </message>
  <message>
    <source>{} has no large diameter: write one, as in 40 {}</source>
    <translation>{0} 缺少大端直径：请写出，如 40 {1}</translation>
  </message>
  <message>
    <source>{} has no link {!r}</source>
    <translation>{} 没有组成环 {!r}</translation>
  </message>
  <message>
    <source>{} has no link {!r}. Its links are {}</source>
    <translation>{} 没有组成环 {!r}。其组成环为 {}</translation>
  </message>
  <message>
    <source>{} has no lower limit, and both limits are needed here</source>
    <translation>{} 没有下极限，而此处需要两个极限</translation>
  </message>
  <message>
    <source>{} has no radius. Select one fillet, arc or spherical face</source>
    <translation>{} 没有半径。请选择一个圆角、圆弧面或球面</translation>
  </message>
  <message>
    <source>{} has no room for it, so it is on {}</source>
    <translation>{0} 上放不下，因此放在 {1} 上</translation>
  </message>
  <message>
    <source>{} has no size: write one before it, as in 50А3</source>
    <translation>{0} 没有尺寸：请写在前面，如 50А3</translation>
  </message>
  <message>
    <source>{} has no size: write one before it, as in 52 {}</source>
    <translation>{0} 没有尺寸：请写在前面，如 52 {1}</translation>
  </message>
  <message>
    <source>{} has no solid part to draw</source>
    <translation>{0} 没有可绘制的实体零件</translation>
  </message>
  <message>
    <source>{} has no solid. Recompute it, or select a face of a solid</source>
    <translation>{0} 没有实体。请重新计算，或选择实体的面</translation>
  </message>
  <message>
    <source>{} has no template, so its size is not known</source>
    <translation>{0} 没有模板，因此幅面未知</translation>
  </message>
  <message>
    <source>{} has no tolerance, so it cannot be sorted</source>
    <translation>{0} 没有公差，无法分组</translation>
  </message>
  <message>
    <source>{} has no upper limit, and both limits are needed here</source>
    <translation>{} 没有上极限，而此处需要两个极限</translation>
  </message>
  <message>
    <source>{} has roughness for IT5 to IT7 only, so {} gets none</source>
    <translation>{0} 只规定了 IT5 至 IT7 的粗糙度，因此 {1} 未添加</translation>
  </message>
  <message>
    <source>{} has sizes from {} to {}</source>
    <translation>{0} 的尺寸范围为 {1} 至 {2}</translation>
  </message>
  <message>
    <source>{} has the grades 1 to {} for {}, not {}</source>
    <translation>{0} 中 {2} 的公差等级为 1 至 {1}，没有 {3}</translation>
  </message>
  <message>
    <source>{} has turned off its pinned path. {}</source>
    <translation>{0} 已转离其锁定的路径。{1}</translation>
  </message>
  <message>
    <source>{} has {}</source>
    <translation>{0} 有 {1}</translation>
  </message>
  <message>
    <source>{} has {} faces, and views are made of at most {}. Add a page with views of the parts that matter, and annotate that</source>
    <translation>{0} 有 {1} 个面，而生成视图最多支持 {2} 个。请添加含关键零件视图的图纸页，再对其标注</translation>
  </message>
  <message>
    <source>{} has {} rival paths, and no {!r}</source>
    <translation>{} 有 {} 条其他路径，没有 {!r}</translation>
  </message>
  <message>
    <source>{} has {} suggestions</source>
    <translation>{} 有 {} 条建议</translation>
  </message>
  <message>
    <source>{} holds {} solid parts. Select one part</source>
    <translation>{0} 含有 {1} 个实体零件。请选择一个零件</translation>
  </message>
  <message>
    <source>{} in Cyrillic letters may be an OST tolerance field: read it with --system ost, or under Old drawings in Choose fit. If an ISO 286 class is meant, type it in Latin letters</source>
    <translation>西里尔字母的 {0} 可能是 OST 公差带：请用 --system ost 读取，或使用“选择配合”中的“旧图样”。若指 ISO 286 公差带代号，请用拉丁字母输入</translation>
  </message>
  <message>
    <source>{} in the formula is too large</source>
    <translation>公式中的 {0} 过大</translation>
  </message>
  <message>
    <source>{} in the formula may be one number or two: write a decimal point, or a space after the comma</source>
    <translation>公式中的 {0} 可能是一个数，也可能是两个：请使用小数点，或在逗号后加空格</translation>
  </message>
  <message>
    <source>{} in {}</source>
    <translation>{0} 装入 {1}</translation>
  </message>
  <message>
    <source>{} in {}</source>
    <comment>document</comment>
    <translation>{1} 中的 {0}</translation>
  </message>
  <message>
    <source>{} in {} sheet</source>
    <translation>{0}，板厚 {1}</translation>
  </message>
  <message>
    <source>{} is True or False, not {!r}</source>
    <translation>{0} 应为 True 或 False，而不是 {1!r}</translation>
  </message>
  <message>
    <source>{} is a bearing's ring or a side of a matched fit, so it cannot join a pattern</source>
    <translation>{} 是轴承套圈或配制配合的一方，因此不能加入成组要素</translation>
  </message>
  <message>
    <source>{} is a fillet or an arc of {:.0f}°, so it has no diameter to measure. Select a hole, a shaft or a half shell</source>
    <translation>{0} 是圆角或 {1:.0f}° 的圆弧，没有可测量的直径。请选择孔、轴或半圆瓦</translation>
  </message>
  <message>
    <source>{} is a fit, but one size is needed: {} for the hole, or {} for the shaft</source>
    <translation>{0} 是配合，但此处需要单个尺寸：孔为 {1}，轴为 {2}</translation>
  </message>
  <message>
    <source>{} is a form tolerance, and takes no datum</source>
    <translation>{0}是形状公差，不带基准</translation>
  </message>
  <message>
    <source>{} is a frame's zone. Edit the frame to change it</source>
    <translation>{0} 是公差框格的公差带。请编辑该框格来修改</translation>
  </message>
  <message>
    <source>{} is a pattern. Say which end to re-attach: {}</source>
    <translation>{} 是成组要素。请指明重新关联哪一端：{}</translation>
  </message>
  <message>
    <source>{} is a scaled copy of {}, so it has sizes of its own. Make it a part to tolerance it</source>
    <translation>{0} 是 {1} 的缩放副本，有自己的尺寸。请先将其转为零件，再添加公差</translation>
  </message>
  <message>
    <source>{} is a scaled copy, so it has sizes of its own</source>
    <translation>{0} 是缩放副本，有自己的尺寸</translation>
  </message>
  <message>
    <source>{} is a whole hole or shaft. Give its diameter the tolerance</source>
    <translation>{} 是完整的孔或轴。请为其直径给定公差</translation>
  </message>
  <message>
    <source>{} is a {} class, but this is {}: its class takes {}</source>
    <translation>{0} 是{1}的公差带代号，但所选为{2}：其公差带代号应使用{3}</translation>
  </message>
  <message>
    <source>{} is a {}, but the kind is given as {}</source>
    <translation>{} 是{}，但给定的类别为 {}</translation>
  </message>
  <message>
    <source>{} is a {}, not a {}</source>
    <translation>{0} 是{1}，不是{2}</translation>
  </message>
  <message>
    <source>{} is above the required {}</source>
    <translation>{0} 高于要求的 {1}</translation>
  </message>
  <message>
    <source>{} is already No. {} of {}</source>
    <translation>{0} 已是 {2} 的第 {1} 个</translation>
  </message>
  <message>
    <source>{} is already on {}. Delete one of the two</source>
    <translation>{1} 上已有 {0}。请删除两者之一</translation>
  </message>
  <message>
    <source>{} is another kind of fit: {}, not {}</source>
    <translation>{0} 的配合类别不同：是{1}配合，而不是{2}配合</translation>
  </message>
  <message>
    <source>{} is assumed to be {} ({})</source>
    <translation>假定 {} 为 {}（{}）</translation>
  </message>
  <message>
    <source>{} is below the required {}</source>
    <translation>{0} 低于要求的 {1}</translation>
  </message>
  <message>
    <source>{} is degenerate, or belongs to no solid. Select another face</source>
    <translation>{0} 已退化，或不属于任何实体。请选择其他面</translation>
  </message>
  <message>
    <source>{} is empty, or a kind of view that cannot be read</source>
    <translation>{0} 为空，或属于无法读取的视图类型</translation>
  </message>
  <message>
    <source>{} is fixed or measured: choose another link</source>
    <translation>{0} 已固定或为实测值：请选择其他组成环</translation>
  </message>
  <message>
    <source>{} is flat, and no wall lies opposite it. Select a hole, a shaft, a wall of a slot or a tab, or two faces for a distance</source>
    <translation>{0} 是平面，且没有与之相对的侧面。请选择孔、轴、槽或凸台的侧面，或选择两个面来标注距离</translation>
  </message>
  <message>
    <source>{} is for one size: give each side its own tolerance, as in {}</source>
    <translation>{0} 只适用于单个尺寸：请分别给出两侧的公差，如 {1}</translation>
  </message>
  <message>
    <source>{} is for the {}, which is not being attached</source>
    <translation>{0} 用于{1}，但本次不为其添加公差</translation>
  </message>
  <message>
    <source>{} is for {}, not for {}</source>
    <translation>{0}适用于{1}，不适用于 {2}</translation>
  </message>
  <message>
    <source>{} is given to one face at a time, not to a pattern</source>
    <translation>{}每次只能用于一个面，不能用于成组要素</translation>
  </message>
  <message>
    <source>{} is in another document. Save both documents first</source>
    <translation>{0} 在另一个文档中。请先保存两个文档</translation>
  </message>
  <message>
    <source>{} is in neither series of {}</source>
    <translation>{0} 不在 {1} 的任一系列中</translation>
  </message>
  <message>
    <source>{} is in the stack-up more than once: choose another</source>
    <translation>{0} 在尺寸链中出现多次：请另选一个</translation>
  </message>
  <message>
    <source>{} is neither a part nor a container of parts</source>
    <translation>{} 既不是零件，也不是零件容器</translation>
  </message>
  <message>
    <source>{} is neither cylindrical nor flat. Select a hole, a shaft or a flat face; a cone takes its tolerance in Choose fit</source>
    <translation>{0} 既不是圆柱面，也不是平面。请选择孔、轴或平面；圆锥的公差请在“选择配合”中添加</translation>
  </message>
  <message>
    <source>{} is no ISO 286 class</source>
    <translation>{0} 不是 ISO 286 公差带</translation>
  </message>
  <message>
    <source>{} is no bearing: it lacks a bore or a round outside. The ring comes first, then its seat</source>
    <translation>{0} 不是轴承：它缺少内孔或外圆。应先给出套圈，再给出其配合面</translation>
  </message>
  <message>
    <source>{} is no cone angle: that lies between 0° and 180°</source>
    <translation>{0} 不是圆锥角：圆锥角应在 0° 与 180° 之间</translation>
  </message>
  <message>
    <source>{} is no taper: both numbers must be above zero</source>
    <translation>{0} 不是锥度：两个数都必须大于零</translation>
  </message>
  <message>
    <source>{} is not a class for the {}</source>
    <translation>{0} 不是{1}的公差带代号</translation>
  </message>
  <message>
    <source>{} is not a dimension that shows a tolerance of the model</source>
    <translation>{} 不是显示模型公差的尺寸标注</translation>
  </message>
  <message>
    <source>{} is not a number</source>
    <translation>{0} 不是数字</translation>
  </message>
  <message>
    <source>{} is not a size of a part, so it cannot be changed here</source>
    <translation>{0} 不是零件的尺寸，不能在此修改</translation>
  </message>
  <message>
    <source>{} is not a size of a part. Add a contact between its faces to give it a tolerance</source>
    <translation>{0} 不是零件的尺寸。请在其两个面之间添加接触，以便给定公差</translation>
  </message>
  <message>
    <source>{} is not a size, a distance, a stack-up or a contact, nor a datum, a frame or a roughness</source>
    <translation>{0} 不是尺寸、距离、尺寸链或接触，也不是基准、公差框格或粗糙度</translation>
  </message>
  <message>
    <source>{} is not a solid part</source>
    <translation>{0} 不是实体零件</translation>
  </message>
  <message>
    <source>{} is not a solid part. Name the part inside it, as in Shaft.Face3</source>
    <translation>{0} 不是实体零件。请写明其中的零件，如 Shaft.Face3</translation>
  </message>
  <message>
    <source>{} is not conical. Select an inner or an outer cone</source>
    <translation>{0} 不是圆锥面。请选择内圆锥或外圆锥</translation>
  </message>
  <message>
    <source>{} is not defined at {}: {}</source>
    <translation>{0} 在 {1} 处没有定义：{2}</translation>
  </message>
  <message>
    <source>{} is not for lengths: they take f, m, c or v, or a grade ST or FT</source>
    <translation>{0} 不适用于长度：长度用 f、m、c 或 v，或 ST、FT 等级</translation>
  </message>
  <message>
    <source>{} is not for the fit's size, {}</source>
    <translation>{0} 与配合的尺寸 {1} 不符</translation>
  </message>
  <message>
    <source>{} is not in the document of {}</source>
    <translation>{0} 不在 {1} 所在的文档中</translation>
  </message>
  <message>
    <source>{} is not on a page</source>
    <translation>{0} 不在图纸页上</translation>
  </message>
  <message>
    <source>{} is one field, but a fit needs a hole and a shaft, as in 60 А/Х</source>
    <translation>{0} 是单个公差带，但配合需要孔和轴，如 60 А/Х</translation>
  </message>
  <message>
    <source>{} is one of {}, not {!r}</source>
    <translation>{0} 应为 {1} 之一，而不是 {2!r}</translation>
  </message>
  <message>
    <source>{} is one size, but a fit needs a hole and a shaft, as in 52H7/g6</source>
    <translation>{0} 是单个尺寸，但配合需要孔和轴，如 52H7/g6</translation>
  </message>
  <message>
    <source>{} is out of range: a length is at most {}, with at most {} decimals</source>
    <translation>{0} 超出范围：长度最大为 {1}，最多 {2} 位小数</translation>
  </message>
  <message>
    <source>{} is stated for {} to {}, but the model measures {}</source>
    <translation>模型尺寸为 {3}，但 {0} 是按 {1} 至 {2} 给出的</translation>
  </message>
  <message>
    <source>{} is stated for {}, but the model measures {}</source>
    <translation>模型尺寸为 {2}，但 {0} 是按 {1} 给出的</translation>
  </message>
  <message>
    <source>{} is stated for {}, but this is {}</source>
    <translation>{0} 是按 {1} 给出的，但这是 {2}</translation>
  </message>
  <message>
    <source>{} is stated for {}, but {} tapers {}</source>
    <translation>{0} 是按 {1} 给出的，但 {2} 的锥度为 {3}</translation>
  </message>
  <message>
    <source>{} is stored in format {}, and this release of the workbench reads up to format {}. Update the workbench</source>
    <translation>{0} 以格式 {1} 保存，而此版本的工作台最高只能读取格式 {2}。请更新本工作台</translation>
  </message>
  <message>
    <source>{} is stored in {}, whose drawings would not say MF. Delete it there first</source>
    <translation>{0} 保存在 {1} 中，其图纸不会标注 MF。请先在那里将其删除</translation>
  </message>
  <message>
    <source>{} is taken as fixed in {}</source>
    <translation>假定 {0} 固定在 {1} 中</translation>
  </message>
  <message>
    <source>{} is there already. Edit or delete that one</source>
    <translation>已有 {0}。请编辑或删除它</translation>
  </message>
  <message>
    <source>{} is too large to be the one deviation of {}: write both deviations, as in 40 0/-0.2, or two limits of size, as in 39.8/40</source>
    <translation>{0} 过大，不能作为 {1} 的单个偏差：请写出两个偏差，如 40 0/-0.2，或写两个极限尺寸，如 39.8/40</translation>
  </message>
  <message>
    <source>{} is too long for an ISO grade: choose another rule</source>
    <translation>{0} 过长，没有对应的 ISO 公差等级：请选择其他规则</translation>
  </message>
  <message>
    <source>{} is too much for a size of {}, and may be meant in µm. If it is right, use Attach tolerance</source>
    <translation>{0} 对 {1} 的尺寸而言过大，单位可能应为 µm。如果无误，请使用“添加公差”</translation>
  </message>
  <message>
    <source>{} is unconfirmed at this size (in µm: {})</source>
    <translation>{0} 在此尺寸下未经核实（以 µm 计：{1}）</translation>
  </message>
  <message>
    <source>{} is wider than {}</source>
    <translation>{0} 大于{1}</translation>
  </message>
  <message>
    <source>{} is {} or {}, not {!r}</source>
    <translation>{0} 应为 {1} 或 {2}，而不是 {3!r}</translation>
  </message>
  <message>
    <source>{} is {}, which is not supported here, or a class that has no size: write one before it, as in 52 {}</source>
    <translation>{0} 是{1}（此处不支持），或是缺少公称尺寸的公差带代号：请在前面写出尺寸，如 52 {2}</translation>
  </message>
  <message>
    <source>{} keeps the clearance {}. The nearest, {}, does not: {}. {}</source>
    <translation>{0}能满足间隙 {1}。最接近的 {2} 也不满足：{3}。{4}</translation>
  </message>
  <message>
    <source>{} lies in a thread of {}</source>
    <translation>{0} 位于 {1} 的螺纹中</translation>
  </message>
  <message>
    <source>{} limits a stretch, so it gives no boundary</source>
    <translation>{0} 只限制局部长度，因此不构成边界</translation>
  </message>
  <message>
    <source>{} links are named {!r}: rename one</source>
    <translation>有 {0} 个组成环名为 {1!r}：请重命名其中之一</translation>
  </message>
  <message>
    <source>{} load on the {} ring</source>
    <translation>{1}圈承受{0}载荷</translation>
  </message>
  <message>
    <source>{} looks like a fraction of an inch: write its unit and tolerance, as in 1/2 ±0.005 in, or add mm if these are limits of size</source>
    <translation>{0} 像是英寸分数：请写出其单位和公差，如 1/2 ±0.005 in；若是极限尺寸，请加上 mm</translation>
  </message>
  <message>
    <source>{} may be a hole or a shaft: say which, with --side or by selecting its face</source>
    <translation>{0} 可能是孔，也可能是轴：请用 --side 或选择它的面来指定</translation>
  </message>
  <message>
    <source>{} may be a size or one deviation: write the size with its tolerance, or both deviations</source>
    <translation>{0} 可能是尺寸，也可能是单个偏差：请写出尺寸及其公差，或写出两个偏差</translation>
  </message>
  <message>
    <source>{} may be a size with a sign, or one deviation: write a size without a sign, or both deviations, as in 0/-2</source>
    <translation>{0} 可能是带符号的尺寸，也可能是单个偏差：请写不带正负号的尺寸，或写出两个偏差，如 0/-2</translation>
  </message>
  <message>
    <source>{} may be {}. If it is this size's ISO 286 class, use Attach tolerance</source>
    <translation>{0} 可能是{1}。如果它是此尺寸的 ISO 286 公差带代号，请使用“添加公差”</translation>
  </message>
  <message>
    <source>{} mixes capital and small letters: write {} for a hole or {} for a shaft</source>
    <translation>{0} 混用了大小写：孔请写 {1}，轴请写 {2}</translation>
  </message>
  <message>
    <source>{} more</source>
    <translation>另外 {0} 个</translation>
  </message>
  <message>
    <source>{} more like {} meet nothing: taken as unused</source>
    <translation>另有 {0} 个与 {1} 相同的孔没有对应要素：视为未使用</translation>
  </message>
  <message>
    <source>{} must be a finite number within ±{}: {}</source>
    <translation>{0}必须是 ±{1} 以内的有限数：{2}</translation>
  </message>
  <message>
    <source>{} must be a number, not {!r}</source>
    <translation>{0}必须是数字，而不是 {1!r}</translation>
  </message>
  <message>
    <source>{} must be a whole number, not {!r}</source>
    <translation>{0}必须是整数，而不是 {1!r}</translation>
  </message>
  <message>
    <source>{} must be above {}, not {}</source>
    <translation>{0}必须大于 {1}，现为 {2}</translation>
  </message>
  <message>
    <source>{} must be at least {} N, not {}</source>
    <translation>{}须至少为 {} N，而不是 {}</translation>
  </message>
  <message>
    <source>{} must be from {}, not {:.10g}</source>
    <translation>{0}必须在 {1} 范围内，现为 {2:.10g}</translation>
  </message>
  <message>
    <source>{} must become {} in the model first</source>
    <translation>须先在模型中将 {0} 改为 {1}</translation>
  </message>
  <message>
    <source>{} must lie from {} to {}</source>
    <translation>{0}必须在 {1} 至 {2} 之间</translation>
  </message>
  <message>
    <source>{} names the shaft first, but a fit starts with the hole. Did you mean {}?</source>
    <translation>{0} 将轴写在前面，但配合应先写孔。是否应为 {1}？</translation>
  </message>
  <message>
    <source>{} names {}, but the standard is given as {}</source>
    <translation>{0} 指的是 {1}，但给定的标准为 {2}</translation>
  </message>
  <message>
    <source>{} needs a datum</source>
    <translation>{0}需要基准</translation>
  </message>
  <message>
    <source>{} needs a datum axis, and {} is a plane</source>
    <translation>{0}需要基准轴线，而 {1} 是平面</translation>
  </message>
  <message>
    <source>{} needs a kind: {}</source>
    <translation>{0} 需要指定类别：{1}</translation>
  </message>
  <message>
    <source>{} needs the thickness of the sheet</source>
    <translation>{0} 需要板厚</translation>
  </message>
  <message>
    <source>{} needs {} sheets, and at most {} are made. Draw its parts in files of their own</source>
    <translation>{0} 需要 {1} 张图纸，而最多只能生成 {2} 张。请在各自的文件中绘制其零件</translation>
  </message>
  <message>
    <source>{} needs {} × {}, which is more than {}. Use a larger sheet</source>
    <translation>{} 需要 {} × {}，超出了 {}。请使用更大的图纸</translation>
  </message>
  <message>
    <source>{} no longer touches {} on its pinned path. {}</source>
    <translation>在其锁定的路径上，{0} 不再与 {1} 接触。{2}</translation>
  </message>
  <message>
    <source>{} occurs {} times. Pick the face on one occurrence, such as {}</source>
    <translation>{0} 出现了 {1} 次。请在某一个实例上选取面，如 {2}</translation>
  </message>
  <message>
    <source>{} of the {} measurements of {} are out of tolerance</source>
    <translation>{2} 的 {1} 个实测值中有 {0} 个超差</translation>
  </message>
  <message>
    <source>{} of {}</source>
    <translation>{1} 的 {0}</translation>
  </message>
  <message>
    <source>{} of {}</source>
    <comment>count</comment>
    <translation>{}/{}</translation>
  </message>
  <message>
    <source>{} of {} find their faces on {}.</source>
    <translation>{1} 项中有 {0} 项在 {2} 上找到了对应的面。</translation>
  </message>
  <message>
    <source>{} of {} rejected</source>
    <translation>{1} 个中有 {0} 个不合格</translation>
  </message>
  <message>
    <source>{} on {}</source>
    <translation>{1} 上的 {0}</translation>
  </message>
  <message>
    <source>{} on {}</source>
    <comment>a face</comment>
    <translation>{1} 的 {0}</translation>
  </message>
  <message>
    <source>{} on {}, {}</source>
    <translation>{0} 对 {1}，{2}</translation>
  </message>
  <message>
    <source>{} or {}</source>
    <translation>{0} 或 {1}</translation>
  </message>
  <message>
    <source>{} over the maximum</source>
    <translation>比上极限尺寸大 {0}</translation>
  </message>
  <message>
    <source>{} over {}</source>
    <comment>path</comment>
    <translation>{}，经由 {}</translation>
  </message>
  <message>
    <source>{} over {} exists only since ISO 286-1:2010, and its value comes from secondary copies of that edition.</source>
    <translation>大于 {1} 的 {0} 自 ISO 286-1:2010 起才有，其数值来自该版的二手资料。</translation>
  </message>
  <message>
    <source>{} overlaps {} by only {:.0%}</source>
    <translation>{0} 与 {1} 仅重合 {2:.0%}</translation>
  </message>
  <message>
    <source>{} parts</source>
    <translation>{0} 件</translation>
  </message>
  <message>
    <source>{} passes, and has no suggestions</source>
    <translation>{} 已合格，没有建议</translation>
  </message>
  <message>
    <source>{} ppm are outside, and {} may be</source>
    <translation>超差 {0} ppm，而允许{1}</translation>
  </message>
  <message>
    <source>{} ppm outside</source>
    <translation>超差 {0} ppm</translation>
  </message>
  <message>
    <source>{} ppm outside (95 %: {} … {})</source>
    <translation>超差 {0} ppm（95 %：{1} … {2}）</translation>
  </message>
  <message>
    <source>{} recommends a length of at most 1.5 times the mean diameter</source>
    <translation>{0} 推荐长度不超过平均直径的 1.5 倍</translation>
  </message>
  <message>
    <source>{} recommends a taper of 1:20, 1:30 or 1:50</source>
    <translation>{0} 推荐锥度 1:20、1:30 或 1:50</translation>
  </message>
  <message>
    <source>{} ring</source>
    <translation>{0}圈</translation>
  </message>
  <message>
    <source>{} roughness</source>
    <translation>{0}粗糙度</translation>
  </message>
  <message>
    <source>{} samples</source>
    <translation>{0} 个样本</translation>
  </message>
  <message>
    <source>{} says the same. Delete one</source>
    <translation>与 {0} 重复。请删除其中之一</translation>
  </message>
  <message>
    <source>{} shims would be needed; a set has at most {}</source>
    <translation>需要 {0} 种垫片，而一组最多 {1} 种</translation>
  </message>
  <message>
    <source>{} shims, in steps of {}</source>
    <translation>{0} 种垫片，级差 {1}</translation>
  </message>
  <message>
    <source>{} should be tighter than the size's {}</source>
    <translation>{0}应小于尺寸公差 {1}</translation>
  </message>
  <message>
    <source>{} shoulder roughness</source>
    <translation>{0}挡肩粗糙度</translation>
  </message>
  <message>
    <source>{} shoulder run-out</source>
    <translation>{0}挡肩跳动</translation>
  </message>
  <message>
    <source>{} suits the tolerance of its size.</source>
    <translation>{0} 与其尺寸公差相适应。</translation>
  </message>
  <message>
    <source>{} takes a safety against slip from 1.2 to 3</source>
    <translation>{0} 的防滑安全系数取 1.2 至 3</translation>
  </message>
  <message>
    <source>{} takes no thickness: only the grades ST and FT depend on it</source>
    <translation>{0} 不需要板厚：只有 ST 和 FT 等级与板厚有关</translation>
  </message>
  <message>
    <source>{} takes no tolerance. Locate its feature with a frame</source>
    <translation>{0} 不带公差。请用公差框格为其要素定位</translation>
  </message>
  <message>
    <source>{} to put right</source>
    <translation>{0} 项待处理</translation>
  </message>
  <message>
    <source>{} to {}</source>
    <translation>{0} 至 {1}</translation>
  </message>
  <message>
    <source>{} under the minimum</source>
    <translation>比下极限尺寸小 {0}</translation>
  </message>
  <message>
    <source>{} under {}</source>
    <translation>“{1}”{0} 项</translation>
  </message>
  <message>
    <source>{} view</source>
    <translation>{} 视图</translation>
  </message>
  <message>
    <source>{} was changed without the Tolerance workbench. Corrected on its drawings: {}. Save it, and print the pages again.</source>
    <translation>{} 曾在没有公差工作台的情况下被修改。已在其图纸上更正：{}。请保存文件并重新打印图纸页。</translation>
  </message>
  <message>
    <source>{} was made by a later release. Update the workbench</source>
    <translation>{0} 由更新的版本创建。请更新本工作台</translation>
  </message>
  <message>
    <source>{} was not exported, because it differs from the model. Annotate it again, or adopt the drawing's tolerances</source>
    <translation>{} 与模型不一致，因此未导出。请重新标注，或采用图纸公差</translation>
  </message>
  <message>
    <source>{} was not exported, because this FreeCAD does not print its tolerances as they are stored. Annotate it again, or use another release of FreeCAD</source>
    <translation>此版本的 FreeCAD 未按保存的内容输出 {} 的公差，因此未导出。请重新标注，或使用其他版本的 FreeCAD</translation>
  </message>
  <message>
    <source>{} with h</source>
    <translation>{0} 配 h</translation>
  </message>
  <message>
    <source>{} with unsaved changes</source>
    <translation>{}（有未保存的更改）</translation>
  </message>
  <message>
    <source>{} would have to be {} … {}: check its direction and the other nominals</source>
    <translation>{0} 须为 {1} … {2}：请检查其方向和其他公称尺寸</translation>
  </message>
  <message>
    <source>{} would pass{}</source>
    <translation>{0} 即可合格{1}</translation>
  </message>
  <message>
    <source>{} {}</source>
    <translation>{} {}</translation>
  </message>
  <message>
    <source>{} {}</source>
    <comment>count</comment>
    <translation>{} 个{}</translation>
  </message>
  <message>
    <source>{} {}  {}</source>
    <translation>{} {}  {}</translation>
  </message>
  <message>
    <source>{} {} bonus</source>
    <translation>{0} {1} 补偿公差</translation>
  </message>
  <message>
    <source>{} {} larger</source>
    <translation>{0}加大 {1}</translation>
  </message>
  <message>
    <source>{} {} {}</source>
    <translation>{} {} {}</translation>
  </message>
  <message>
    <source>{} {} µm is finer than any preferred value of {}</source>
    <translation>{0} {1} µm 小于 {2} 的所有优先数值</translation>
  </message>
  <message>
    <source>{} {}, {}</source>
    <translation>{} {}，{}</translation>
  </message>
  <message>
    <source>{} {}: {}</source>
    <translation>{} {}：{}</translation>
  </message>
  <message>
    <source>{} {}{}. {:.1%} of the parts find no partner</source>
    <translation>{} {}{}。{:.1%} 的零件没有配对件</translation>
  </message>
  <message>
    <source>{} | {}</source>
    <translation>{0} | {1}</translation>
  </message>
  <message>
    <source>{} … {}</source>
    <translation>{0} … {1}</translation>
  </message>
  <message>
    <source>{} → {}</source>
    <translation>{0} → {1}</translation>
  </message>
  <message>
    <source>{} ⌀{}</source>
    <translation>{0} ⌀{1}</translation>
  </message>
  <message>
    <source>{}'s slope</source>
    <translation>{0} 的斜率</translation>
  </message>
  <message>
    <source>{}, and lies between {} and {}: {}</source>
    <translation>{0}，且应在 {1} 至 {2} 之间：{3}</translation>
  </message>
  <message>
    <source>{}, and no fit of grades 5 to 8 keeps to that</source>
    <translation>{}，而 5 至 8 级的配合均不能满足</translation>
  </message>
  <message>
    <source>{}, and on {} more like it</source>
    <translation>{0}，另有 {1} 处相同</translation>
  </message>
  <message>
    <source>{}, as checked</source>
    <translation>{}（检查时）</translation>
  </message>
  <message>
    <source>{}, between {} and {}</source>
    <translation>{0}，介于 {1} 和 {2} 之间</translation>
  </message>
  <message>
    <source>{}, class {}</source>
    <translation>{}，{}级</translation>
  </message>
  <message>
    <source>{}, clear of the washer</source>
    <translation>{0}，与垫圈间留间隙</translation>
  </message>
  <message>
    <source>{}, cone ⌀{}</source>
    <translation>{0}，圆锥 ⌀{1}</translation>
  </message>
  <message>
    <source>{}, continued</source>
    <translation>{}（续）</translation>
  </message>
  <message>
    <source>{}, face {}</source>
    <translation>{0}，面 {1}</translation>
  </message>
  <message>
    <source>{}, fixed by {}. {}</source>
    <translation>{0}，定位方式：{1}。{2}</translation>
  </message>
  <message>
    <source>{}, grade {}</source>
    <translation>{0}，{1} 级</translation>
  </message>
  <message>
    <source>{}, position ⌀{}{}</source>
    <translation>{}，位置度 ⌀{}{}</translation>
  </message>
  <message>
    <source>{}, so {} gets no {}</source>
    <translation>{0}，因此 {1} 未添加{2}</translation>
  </message>
  <message>
    <source>{}, {} fit</source>
    <translation>{}，{}配合</translation>
  </message>
  <message>
    <source>{}, {} ppm outside</source>
    <translation>{}，超差 {} ppm</translation>
  </message>
  <message>
    <source>{}, {}. {} {}.</source>
    <translation>{}，{}。{} {}。</translation>
  </message>
  <message>
    <source>{}.</source>
    <translation>{0}。</translation>
  </message>
  <message>
    <source>{}. Annotate again, or adopt the drawing's tolerance</source>
    <translation>{0}。请重新标注，或采用图纸上的公差</translation>
  </message>
  <message>
    <source>{}. For {:g} per K, give {:.6g}</source>
    <translation>{0}。若为 {1:g}/K，请输入 {2:.6g}</translation>
  </message>
  <message>
    <source>{}. It now shows the model's</source>
    <translation>{0}。现已显示模型中的值</translation>
  </message>
  <message>
    <source>{}. OK attaches {}</source>
    <translation>{0}。单击“确定”将添加 {1}</translation>
  </message>
  <message>
    <source>{}. Undo that change, or delete the object and make it again</source>
    <translation>{0}。请撤销该更改，或删除该对象后重新创建</translation>
  </message>
  <message>
    <source>{}/{} is a fit, but one size is needed</source>
    <translation>{0}/{1} 是配合，但此处需要单个尺寸</translation>
  </message>
  <message>
    <source>{}:
  {}</source>
    <translation>{0}:
  {1}</translation>
  </message>
  <message>
    <source>{}: No longer says what the model says</source>
    <translation>{}：与模型不再一致</translation>
  </message>
  <message>
    <source>{}: OK attaches {}</source>
    <translation>{0}：单击“确定”将添加 {1}</translation>
  </message>
  <message>
    <source>{}: The export does not have all of its values</source>
    <translation>{}：导出结果缺少其部分数值</translation>
  </message>
  <message>
    <source>{}: The export does not show {}</source>
    <translation>{}：导出结果未显示 {}</translation>
  </message>
  <message>
    <source>{}: make the mate {}</source>
    <translation>{0}：配制件加工至 {1}</translation>
  </message>
  <message>
    <source>{}: tolerance report</source>
    <translation>{}：公差报告</translation>
  </message>
  <message>
    <source>{}: {}</source>
    <translation>{0}：{1}</translation>
  </message>
  <message>
    <source>{}: {} adopted, {} left alone. Click one to select it.</source>
    <translation>{0}：已采用 {1} 个，未改动 {2} 个。单击某项可将其选中。</translation>
  </message>
  <message>
    <source>{}: {} takes the rest</source>
    <translation>{}：{} 为协调环</translation>
  </message>
  <message>
    <source>{}: {} {}</source>
    <translation>{}：{} {}</translation>
  </message>
  <message>
    <source>{}: {} {} from contact</source>
    <translation>{0}：自接触位置{1} {2}</translation>
  </message>
  <message>
    <source>{}; {}</source>
    <translation>{0}；{1}</translation>
  </message>
  <message>
    <source>{}; {} the limits</source>
    <translation>{0}；{1}极限范围</translation>
  </message>
  <message>
    <source>{}; {} {}</source>
    <translation>{}；{} {}</translation>
  </message>
  <message>
    <source>{}{} counts from the {} limit of {}, and {} has none</source>
    <translation>{0}{1} 从 {3} 的{2}极限起算，而 {4} 没有该极限</translation>
  </message>
  <message>
    <source>{}{} needs a feature of size (a hole, a shaft, a slot or a tab), and {} is none</source>
    <translation>{0}{1} 需要尺寸要素（孔、轴、槽或凸台），而 {2} 不是</translation>
  </message>
  <message>
    <source>{}{} take {} of the {} allowed ({}): {}</source>
    <translation>允许公差为 {3}（{4}），{0}{1}已占用 {2}：{5}</translation>
  </message>
  <message>
    <source>{}{} {}</source>
    <translation>{}{} {}</translation>
  </message>
  <message>
    <source>{}× {}</source>
    <translation>{0}× {1}</translation>
  </message>
  <message>
    <source>{}× {}: least clearance {}</source>
    <translation>{0}× {1}：最小间隙 {2}</translation>
  </message>
  <message>
    <source>{}× ⌀{} ({})</source>
    <translation>{0}× ⌀{1} ({2})</translation>
  </message>
  <message>
    <source>±{}</source>
    <translation>±{0}</translation>
  </message>
  <message>
    <source>µm after a class applies to nothing: give the size in mm or in</source>
    <translation>公差带代号后的 µm 没有作用对象：请以 mm 或 in 给出尺寸</translation>
  </message>
  <message>
    <source>µm from {}</source>
    <translation>µm，相对于 {0}</translation>
  </message>
  <message>
    <source>Пр{} lacks its class: write it as in Пр{}₃ or Пр{}3. The press fit of class 2 is Пр</source>
    <translation>Пр{0} 缺少精度等级：请写成 Пр{1}₃ 或 Пр{2}3 的形式。2 级精度的压配合为 Пр</translation>
  </message>
  <message>
    <source>“{}” is not a datum such as A, A-B or B(M)</source>
    <translation>“{0}”不是基准，应如 A、A-B 或 B(M)</translation>
  </message>
  <message>
    <source>“{}” is not a fastener such as M6, 1/4-20, 6m6 or 6. {}</source>
    <translation>“{0}”不是紧固件，应如 M6、1/4-20、6m6 或 6。{1}</translation>
  </message>
  <message>
    <source>“{}” is not a frame such as position | ⌀0.1 M | A | B</source>
    <translation>“{0}”不是公差框格，应如 position | ⌀0.1 M | A | B</translation>
  </message>
  <message>
    <source>“{}” is not a geometric characteristic. They are: {}</source>
    <translation>“{0}”不是几何特征。可用的有：{1}</translation>
  </message>
  <message>
    <source>“{}” is not a length such as 0.12, 20 µm or 0.005 in</source>
    <translation>“{0}”不是长度，应如 0.12、20 µm 或 0.005 in</translation>
  </message>
  <message>
    <source>“{}” is not a roughness such as Ra 0.8, above 0 and up to {} µm</source>
    <translation>“{0}”不是粗糙度，应如 Ra 0.8，大于 0 且不超过 {1} µm</translation>
  </message>
  <message>
    <source>“{}” is not the width of a zone in mm, such as 0.1, ⌀0.1 or 0.05/100</source>
    <translation>“{0}”不是以 mm 计的公差带宽度，应如 0.1、⌀0.1 或 0.05/100</translation>
  </message>
  <message>
    <source>“{}” limits a stretch of no length</source>
    <translation>“{0}”限制的局部长度为零</translation>
  </message>
  <message>
    <source>“{}” may be one temperature or two. Use a point or a semicolon</source>
    <translation>“{0}”可能是一个温度，也可能是两个。请使用小数点或分号</translation>
  </message>
  <message>
    <source>“{}” names no geometric class. They are {}</source>
    <translation>“{0}”不是几何公差的未注公差等级。可用的有 {1}</translation>
  </message>
  <message>
    <source>• {}</source>
    <translation>• {0}</translation>
  </message>
  <message>
    <source>• {}: {}</source>
    <translation>• {}：{}</translation>
  </message>
  <message>
    <source>−lower/C, −upper/C</source>
    <translation>−下极限偏差/C，−上极限偏差/C</translation>
  </message>
  <message>
    <source>⌀{}</source>
    <translation>⌀{0}</translation>
  </message>
  <message>
    <source>⌀{} {}</source>
    <translation>⌀{0} {1}</translation>
  </message>
  <message>
    <source>⌀{} × {}</source>
    <translation>⌀{0} × {1}</translation>
  </message>
  <message>
    <source>⌀{} … ⌀{}, {}</source>
    <translation>⌀{} … ⌀{}，{}</translation>
  </message>
  <message>
    <source>Ⓔ belongs to the size, not to a frame: attach 20h7 Ⓔ</source>
    <translation>Ⓔ 属于尺寸，不属于公差框格：请添加如 20h7 Ⓔ</translation>
  </message>
  <message>
    <source>Ⓔ needs a hole, a shaft, a slot or a tab, not a cone</source>
    <translation>Ⓔ 适用于孔、轴、槽或凸台，不适用于圆锥</translation>
  </message>
  <message>
    <source>Ⓔ needs a whole hole or shaft, a slot or a tab, but {} has no opposite points. Leave Ⓔ out</source>
    <translation>Ⓔ 需要完整的孔、轴、槽或凸台，但 {0} 没有相对点。请去掉 Ⓔ</translation>
  </message>
  <message>
    <source>Ⓔ takes no tolerance: the size's own limits the form</source>
    <translation>Ⓔ 不带公差值：形状由尺寸公差限制</translation>
  </message>
  <message>
    <source>Ⓜ and Ⓛ count from the limits of size, and {} has none declared</source>
    <translation>Ⓜ 和 Ⓛ 以极限尺寸为依据，而 {0} 未注出极限尺寸</translation>
  </message>
  <message>
    <source>⚠ {}</source>
    <translation>⚠ {0}</translation>
  </message>
</context>
<context>
  <name>Tolerance</name>
  <message>
    <source>+, − or a sensitivity such as -0.5</source>
    <translation>+（增环）、−（减环）或传递系数，如 -0.5</translation>
  </message>
  <message>
    <source>3D view</source>
    <translation>3D 视图</translation>
  </message>
  <message>
    <source>A class in place of the recommended one</source>
    <translation>用于代替推荐值的公差带代号</translation>
  </message>
  <message>
    <source>A document that has tolerances keeps its own class.</source>
    <translation>已有公差的文档保留自己的公差等级。</translation>
  </message>
  <message>
    <source>A fit to check. Leave it empty to have one chosen</source>
    <translation>要校核的配合。留空则自动选择</translation>
  </message>
  <message>
    <source>A fit, or deviations in mm. Preferred fits are listed in bold</source>
    <translation>配合代号，或以 mm 计的极限偏差。优先配合以粗体列出</translation>
  </message>
  <message>
    <source>A name without a folder goes beside the model</source>
    <translation>未指定文件夹时，保存在模型旁边</translation>
  </message>
  <message>
    <source>A new shim that narrows the gap</source>
    <translation>新垫片，使间隙减小（减环）</translation>
  </message>
  <message>
    <source>A new shim that widens the gap</source>
    <translation>新垫片，使间隙增大（增环）</translation>
  </message>
  <message>
    <source>A size with its deviations, in mm</source>
    <translation>带极限偏差的尺寸，以 mm 计</translation>
  </message>
  <message>
    <source>A thread, or a pin with its tolerance</source>
    <translation>螺纹，或带公差的销</translation>
  </message>
  <message>
    <source>A: to the nearest step</source>
    <translation>A：修约到最近值</translation>
  </message>
  <message>
    <source>Adapter sleeve</source>
    <translation>紧定套</translation>
  </message>
  <message>
    <source>Add</source>
    <translation>添加</translation>
  </message>
  <message>
    <source>Add a link that is not in the model, such as a coating</source>
    <translation>添加模型中没有的组成环，如镀层</translation>
  </message>
  <message>
    <source>Adopt tolerances</source>
    <translation>采用图纸公差</translation>
  </message>
  <message>
    <source>Adopted</source>
    <translation>已采用</translation>
  </message>
  <message>
    <source>Allocate an equal ISO grade</source>
    <translation>等公差等级分配</translation>
  </message>
  <message>
    <source>Allocate at least cost</source>
    <translation>最低成本分配</translation>
  </message>
  <message>
    <source>Allocate equal tolerances</source>
    <translation>等公差分配</translation>
  </message>
  <message>
    <source>Also give the seats the form and finish that they need</source>
    <translation>同时为配合面添加所需的几何公差和粗糙度</translation>
  </message>
  <message>
    <source>Also on</source>
    <translation>同时用于</translation>
  </message>
  <message>
    <source>Aluminium alloy</source>
    <translation>铝合金</translation>
  </message>
  <message>
    <source>Angle</source>
    <translation>角度</translation>
  </message>
  <message>
    <source>Angular contact ball</source>
    <translation>角接触球轴承</translation>
  </message>
  <message>
    <source>Angular contact thrust</source>
    <translation>推力角接触球轴承</translation>
  </message>
  <message>
    <source>Annotate</source>
    <translation>标注</translation>
  </message>
  <message>
    <source>Another link</source>
    <translation>其他组成环</translation>
  </message>
  <message>
    <source>Any</source>
    <translation>不限</translation>
  </message>
  <message>
    <source>Apply</source>
    <translation>应用</translation>
  </message>
  <message>
    <source>Arrows</source>
    <translation>箭头</translation>
  </message>
  <message>
    <source>As designated</source>
    <translation>按代号</translation>
  </message>
  <message>
    <source>As stored</source>
    <translation>按已保存的</translation>
  </message>
  <message>
    <source>As the file shows</source>
    <translation>按文件判断</translation>
  </message>
  <message>
    <source>Assemblies in a million that may fail</source>
    <translation>每百万套装配中允许的不合格数</translation>
  </message>
  <message>
    <source>Assembly</source>
    <translation>装配方法</translation>
  </message>
  <message>
    <source>Assign</source>
    <translation>指定</translation>
  </message>
  <message>
    <source>Assumed</source>
    <translation>假定</translation>
  </message>
  <message>
    <source>At both limits (fits)</source>
    <translation>双边内缩（配合尺寸）</translation>
  </message>
  <message>
    <source>At least</source>
    <translation>至少</translation>
  </message>
  <message>
    <source>At most</source>
    <translation>至多</translation>
  </message>
  <message>
    <source>At most, µm</source>
    <translation>上限值（µm）</translation>
  </message>
  <message>
    <source>Attach</source>
    <translation>添加</translation>
  </message>
  <message>
    <source>Attach fit</source>
    <translation>添加配合</translation>
  </message>
  <message>
    <source>Attach form and roughness too</source>
    <translation>同时添加几何公差和粗糙度</translation>
  </message>
  <message>
    <source>Attach tolerance</source>
    <translation>添加公差</translation>
  </message>
  <message>
    <source>Automatic</source>
    <translation>自动</translation>
  </message>
  <message>
    <source>Axial force</source>
    <translation>轴向力</translation>
  </message>
  <message>
    <source>Axial load only</source>
    <translation>仅轴向载荷</translation>
  </message>
  <message>
    <source>Axis</source>
    <translation>轴线</translation>
  </message>
  <message>
    <source>B: within the original limits</source>
    <translation>B：不超出原极限</translation>
  </message>
  <message>
    <source>Ball thrust</source>
    <translation>推力球轴承</translation>
  </message>
  <message>
    <source>Bare tolerance</source>
    <translation>无符号公差</translation>
  </message>
  <message>
    <source>Basis</source>
    <translation>基准件</translation>
  </message>
  <message>
    <source>Bearing seat</source>
    <translation>轴承配合</translation>
  </message>
  <message>
    <source>Bolt pattern</source>
    <translation>螺栓孔组</translation>
  </message>
  <message>
    <source>Bore d</source>
    <translation>内径 d</translation>
  </message>
  <message>
    <source>Bought</source>
    <translation>外购件</translation>
  </message>
  <message>
    <source>Brass</source>
    <translation>黄铜</translation>
  </message>
  <message>
    <source>Broken</source>
    <translation>已失效</translation>
  </message>
  <message>
    <source>Bronze</source>
    <translation>青铜</translation>
  </message>
  <message>
    <source>CSV, plain tables</source>
    <translation>CSV，纯表格</translation>
  </message>
  <message>
    <source>Cancel</source>
    <translation>取消</translation>
  </message>
  <message>
    <source>Chamfer</source>
    <translation>倒角</translation>
  </message>
  <message>
    <source>Changed in the model</source>
    <translation>已在模型中更改</translation>
  </message>
  <message>
    <source>Characteristic</source>
    <translation>几何特征</translation>
  </message>
  <message>
    <source>Check</source>
    <translation>检查</translation>
  </message>
  <message>
    <source>Choose a method…</source>
    <translation>选择方法…</translation>
  </message>
  <message>
    <source>Choose fit</source>
    <translation>选择配合</translation>
  </message>
  <message>
    <source>Choose the file in a dialog</source>
    <translation>在对话框中选择文件</translation>
  </message>
  <message>
    <source>Circular run-out</source>
    <translation>圆跳动</translation>
  </message>
  <message>
    <source>Class</source>
    <translation>公差带</translation>
  </message>
  <message>
    <source>Class normal</source>
    <translation>普通级</translation>
  </message>
  <message>
    <source>Class of a size</source>
    <translation>按尺寸查公差带</translation>
  </message>
  <message>
    <source>Class with deviations</source>
    <translation>代号加极限偏差</translation>
  </message>
  <message>
    <source>Clear</source>
    <translation>清除</translation>
  </message>
  <message>
    <source>Clearance hole</source>
    <translation>通孔</translation>
  </message>
  <message>
    <source>Coaxiality</source>
    <translation>同轴度</translation>
  </message>
  <message>
    <source>Colour faces by state</source>
    <translation>按状态为面着色</translation>
  </message>
  <message>
    <source>Colours</source>
    <translation>颜色</translation>
  </message>
  <message>
    <source>Colours the toleranced faces by their state</source>
    <translation>按状态为带公差的面着色</translation>
  </message>
  <message>
    <source>Cone or cone fit</source>
    <translation>圆锥或圆锥配合</translation>
  </message>
  <message>
    <source>Conical interference fit</source>
    <translation>圆锥过盈配合</translation>
  </message>
  <message>
    <source>Construction</source>
    <translation>结构型</translation>
  </message>
  <message>
    <source>Cpk</source>
    <translation>Cpk</translation>
  </message>
  <message>
    <source>Cylindrical roller</source>
    <translation>圆柱滚子轴承</translation>
  </message>
  <message>
    <source>Cylindrical roller thrust</source>
    <translation>推力圆柱滚子轴承</translation>
  </message>
  <message>
    <source>Datum</source>
    <translation>基准</translation>
  </message>
  <message>
    <source>Declare</source>
    <translation>注出</translation>
  </message>
  <message>
    <source>Deep groove ball</source>
    <translation>深沟球轴承</translation>
  </message>
  <message>
    <source>Design</source>
    <translation>设计</translation>
  </message>
  <message>
    <source>Design leaves it as it is</source>
    <translation>设计时保持不变</translation>
  </message>
  <message>
    <source>Deviations</source>
    <translation>极限偏差</translation>
  </message>
  <message>
    <source>Diameter</source>
    <translation>直径</translation>
  </message>
  <message>
    <source>Differ from another tolerance</source>
    <translation>与其他公差不一致</translation>
  </message>
  <message>
    <source>Direction</source>
    <translation>方向</translation>
  </message>
  <message>
    <source>Disagree with ISO 286</source>
    <translation>与 ISO 286 不符</translation>
  </message>
  <message>
    <source>Displacement</source>
    <translation>位移型</translation>
  </message>
  <message>
    <source>Distance to</source>
    <translation>距离至</translation>
  </message>
  <message>
    <source>Distribution</source>
    <translation>分布</translation>
  </message>
  <message>
    <source>Double-click to edit</source>
    <translation>双击以编辑</translation>
  </message>
  <message>
    <source>Double-click to type a tolerance</source>
    <translation>双击以输入公差</translation>
  </message>
  <message>
    <source>Draw stack-ups</source>
    <translation>绘制尺寸链</translation>
  </message>
  <message>
    <source>Draw the stack-up's loop on the page</source>
    <translation>在图纸页上绘制尺寸链图</translation>
  </message>
  <message>
    <source>Draw their links as arrows</source>
    <translation>用箭头绘制其组成环</translation>
  </message>
  <message>
    <source>Drawings</source>
    <translation>图纸</translation>
  </message>
  <message>
    <source>Draws the selected stack-up through its parts</source>
    <translation>在各零件上绘制所选尺寸链</translation>
  </message>
  <message>
    <source>Ductile iron</source>
    <translation>球墨铸铁</translation>
  </message>
  <message>
    <source>Edge radius</source>
    <translation>倒圆半径</translation>
  </message>
  <message>
    <source>Edit part</source>
    <translation>编辑零件</translation>
  </message>
  <message>
    <source>Encoding</source>
    <translation>编码</translation>
  </message>
  <message>
    <source>Enlarge deviations</source>
    <translation>放大极限偏差</translation>
  </message>
  <message>
    <source>Exact</source>
    <translation>理论正确</translation>
  </message>
  <message>
    <source>Expansion</source>
    <translation>线膨胀系数</translation>
  </message>
  <message>
    <source>Expansion, µm/(m·K)</source>
    <translation>线膨胀系数，µm/(m·K)</translation>
  </message>
  <message>
    <source>Export report</source>
    <translation>导出报告</translation>
  </message>
  <message>
    <source>Face</source>
    <translation>面</translation>
  </message>
  <message>
    <source>Fails</source>
    <translation>不合格</translation>
  </message>
  <message>
    <source>Fastener</source>
    <translation>紧固件</translation>
  </message>
  <message>
    <source>Fewest that pass</source>
    <translation>合格的最少组数</translation>
  </message>
  <message>
    <source>File</source>
    <translation>文件</translation>
  </message>
  <message>
    <source>Find</source>
    <translation>查找</translation>
  </message>
  <message>
    <source>Find fits</source>
    <translation>查找配合</translation>
  </message>
  <message>
    <source>Fit</source>
    <translation>配合</translation>
  </message>
  <message>
    <source>Fit finder</source>
    <translation>配合查询</translation>
  </message>
  <message>
    <source>Fit for a clearance</source>
    <translation>按间隙选配合</translation>
  </message>
  <message>
    <source>Fit for an interference</source>
    <translation>按过盈选配合</translation>
  </message>
  <message>
    <source>Fit table</source>
    <translation>配合表</translation>
  </message>
  <message>
    <source>Fits</source>
    <translation>配合</translation>
  </message>
  <message>
    <source>Fitting at assembly</source>
    <translation>修配法</translation>
  </message>
  <message>
    <source>Fixed by</source>
    <translation>定位方式</translation>
  </message>
  <message>
    <source>Fixed in the second hole</source>
    <translation>固定在第二个孔中</translation>
  </message>
  <message>
    <source>Flatness</source>
    <translation>平面度</translation>
  </message>
  <message>
    <source>Floating: clear of both holes</source>
    <translation>浮动：与两孔均有间隙</translation>
  </message>
  <message>
    <source>For a bought part, whose tolerance cannot change</source>
    <translation>用于公差不能更改的外购件</translation>
  </message>
  <message>
    <source>Format</source>
    <translation>格式</translation>
  </message>
  <message>
    <source>Formula, if not the sum</source>
    <translation>公式（非求和时）</translation>
  </message>
  <message>
    <source>Frame</source>
    <translation>公差框格</translation>
  </message>
  <message>
    <source>Friction μ</source>
    <translation>摩擦因数 μ</translation>
  </message>
  <message>
    <source>From</source>
    <translation>来自</translation>
  </message>
  <message>
    <source>From Pr/Cr</source>
    <translation>按 Pr/Cr</translation>
  </message>
  <message>
    <source>From the zone's middle, in half zones</source>
    <translation>相对于公差带中心，以半公差带为单位</translation>
  </message>
  <message>
    <source>Gap</source>
    <translation>间隙</translation>
  </message>
  <message>
    <source>Gap when hot</source>
    <translation>热装间隙</translation>
  </message>
  <message>
    <source>Gap without it</source>
    <translation>无垫片时的间隙</translation>
  </message>
  <message>
    <source>General</source>
    <translation>常规</translation>
  </message>
  <message>
    <source>General tolerance</source>
    <translation>一般公差</translation>
  </message>
  <message>
    <source>General tolerances</source>
    <translation>一般公差</translation>
  </message>
  <message>
    <source>Geometric class</source>
    <translation>几何公差等级</translation>
  </message>
  <message>
    <source>Geometric tolerance</source>
    <translation>几何公差</translation>
  </message>
  <message>
    <source>Give each hole of the pattern the same</source>
    <translation>为孔组中的每个孔添加相同要求</translation>
  </message>
  <message>
    <source>Give the links these tolerances</source>
    <translation>将这些公差应用到组成环</translation>
  </message>
  <message>
    <source>Give the part the tolerance that is assumed here</source>
    <translation>将此处假定的公差添加到零件上</translation>
  </message>
  <message>
    <source>Grade</source>
    <translation>公差等级</translation>
  </message>
  <message>
    <source>Grey iron HT150, HT200</source>
    <translation>灰铸铁 HT150、HT200</translation>
  </message>
  <message>
    <source>Grey iron HT250, HT300</source>
    <translation>灰铸铁 HT250、HT300</translation>
  </message>
  <message>
    <source>Groups</source>
    <translation>分组数</translation>
  </message>
  <message>
    <source>HTML, to read in a browser</source>
    <translation>HTML，在浏览器中阅读</translation>
  </message>
  <message>
    <source>Heavy</source>
    <translation>重</translation>
  </message>
  <message>
    <source>Hole</source>
    <translation>孔</translation>
  </message>
  <message>
    <source>Hole, shaft</source>
    <translation>孔、轴</translation>
  </message>
  <message>
    <source>Housing class</source>
    <translation>座孔公差带</translation>
  </message>
  <message>
    <source>How a drawing writes the tolerance of a size</source>
    <translation>图纸上尺寸公差的注法</translation>
  </message>
  <message>
    <source>How a drawing writes the two classes of a fit</source>
    <translation>图纸上配合的两个公差带代号的注法</translation>
  </message>
  <message>
    <source>How far each mean may wander, in half zones</source>
    <translation>各均值可漂移的量，以半公差带为单位</translation>
  </message>
  <message>
    <source>How far the acceptance limits lie inside the limits</source>
    <translation>验收极限从极限尺寸向内移动的方式</translation>
  </message>
  <message>
    <source>How many groups the parts are sorted into</source>
    <translation>零件分成多少组</translation>
  </message>
  <message>
    <source>How many random assemblies to make</source>
    <translation>随机装配的次数</translation>
  </message>
  <message>
    <source>How much warmer than the operating temperature it runs, in K</source>
    <translation>运行时比工作温度高出多少，以 K 计</translation>
  </message>
  <message>
    <source>How parts spread over the zone</source>
    <translation>零件尺寸在公差带内的分布</translation>
  </message>
  <message>
    <source>How the converted limits are rounded</source>
    <translation>换算后极限值的修约方法</translation>
  </message>
  <message>
    <source>How the load moves, seen from the inner ring</source>
    <translation>载荷相对于内圈的运动情况</translation>
  </message>
  <message>
    <source>How the load moves, seen from the outer ring</source>
    <translation>载荷相对于外圈的运动情况</translation>
  </message>
  <message>
    <source>How the parts are joined</source>
    <translation>零件的装配方法</translation>
  </message>
  <message>
    <source>Hub</source>
    <translation>轮毂</translation>
  </message>
  <message>
    <source>Hub material</source>
    <translation>轮毂材料</translation>
  </message>
  <message>
    <source>Hub outside ⌀</source>
    <translation>轮毂外径 ⌀</translation>
  </message>
  <message>
    <source>Hub α</source>
    <translation>轮毂 α</translation>
  </message>
  <message>
    <source>Import…</source>
    <translation>导入…</translation>
  </message>
  <message>
    <source>In line</source>
    <translation>单行</translation>
  </message>
  <message>
    <source>In the program for that kind of file</source>
    <translation>使用该类文件的默认程序</translation>
  </message>
  <message>
    <source>In °C. Every check must pass at these too</source>
    <translation>以 °C 计。各项检查在这些温度下也必须合格</translation>
  </message>
  <message>
    <source>In µm/(m·K): about 12 for steel and 23 for aluminium</source>
    <translation>以 µm/(m·K) 计：钢约为 12，铝约为 23</translation>
  </message>
  <message>
    <source>Inch and millimetre</source>
    <translation>英寸与毫米</translation>
  </message>
  <message>
    <source>Inner ring</source>
    <translation>内圈</translation>
  </message>
  <message>
    <source>Inner size, +T/0</source>
    <translation>内尺寸，+T/0</translation>
  </message>
  <message>
    <source>Inspection and gauges</source>
    <translation>检验与量规</translation>
  </message>
  <message>
    <source>Inspection balloons</source>
    <translation>检验序号</translation>
  </message>
  <message>
    <source>Interference fit</source>
    <translation>过盈配合</translation>
  </message>
  <message>
    <source>It gives the values that are left empty</source>
    <translation>留空的参数按此材料取值</translation>
  </message>
  <message>
    <source>It measures</source>
    <translation>其实测尺寸</translation>
  </message>
  <message>
    <source>It then counts as one rigid part, with fixed tolerances</source>
    <translation>它将被视为一个刚性零件，公差固定不变</translation>
  </message>
  <message>
    <source>Its class</source>
    <translation>其公差带</translation>
  </message>
  <message>
    <source>Its label in the tree, on drawings and in reports</source>
    <translation>它在树视图、图纸和报告中的标签</translation>
  </message>
  <message>
    <source>Its peaks are flattened, which costs interference</source>
    <translation>轮廓峰被压平，会减小过盈</translation>
  </message>
  <message>
    <source>Its size and tolerance in mm, such as 40 ±0.1 or 52h7</source>
    <translation>其尺寸和公差，以 mm 计，如 40 ±0.1 或 52h7</translation>
  </message>
  <message>
    <source>JSON, for other programs</source>
    <translation>JSON，供其他程序使用</translation>
  </message>
  <message>
    <source>Judge by</source>
    <translation>判据</translation>
  </message>
  <message>
    <source>Kind</source>
    <translation>类别</translation>
  </message>
  <message>
    <source>Label toleranced faces</source>
    <translation>为带公差的面显示标签</translation>
  </message>
  <message>
    <source>Labels</source>
    <translation>标签</translation>
  </message>
  <message>
    <source>Labels the toleranced faces in the 3D view</source>
    <translation>在 3D 视图中为带公差的面显示标签</translation>
  </message>
  <message>
    <source>Labels, colours and arrows need the package pivy.</source>
    <translation>标签、颜色和箭头需要 pivy 包。</translation>
  </message>
  <message>
    <source>Language</source>
    <translation>语言</translation>
  </message>
  <message>
    <source>Large diameter</source>
    <translation>大端直径</translation>
  </message>
  <message>
    <source>Large radial load</source>
    <translation>径向载荷大</translation>
  </message>
  <message>
    <source>Large ⌀</source>
    <translation>大端 ⌀</translation>
  </message>
  <message>
    <source>Least clearance</source>
    <translation>最小间隙</translation>
  </message>
  <message>
    <source>Least stock</source>
    <translation>最小修配量</translation>
  </message>
  <message>
    <source>Leave it</source>
    <translation>保持不变</translation>
  </message>
  <message>
    <source>Length</source>
    <translation>长度</translation>
  </message>
  <message>
    <source>Letter</source>
    <translation>字母</translation>
  </message>
  <message>
    <source>Light</source>
    <translation>轻</translation>
  </message>
  <message>
    <source>Limits of size</source>
    <translation>极限尺寸</translation>
  </message>
  <message>
    <source>Link</source>
    <translation>组成环</translation>
  </message>
  <message>
    <source>List each class on the page with its deviations</source>
    <translation>列出图纸页上的各公差带代号及其极限偏差</translation>
  </message>
  <message>
    <source>Load Pr</source>
    <translation>载荷 Pr</translation>
  </message>
  <message>
    <source>Load level</source>
    <translation>载荷大小</translation>
  </message>
  <message>
    <source>Locating</source>
    <translation>定位</translation>
  </message>
  <message>
    <source>Lower limit (skewed sizes)</source>
    <translation>下极限侧（偏态分布）</translation>
  </message>
  <message>
    <source>Made first</source>
    <translation>先加工件</translation>
  </message>
  <message>
    <source>Magnesium alloy</source>
    <translation>镁合金</translation>
  </message>
  <message>
    <source>Malleable iron</source>
    <translation>可锻铸铁</translation>
  </message>
  <message>
    <source>Margin</source>
    <translation>内缩方式</translation>
  </message>
  <message>
    <source>Matched fit</source>
    <translation>配制配合</translation>
  </message>
  <message>
    <source>Mate's class</source>
    <translation>配制件公差带</translation>
  </message>
  <message>
    <source>Mating pairs</source>
    <translation>配合副</translation>
  </message>
  <message>
    <source>Maximum material (Ⓔ, Cp ≥ 1)</source>
    <translation>最大实体侧（Ⓔ，Cp ≥ 1）</translation>
  </message>
  <message>
    <source>Maximum or least material requirement</source>
    <translation>最大实体要求或最小实体要求</translation>
  </message>
  <message>
    <source>Mean shift</source>
    <translation>均值偏移</translation>
  </message>
  <message>
    <source>Measure to</source>
    <translation>测量至</translation>
  </message>
  <message>
    <source>Measured</source>
    <translation>实测值</translation>
  </message>
  <message>
    <source>Measurements</source>
    <translation>实测值</translation>
  </message>
  <message>
    <source>Method</source>
    <translation>方法</translation>
  </message>
  <message>
    <source>Modelled with clearance</source>
    <translation>建模时留有间隙</translation>
  </message>
  <message>
    <source>Monte Carlo</source>
    <translation>蒙特卡洛</translation>
  </message>
  <message>
    <source>More</source>
    <translation>更多</translation>
  </message>
  <message>
    <source>Most clearance</source>
    <translation>最大间隙</translation>
  </message>
  <message>
    <source>Move</source>
    <translation>移动</translation>
  </message>
  <message>
    <source>Must slide</source>
    <translation>需轴向移动</translation>
  </message>
  <message>
    <source>Name</source>
    <translation>名称</translation>
  </message>
  <message>
    <source>Name of a link</source>
    <translation>组成环名称</translation>
  </message>
  <message>
    <source>Near misses</source>
    <translation>近似相配</translation>
  </message>
  <message>
    <source>Negative nominal</source>
    <translation>负的公称尺寸</translation>
  </message>
  <message>
    <source>Neither ring</source>
    <translation>均不需要</translation>
  </message>
  <message>
    <source>New documents</source>
    <translation>新文档</translation>
  </message>
  <message>
    <source>No</source>
    <translation>否</translation>
  </message>
  <message>
    <source>None</source>
    <translation>无</translation>
  </message>
  <message>
    <source>None (no fit, or Cp ≥ 1)</source>
    <translation>不内缩（非配合或 Cp ≥ 1）</translation>
  </message>
  <message>
    <source>Normal</source>
    <translation>正常</translation>
  </message>
  <message>
    <source>Normal (Gaussian)</source>
    <translation>正态</translation>
  </message>
  <message>
    <source>Not read</source>
    <translation>未读取</translation>
  </message>
  <message>
    <source>Not used</source>
    <translation>未使用</translation>
  </message>
  <message>
    <source>Nothing: only look up</source>
    <translation>不应用：仅查询</translation>
  </message>
  <message>
    <source>Number the annotations as the report's inspection sheet does</source>
    <translation>按报告中的检验单为标注编号</translation>
  </message>
  <message>
    <source>OK sets it for</source>
    <translation>应用于</translation>
  </message>
  <message>
    <source>OST</source>
    <translation>OST</translation>
  </message>
  <message>
    <source>Old drawings (OST)</source>
    <translation>旧图样（OST）</translation>
  </message>
  <message>
    <source>One lost face, or everything on a part</source>
    <translation>一个丢失的面，或零件上的全部内容</translation>
  </message>
  <message>
    <source>Open example</source>
    <translation>打开示例</translation>
  </message>
  <message>
    <source>Open it afterwards</source>
    <translation>完成后打开</translation>
  </message>
  <message>
    <source>Operating, °C</source>
    <translation>工作温度（°C）</translation>
  </message>
  <message>
    <source>Opposite wall</source>
    <translation>相对侧面</translation>
  </message>
  <message>
    <source>Oscillating load</source>
    <translation>摆动载荷</translation>
  </message>
  <message>
    <source>Other</source>
    <translation>其他</translation>
  </message>
  <message>
    <source>Other ring</source>
    <translation>另一套圈</translation>
  </message>
  <message>
    <source>Outer ring</source>
    <translation>外圈</translation>
  </message>
  <message>
    <source>Outer size, 0/−T</source>
    <translation>外尺寸，0/−T</translation>
  </message>
  <message>
    <source>Outside D</source>
    <translation>外径 D</translation>
  </message>
  <message>
    <source>PDF, to print and sign</source>
    <translation>PDF，用于打印和签字</translation>
  </message>
  <message>
    <source>Page or view</source>
    <translation>图纸页或视图</translation>
  </message>
  <message>
    <source>Part</source>
    <translation>零件</translation>
  </message>
  <message>
    <source>Passes</source>
    <translation>合格</translation>
  </message>
  <message>
    <source>Path</source>
    <translation>路径</translation>
  </message>
  <message>
    <source>Perpendicularity</source>
    <translation>垂直度</translation>
  </message>
  <message>
    <source>Pin</source>
    <translation>锁定</translation>
  </message>
  <message>
    <source>Poisson's ratio</source>
    <translation>泊松比</translation>
  </message>
  <message>
    <source>Precision</source>
    <translation>精度</translation>
  </message>
  <message>
    <source>Press</source>
    <translation>压入</translation>
  </message>
  <message>
    <source>Press, then click a face in the 3D view</source>
    <translation>按下后，在 3D 视图中单击一个面</translation>
  </message>
  <message>
    <source>Pressed dry</source>
    <translation>压入（无润滑）</translation>
  </message>
  <message>
    <source>Pressed with oil</source>
    <translation>压入（有润滑）</translation>
  </message>
  <message>
    <source>Preview</source>
    <translation>预览</translation>
  </message>
  <message>
    <source>Purpose</source>
    <translation>用途</translation>
  </message>
  <message>
    <source>RSS</source>
    <translation>RSS</translation>
  </message>
  <message>
    <source>Rank</source>
    <translation>优先级</translation>
  </message>
  <message>
    <source>Rating Cr</source>
    <translation>额定载荷 Cr</translation>
  </message>
  <message>
    <source>Rayleigh</source>
    <translation>瑞利</translation>
  </message>
  <message>
    <source>Re-attach</source>
    <translation>重新关联</translation>
  </message>
  <message>
    <source>Reading the model</source>
    <translation>正在读取模型</translation>
  </message>
  <message>
    <source>Rejects</source>
    <translation>不合格率</translation>
  </message>
  <message>
    <source>Removal</source>
    <translation>修配量</translation>
  </message>
  <message>
    <source>Remove this link</source>
    <translation>移除此组成环</translation>
  </message>
  <message>
    <source>Replace the links with those of a CSV or XLSX file</source>
    <translation>用 CSV 或 XLSX 文件中的组成环替换现有组成环</translation>
  </message>
  <message>
    <source>Required</source>
    <translation>要求</translation>
  </message>
  <message>
    <source>Result</source>
    <translation>结果</translation>
  </message>
  <message>
    <source>Ring</source>
    <translation>套圈</translation>
  </message>
  <message>
    <source>Rise, K</source>
    <translation>温升（K）</translation>
  </message>
  <message>
    <source>Rotating load</source>
    <translation>旋转载荷</translation>
  </message>
  <message>
    <source>Roughness</source>
    <translation>粗糙度</translation>
  </message>
  <message>
    <source>Run Monte Carlo</source>
    <translation>运行蒙特卡洛模拟</translation>
  </message>
  <message>
    <source>Running</source>
    <translation>转动</translation>
  </message>
  <message>
    <source>Safety on slip</source>
    <translation>防滑安全系数</translation>
  </message>
  <message>
    <source>Seat</source>
    <translation>连接形式</translation>
  </message>
  <message>
    <source>Second datum</source>
    <translation>第二基准</translation>
  </message>
  <message>
    <source>Second face</source>
    <translation>第二个面</translation>
  </message>
  <message>
    <source>Second hole</source>
    <translation>第二个孔</translation>
  </message>
  <message>
    <source>Select a bearing or the like in the tree. Its solids then count as one part</source>
    <translation>在树视图中选择轴承等部件，其各实体即视为一个零件</translation>
  </message>
  <message>
    <source>Select a face</source>
    <translation>请选择一个面</translation>
  </message>
  <message>
    <source>Selective assembly</source>
    <translation>分组装配法</translation>
  </message>
  <message>
    <source>Self-aligning ball</source>
    <translation>调心球轴承</translation>
  </message>
  <message>
    <source>Set TechDraw's preference “Tolerance text scale” to 0.8, for all your drawings</source>
    <translation>将 TechDraw 的首选项“公差文字比例”设为 0.8，对所有图纸生效</translation>
  </message>
  <message>
    <source>Set of shims</source>
    <translation>垫片调整法</translation>
  </message>
  <message>
    <source>Set temperatures</source>
    <translation>设置温度</translation>
  </message>
  <message>
    <source>Sets the ending of the file's name</source>
    <translation>决定文件的扩展名</translation>
  </message>
  <message>
    <source>Shaft</source>
    <translation>轴</translation>
  </message>
  <message>
    <source>Shaft bore ⌀</source>
    <translation>轴内径 ⌀</translation>
  </message>
  <message>
    <source>Shaft class</source>
    <translation>轴公差带</translation>
  </message>
  <message>
    <source>Shaft material</source>
    <translation>轴材料</translation>
  </message>
  <message>
    <source>Shaft α</source>
    <translation>轴 α</translation>
  </message>
  <message>
    <source>Share</source>
    <translation>占比</translation>
  </message>
  <message>
    <source>Sheet</source>
    <translation>板厚</translation>
  </message>
  <message>
    <source>Sheet with the links</source>
    <translation>含组成环的工作表</translation>
  </message>
  <message>
    <source>Shift</source>
    <translation>偏移</translation>
  </message>
  <message>
    <source>Shim</source>
    <translation>垫片</translation>
  </message>
  <message>
    <source>Shim tolerance</source>
    <translation>垫片公差</translation>
  </message>
  <message>
    <source>Shocks</source>
    <translation>冲击</translation>
  </message>
  <message>
    <source>Shorter leg</source>
    <translation>短边长度</translation>
  </message>
  <message>
    <source>Show the values that have defaults</source>
    <translation>显示有默认值的参数</translation>
  </message>
  <message>
    <source>Show what passes, fails or is broken</source>
    <translation>显示合格、不合格或已失效</translation>
  </message>
  <message>
    <source>Shrunk</source>
    <translation>胀缩法</translation>
  </message>
  <message>
    <source>Side</source>
    <translation>孔/轴</translation>
  </message>
  <message>
    <source>Size</source>
    <translation>尺寸</translation>
  </message>
  <message>
    <source>Sizes</source>
    <translation>尺寸</translation>
  </message>
  <message>
    <source>Sizes in mm, with spaces or semicolons between them</source>
    <translation>以 mm 计的尺寸，用空格或分号分隔</translation>
  </message>
  <message>
    <source>Skewed, external size</source>
    <translation>偏态，外尺寸</translation>
  </message>
  <message>
    <source>Skewed, internal size</source>
    <translation>偏态，内尺寸</translation>
  </message>
  <message>
    <source>Sleeve</source>
    <translation>套筒</translation>
  </message>
  <message>
    <source>Sleeve bore ⌀</source>
    <translation>中间套内径 ⌀</translation>
  </message>
  <message>
    <source>Sleeve's fit</source>
    <translation>中间套配合</translation>
  </message>
  <message>
    <source>Sliding</source>
    <translation>滑动</translation>
  </message>
  <message>
    <source>Solve one link</source>
    <translation>求解一个组成环</translation>
  </message>
  <message>
    <source>Spherical roller</source>
    <translation>调心滚子轴承</translation>
  </message>
  <message>
    <source>Spherical roller thrust</source>
    <translation>推力调心滚子轴承</translation>
  </message>
  <message>
    <source>Split housing</source>
    <translation>剖分式轴承座</translation>
  </message>
  <message>
    <source>Spreadsheets (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
    <translation>电子表格 (*.csv *.tsv *.txt *.xlsx);;所有文件 (*)</translation>
  </message>
  <message>
    <source>Stack-up</source>
    <translation>尺寸链</translation>
  </message>
  <message>
    <source>Stacked</source>
    <translation>分数式</translation>
  </message>
  <message>
    <source>Stamping: angles</source>
    <translation>冲压件：角度</translation>
  </message>
  <message>
    <source>Stamping: form, position</source>
    <translation>冲压件：形状和位置</translation>
  </message>
  <message>
    <source>Stamping: sizes</source>
    <translation>冲压件：尺寸</translation>
  </message>
  <message>
    <source>Standard</source>
    <translation>标准</translation>
  </message>
  <message>
    <source>Stationary load</source>
    <translation>固定载荷</translation>
  </message>
  <message>
    <source>Statistical</source>
    <translation>统计法</translation>
  </message>
  <message>
    <source>Steel</source>
    <translation>钢</translation>
  </message>
  <message>
    <source>Straightness</source>
    <translation>直线度</translation>
  </message>
  <message>
    <source>Such as sqrt(X^2 + Y^2), for links X and Y</source>
    <translation>例如组成环为 X 和 Y 时：sqrt(X^2 + Y^2)</translation>
  </message>
  <message>
    <source>Surface</source>
    <translation>表面</translation>
  </message>
  <message>
    <source>Symmetry</source>
    <translation>对称度</translation>
  </message>
  <message>
    <source>Take as a contact</source>
    <translation>视为接触</translation>
  </message>
  <message>
    <source>Take these tolerances. OK stores them</source>
    <translation>采用这些公差。单击“确定”后保存</translation>
  </message>
  <message>
    <source>Takes the rest</source>
    <translation>协调环</translation>
  </message>
  <message>
    <source>Takes the zone's width from the standard's table</source>
    <translation>按标准的数值表确定公差带宽度</translation>
  </message>
  <message>
    <source>Taper</source>
    <translation>锥度</translation>
  </message>
  <message>
    <source>Tapered roller</source>
    <translation>圆锥滚子轴承</translation>
  </message>
  <message>
    <source>Tapered roller thrust</source>
    <translation>推力圆锥滚子轴承</translation>
  </message>
  <message>
    <source>Temperatures</source>
    <translation>温度</translation>
  </message>
  <message>
    <source>Tensile strength</source>
    <translation>抗拉强度</translation>
  </message>
  <message>
    <source>That of one cone, or the fit of two</source>
    <translation>单个圆锥的公差，或两个圆锥的配合</translation>
  </message>
  <message>
    <source>That of the measuring instrument</source>
    <translation>计量器具的测量不确定度</translation>
  </message>
  <message>
    <source>That of the notes and tables on the page</source>
    <translation>图纸页上注释和表格的语言</translation>
  </message>
  <message>
    <source>That of the report. JSON is always English</source>
    <translation>报告的语言。JSON 始终为英文</translation>
  </message>
  <message>
    <source>The basic dynamic radial load rating</source>
    <translation>径向基本额定动载荷</translation>
  </message>
  <message>
    <source>The bearing's tolerance class</source>
    <translation>轴承的公差等级</translation>
  </message>
  <message>
    <source>The bore of a hollow shaft</source>
    <translation>空心轴的内径</translation>
  </message>
  <message>
    <source>The bore of a sleeve between shaft and hub</source>
    <translation>轴与轮毂之间的中间套的内径</translation>
  </message>
  <message>
    <source>The bore of the bearing</source>
    <translation>轴承内径</translation>
  </message>
  <message>
    <source>The change of diameter over the length</source>
    <translation>直径变化量与长度之比</translation>
  </message>
  <message>
    <source>The class of sizes that have no tolerance</source>
    <translation>未注公差尺寸的公差等级</translation>
  </message>
  <message>
    <source>The class of the part that is made first</source>
    <translation>先加工件的公差带代号</translation>
  </message>
  <message>
    <source>The class of the part that is made to suit</source>
    <translation>配制件的公差带代号</translation>
  </message>
  <message>
    <source>The class of undeclared form and position</source>
    <translation>形状和位置的未注公差等级</translation>
  </message>
  <message>
    <source>The clearance that is required. Interference is negative</source>
    <translation>要求的间隙。过盈为负值</translation>
  </message>
  <message>
    <source>The clearance that is wanted while joining</source>
    <translation>装配时所需的间隙</translation>
  </message>
  <message>
    <source>The coefficient of friction in the joint</source>
    <translation>结合面的摩擦因数</translation>
  </message>
  <message>
    <source>The coefficient of thermal expansion</source>
    <translation>线膨胀系数</translation>
  </message>
  <message>
    <source>The coefficient of thermal expansion in µm/(m·K)</source>
    <translation>线膨胀系数，以 µm/(m·K) 计</translation>
  </message>
  <message>
    <source>The datum that the zone is held to</source>
    <translation>公差带所参照的基准</translation>
  </message>
  <message>
    <source>The direction in which the gap is measured</source>
    <translation>间隙的测量方向</translation>
  </message>
  <message>
    <source>The document</source>
    <translation>整个文档</translation>
  </message>
  <message>
    <source>The equivalent dynamic radial load</source>
    <translation>径向当量动载荷</translation>
  </message>
  <message>
    <source>The factor on the load that the joint must hold</source>
    <translation>连接须承受的载荷倍数</translation>
  </message>
  <message>
    <source>The fit of that sleeve on the shaft</source>
    <translation>中间套与轴的配合</translation>
  </message>
  <message>
    <source>The fit that the matched parts must keep to</source>
    <translation>配制的零件须满足的配合</translation>
  </message>
  <message>
    <source>The force along the axis, with the torque</source>
    <translation>与转矩同时作用的轴向力</translation>
  </message>
  <message>
    <source>The hole that the fastener passes through</source>
    <translation>紧固件穿过的孔</translation>
  </message>
  <message>
    <source>The joint's diameter; of a cone, at its large end</source>
    <translation>结合直径；圆锥取大端直径</translation>
  </message>
  <message>
    <source>The largest clearance. Interference is negative</source>
    <translation>最大间隙。过盈为负值</translation>
  </message>
  <message>
    <source>The least that fitting must remove, in mm</source>
    <translation>修配时至少须去除的量，以 mm 计</translation>
  </message>
  <message>
    <source>The length along the axis</source>
    <translation>轴向长度</translation>
  </message>
  <message>
    <source>The link that the fields below describe</source>
    <translation>下列各项所描述的组成环</translation>
  </message>
  <message>
    <source>The link to work out</source>
    <translation>要求解的组成环</translation>
  </message>
  <message>
    <source>The load, compared with the bearing's rating</source>
    <translation>载荷相对于轴承额定载荷的大小</translation>
  </message>
  <message>
    <source>The lost face that is marked</source>
    <translation>已标记的丢失面</translation>
  </message>
  <message>
    <source>The method that decides whether it passes</source>
    <translation>判定是否合格所用的方法</translation>
  </message>
  <message>
    <source>The name of the new link</source>
    <translation>新组成环的名称</translation>
  </message>
  <message>
    <source>The nearest ISO class</source>
    <translation>最接近的 ISO 公差带</translation>
  </message>
  <message>
    <source>The old limits</source>
    <translation>原极限</translation>
  </message>
  <message>
    <source>The one with H or h</source>
    <translation>带 H 或 h 的一方</translation>
  </message>
  <message>
    <source>The outside diameter of the bearing</source>
    <translation>轴承外径</translation>
  </message>
  <message>
    <source>The outside diameter of the hub around the joint</source>
    <translation>结合部位的轮毂外径</translation>
  </message>
  <message>
    <source>The part that is finished and measured first</source>
    <translation>先加工完成并测量的零件</translation>
  </message>
  <message>
    <source>The pinned path</source>
    <translation>锁定的路径</translation>
  </message>
  <message>
    <source>The process capability. At 1 the zone is ±3σ</source>
    <translation>过程能力指数。为 1 时公差带为 ±3σ</translation>
  </message>
  <message>
    <source>The range that passes. A number may end in mm, µm or in</source>
    <translation>合格范围。数值后可带 mm、µm 或 in</translation>
  </message>
  <message>
    <source>The ring that must be free to move along the axis</source>
    <translation>须能沿轴向自由移动的套圈</translation>
  </message>
  <message>
    <source>The sheet that holds the links</source>
    <translation>组成环所在的工作表</translation>
  </message>
  <message>
    <source>The size to work from. A selected face fills it in</source>
    <translation>计算所用的尺寸。选中面后自动填入</translation>
  </message>
  <message>
    <source>The sleeve under a bearing with a tapered bore</source>
    <translation>圆锥孔轴承所用的套筒</translation>
  </message>
  <message>
    <source>The smallest clearance. Interference is negative</source>
    <translation>最小间隙。过盈为负值</translation>
  </message>
  <message>
    <source>The standard of general tolerances</source>
    <translation>一般公差的标准</translation>
  </message>
  <message>
    <source>The stress at which the part starts to yield</source>
    <translation>零件开始屈服时的应力</translation>
  </message>
  <message>
    <source>The thickness of a stamping's sheet</source>
    <translation>冲压件的板厚</translation>
  </message>
  <message>
    <source>The tolerance of sizes that have none</source>
    <translation>未注公差的尺寸所用的公差</translation>
  </message>
  <message>
    <source>The tolerance that this part is made to, in mm</source>
    <translation>此零件的制造公差，以 mm 计</translation>
  </message>
  <message>
    <source>The torque that the joint must carry</source>
    <translation>连接须传递的转矩</translation>
  </message>
  <message>
    <source>The type of bearing</source>
    <translation>轴承类型</translation>
  </message>
  <message>
    <source>The unit of the numbers that state none</source>
    <translation>未注单位的数值所用的单位</translation>
  </message>
  <message>
    <source>The way to meet the requirement</source>
    <translation>满足要求的方法</translation>
  </message>
  <message>
    <source>The whole document, or one part</source>
    <translation>整个文档或单个零件</translation>
  </message>
  <message>
    <source>The zone is a cylinder</source>
    <translation>公差带为圆柱</translation>
  </message>
  <message>
    <source>The zone's width in mm, optionally for each length</source>
    <translation>公差带宽度，以 mm 计，可附限定长度</translation>
  </message>
  <message>
    <source>Third datum</source>
    <translation>第三基准</translation>
  </message>
  <message>
    <source>To</source>
    <translation>到</translation>
  </message>
  <message>
    <source>Tolerance</source>
    <translation>公差</translation>
  </message>
  <message>
    <source>Tolerance results</source>
    <translation>公差结果</translation>
  </message>
  <message>
    <source>Topic</source>
    <translation>项目</translation>
  </message>
  <message>
    <source>Torque</source>
    <translation>转矩</translation>
  </message>
  <message>
    <source>Treat as one bought part</source>
    <translation>视为一个外购件</translation>
  </message>
  <message>
    <source>Treat selected part as one bought part</source>
    <translation>将所选零件视为一个外购件</translation>
  </message>
  <message>
    <source>Triangular</source>
    <translation>三角</translation>
  </message>
  <message>
    <source>Truncated normal</source>
    <translation>截尾正态</translation>
  </message>
  <message>
    <source>Type</source>
    <translation>类型</translation>
  </message>
  <message>
    <source>Type or import links instead</source>
    <translation>改为输入或导入组成环</translation>
  </message>
  <message>
    <source>Typed stack-up</source>
    <translation>手动输入的尺寸链</translation>
  </message>
  <message>
    <source>Uncertainty</source>
    <translation>不确定度</translation>
  </message>
  <message>
    <source>Uniform</source>
    <translation>均匀</translation>
  </message>
  <message>
    <source>Unit of the file, else mm</source>
    <translation>文件的单位，否则为 mm</translation>
  </message>
  <message>
    <source>Unpin</source>
    <translation>取消锁定</translation>
  </message>
  <message>
    <source>Unsigned lower</source>
    <translation>无符号下偏差</translation>
  </message>
  <message>
    <source>Upper limit (skewed sizes)</source>
    <translation>上极限侧（偏态分布）</translation>
  </message>
  <message>
    <source>What OK gives the selected faces</source>
    <translation>单击“确定”后添加到所选面的内容</translation>
  </message>
  <message>
    <source>What sets the cones' position along the axis</source>
    <translation>两圆锥的轴向位置由什么确定</translation>
  </message>
  <message>
    <source>What the fit has to do</source>
    <translation>配合的用途</translation>
  </message>
  <message>
    <source>What the frame controls</source>
    <translation>框格控制的几何特征</translation>
  </message>
  <message>
    <source>What to look for</source>
    <translation>要查找的内容</translation>
  </message>
  <message>
    <source>What to work out or look up</source>
    <translation>要计算或查询的内容</translation>
  </message>
  <message>
    <source>What was measured on the finished part</source>
    <translation>先加工件完工后的实测尺寸</translation>
  </message>
  <message>
    <source>Where the annotations go</source>
    <translation>标注放置的位置</translation>
  </message>
  <message>
    <source>Whether a large radial load acts too</source>
    <translation>是否同时承受较大的径向载荷</translation>
  </message>
  <message>
    <source>Whether a round face counts by its axis or its flank</source>
    <translation>圆柱面按轴线还是按表面计算</translation>
  </message>
  <message>
    <source>Whether it is the size of the hole or of the shaft</source>
    <translation>该尺寸属于孔还是轴</translation>
  </message>
  <message>
    <source>Whether it widens or narrows the gap</source>
    <translation>增环使间隙增大，减环使间隙减小</translation>
  </message>
  <message>
    <source>Whether the bearing takes shock loads</source>
    <translation>轴承是否承受冲击载荷</translation>
  </message>
  <message>
    <source>Whether the hole is H, or the shaft is h</source>
    <translation>基孔制（孔为 H）或基轴制（轴为 h）</translation>
  </message>
  <message>
    <source>Whether the housing is in two halves</source>
    <translation>轴承座是否为剖分式</translation>
  </message>
  <message>
    <source>Whether the other ring's seat gets its fit too</source>
    <translation>是否同时为另一套圈添加配合</translation>
  </message>
  <message>
    <source>Which case of the standard applies</source>
    <translation>适用标准中的哪种情况</translation>
  </message>
  <message>
    <source>Which is the bearing?</source>
    <translation>哪个是轴承？</translation>
  </message>
  <message>
    <source>Which of the bearing's rings sits here</source>
    <translation>此处装的是轴承的哪个套圈</translation>
  </message>
  <message>
    <source>Withdrawal sleeve</source>
    <translation>退卸套</translation>
  </message>
  <message>
    <source>Worst case</source>
    <translation>极值法</translation>
  </message>
  <message>
    <source>Write each tolerance beside its face</source>
    <translation>在各面旁显示其公差</translation>
  </message>
  <message>
    <source>XLSX, a workbook with formulas</source>
    <translation>XLSX，带公式的工作簿</translation>
  </message>
  <message>
    <source>Yes</source>
    <translation>是</translation>
  </message>
  <message>
    <source>Yield strength</source>
    <translation>屈服强度</translation>
  </message>
  <message>
    <source>Young's modulus</source>
    <translation>弹性模量</translation>
  </message>
  <message>
    <source>Zone, mm</source>
    <translation>公差值（mm）</translation>
  </message>
  <message>
    <source>as the link</source>
    <translation>同该组成环</translation>
  </message>
  <message>
    <source>as the standard gives</source>
    <translation>按标准</translation>
  </message>
  <message>
    <source>bent</source>
    <translation>弯曲</translation>
  </message>
  <message>
    <source>blanked</source>
    <translation>冲裁</translation>
  </message>
  <message>
    <source>coarse</source>
    <translation>粗糙</translation>
  </message>
  <message>
    <source>common</source>
    <translation>常用</translation>
  </message>
  <message>
    <source>cut</source>
    <translation>平冲压件</translation>
  </message>
  <message>
    <source>drift</source>
    <translation>漂移</translation>
  </message>
  <message>
    <source>fine</source>
    <translation>精密</translation>
  </message>
  <message>
    <source>formed</source>
    <translation>成形件</translation>
  </message>
  <message>
    <source>from its material</source>
    <translation>取自其材料</translation>
  </message>
  <message>
    <source>from the table</source>
    <translation>查表</translation>
  </message>
  <message>
    <source>general tolerance, or H8</source>
    <translation>一般公差，或如 H8</translation>
  </message>
  <message>
    <source>half: 0.1 is ±0.1</source>
    <translation>half：0.1 即 ±0.1</translation>
  </message>
  <message>
    <source>maximum</source>
    <translation>最大值</translation>
  </message>
  <message>
    <source>medium</source>
    <translation>中等</translation>
  </message>
  <message>
    <source>minimum</source>
    <translation>最小值</translation>
  </message>
  <message>
    <source>minus: 0.02 is -0.02</source>
    <translation>minus：0.02 即 -0.02</translation>
  </message>
  <message>
    <source>negative: interference</source>
    <translation>负值为过盈</translation>
  </message>
  <message>
    <source>plus: 0.02 is +0.02</source>
    <translation>plus：0.02 即 +0.02</translation>
  </message>
  <message>
    <source>preferred</source>
    <translation>优先</translation>
  </message>
  <message>
    <source>signed: deviations belong to -20</source>
    <translation>signed：偏差属于 -20</translation>
  </message>
  <message>
    <source>size: deviations belong to 20</source>
    <translation>size：偏差属于 20</translation>
  </message>
  <message>
    <source>the widest, or f7</source>
    <translation>取最宽，或如 f7</translation>
  </message>
  <message>
    <source>typed</source>
    <translation>手动输入</translation>
  </message>
  <message>
    <source>very coarse</source>
    <translation>最粗</translation>
  </message>
  <message>
    <source>whole: 0.1 is ±0.05</source>
    <translation>whole：0.1 即 ±0.05</translation>
  </message>
</context>
<context>
  <name>Tolerance_Adopt</name>
  <message>
    <source>Adopt tolerances</source>
    <translation>采用图纸公差</translation>
  </message>
  <message>
    <source>Reads the tolerances on a TechDraw page or view into the model</source>
    <translation>将工程图图纸页或视图上的公差读入模型</translation>
  </message>
</context>
<context>
  <name>Tolerance_Annotate</name>
  <message>
    <source>Annotate</source>
    <translation>标注</translation>
  </message>
  <message>
    <source>Puts the tolerances on a TechDraw page or view, or updates them</source>
    <translation>将公差标注到工程图的图纸页或视图上，或更新标注</translation>
  </message>
</context>
<context>
  <name>Tolerance_AttachFit</name>
  <message>
    <source>Attach fit</source>
    <translation>添加配合</translation>
  </message>
  <message>
    <source>Gives a hole and its shaft a fit such as H7/g6</source>
    <translation>为孔和轴添加配合，如 H7/g6</translation>
  </message>
</context>
<context>
  <name>Tolerance_AttachTolerance</name>
  <message>
    <source>Attach tolerance</source>
    <translation>添加公差</translation>
  </message>
  <message>
    <source>Gives a tolerance to a hole, a shaft, a radius, or a distance or an angle on a part</source>
    <translation>为零件上的孔、轴、半径、距离或角度添加公差</translation>
  </message>
</context>
<context>
  <name>Tolerance_Check</name>
  <message>
    <source>Check</source>
    <translation>检查</translation>
  </message>
  <message>
    <source>Shows the state of every tolerance, fit and stack-up</source>
    <translation>显示所有公差、配合和尺寸链的状态</translation>
  </message>
</context>
<context>
  <name>Tolerance_ChooseFit</name>
  <message>
    <source>Choose fit</source>
    <translation>选择配合</translation>
  </message>
  <message>
    <source>Finds the fit for a clearance, a torque or a bearing, and looks up the standards</source>
    <translation>按间隙、转矩或轴承选择配合，并查阅标准</translation>
  </message>
</context>
<context>
  <name>Tolerance_ExportReport</name>
  <message>
    <source>Export report</source>
    <translation>导出报告</translation>
  </message>
  <message>
    <source>Writes the results of a check to a file</source>
    <translation>将检查结果写入文件</translation>
  </message>
</context>
<context>
  <name>Tolerance_FindFits</name>
  <message>
    <source>Find fits</source>
    <translation>查找配合</translation>
  </message>
  <message>
    <source>Lists the holes and shafts that mate, and gives many one fit</source>
    <translation>列出相配的孔和轴，并批量指定配合</translation>
  </message>
</context>
<context>
  <name>Tolerance_Geometric</name>
  <message>
    <source>Geometric tolerance</source>
    <translation>几何公差</translation>
  </message>
  <message>
    <source>Gives a face a feature control frame, a datum, a roughness or an exact dimension</source>
    <translation>为面添加公差框格、基准、粗糙度或理论正确尺寸</translation>
  </message>
</context>
<context>
  <name>Tolerance_NewStackup</name>
  <message>
    <source>Finds and adds up the sizes that decide a gap between two faces</source>
    <translation>查找并累加决定两个面之间间隙的各个尺寸</translation>
  </message>
  <message>
    <source>New stack-up</source>
    <translation>新建尺寸链</translation>
  </message>
</context>
<context>
  <name>Tolerance_OpenExample</name>
  <message>
    <source>Builds a gearbox stage with fits, a stack-up and a drawing</source>
    <translation>创建一级齿轮箱示例，含配合、尺寸链和图纸</translation>
  </message>
  <message>
    <source>Open example</source>
    <translation>打开示例</translation>
  </message>
</context>
<context>
  <name>Tolerance_OpenTutorial</name>
  <message>
    <source>Builds the tutorial's idler roller, without any tolerance</source>
    <translation>生成教程中的托辊，不带任何公差</translation>
  </message>
  <message>
    <source>Open tutorial model</source>
    <translation>打开教程模型</translation>
  </message>
</context>
<context>
  <name>Tolerance_Reattach</name>
  <message>
    <source>Gives lost tolerances a new face, or moves a part's tolerances to its next revision</source>
    <translation>为丢失面的公差指定新的面，或将零件的公差移到其新版本上</translation>
  </message>
  <message>
    <source>Re-attach</source>
    <translation>重新关联</translation>
  </message>
</context>
<context>
  <name>Tolerance_Temperatures</name>
  <message>
    <source>Sets the operating temperatures, and how each part expands</source>
    <translation>设置工作温度和各零件的热膨胀</translation>
  </message>
  <message>
    <source>Temperatures</source>
    <translation>温度</translation>
  </message>
</context>
<context>
  <name>Workbench</name>
  <message>
    <source>Fits, stack-ups, drawing tolerances and reports</source>
    <translation>配合、尺寸链、图纸公差和报告</translation>
  </message>
  <message>
    <source>T&amp;olerance</source>
    <translation>公差(&amp;O)</translation>
  </message>
  <message>
    <source>Tolerance</source>
    <translation>公差</translation>
  </message>
</context>
</TS>

import { type Language, NOTHING, unspaced, whole, words } from './language.ts';

export const zh: Language = {
  functionWords: words`的 了 是 在 和 与 或 不 不是 不能 没有 都 也 很 非常 必须 一定 所有 只 只有 可以 可能 但是 如果 因为 所以 因此 正如 其实`,
  articles: words``,
  termLinks: words``,
  vagueWords: words`问题 方法 结果 原因 答案 目的 目标 区别 重要 重点 主要 例子 情况 东西 优点 缺点 特点 作用 关键 核心 本质 思路
    第一 第二 相同 不同 一个 多个 基本思想`,
  connective: unspaced`^(?:但是|然而|因此|所以|另外|此外|首先|其次|最后|总之|也就是说|换句话说|实际上|简单来说|同时|而且|而|但)[，,]?`,
  dependentOpening: unspaced`^(?:[它他她这這那该該此其]|另一|然后|于是|否则|前者|后者|两者|二者|也|还|又|即|则|同样|接着|或者)|
    ^[^，。]{0,3}(?:它|这|這|该|此时)`,
  pronouns: words``,
  demonstratives: words``,
  reference: unspaced`[上下][图圖表述文例]|如[图圖]|[图圖表] ?\d|[上前下]面|如上|以上|本[章节節课文书]|第.{1,2}[章节]|这里|文[章中]所?[提说]`,
  chat: unspaced`我(?![们們国國])|我[们們](?:来|先|将|看)|大家|谢谢|今天|[吧呢啊哦啦][。！，]`,
  supposition: unspaced`^(?:假设|假設|假如|假定|设|想象|例如|比如|举例|举个|例子?[：:\d]|示例)`,
  denial: unspaced`误区|誤區|误解|误以为|谣言|常见错误|错误(?:的)?(?:说法|观点)|判断题`,
  attribution: unspaced`(?<![被可以们])认为|主张|声称`,
  admin: unspaced`截止(?:日期|时间)|课后作业|期[中末]考试|平时成绩|答疑|助教|发票|版权所有|公众号`,
  generic: whole`简介|簡介|介绍|引言|前言|绪论|概述|概念|基本概念|基础|总结|小结|笔记|注意?|注意事项|备注|提示|说明|定义|定義|术语|
    重点|例子?|示例|举例|例如|问题?|答案?|解|解析|来源|作者|日期|其他|其它|补充|背景|定理|证明|结论|描述|图|表`,
  aside: unspaced`^(?:学习目标|教学目标|目录|目錄|大纲|参考|參考|习题|练习|思考题|作业$)`,
  listWord: unspaced`类型|種類|种类|分类|阶段|步骤|组成|要素|层次|性质|特点|特征|特性|功能|原因|因素|优点|缺点|原则|条件|包括|分为|
    [两二三四五六七][个种类大]`,
  naming: unspaced`(?:[称稱]之?[为為作]|叫做|叫作|[简簡][称稱])`,
  defining: unspaced`是指|指的是|定[义義][为為]|是一[种種]`,
  copula: unspaced`(?<![但不于还总或可都也只而要的正先])就?是(?![否在由从为])`,
  explaining: NOTHING,
  bareDefinition: unspaced`^(?:是?指|是一[种種])`,
  followsOn: unspaced`我[们們]|你`,
  relative: unspaced`^[^，。]{6,}的[^，。]{1,8}(?:[，。]|$)`,
  definitionLabel: whole`定[义義]|含义|概念`,
  termOpening: unspaced`^所[谓謂]的?`,
  opinion: unspaced`^.{0,4}(?:重要|非常|很|最好|因为|为了)|案例|例子`,
  agent: unspaced`由(?=[^，。]{2,8}(?:提出|发明|发现|创立))`,
  year: unspaced`(?<![\d自从到至] ?)(\d{3,4})(?= ?年(?![代以后前间起]))`,
};

const namesOf = (list: string): Map<string, string> =>
  new Map(list.split(",").map((pair) => pair.trim().split(":") as [string, string]));

/** China's cities whose name in the gazetteer is not their pinyin. */
export const NAMES_IN_CHINA = namesOf(`
  Harbin:哈尔滨, Qiqihar:齐齐哈尔, Hohhot:呼和浩特, Ürümqi:乌鲁木齐, Lhasa:拉萨, Ordos:鄂尔多斯,
  Bayan Nur:巴彦淖尔, Hailar:海拉尔, Ulanhot:乌兰浩特, Xilin Hot:锡林浩特, Jagdaqi:加格达奇,
  Kashgar:喀什, Korla:库尔勒, Karamay:克拉玛依, Aksu:阿克苏, Hotan:和田, Altay:阿勒泰, Turpan:吐鲁番,
  Golmud:格尔木, Hong Kong:香港, Macau:澳门, Taipei:台北, Kaohsiung:高雄, Taichung:台中, Tainan:台南,
  Hsinchu:新竹, Keelung:基隆, Hualien City:花莲, Taitung City:台东`);

/** Large cities that a map of a Chinese network shows, and some of the world's largest. */
export const NAMES_ABROAD = namesOf(`
  Seoul:首尔, Busan:釜山, Daegu:大邱, Gwangju:光州, Pyongyang:平壤, Hamhŭng:咸兴, Chongjin:清津,
  Tokyo:东京, Osaka:大阪, Kyoto:京都, Nagoya:名古屋, Sapporo:札幌, Sendai:仙台, Fukuoka:福冈,
  Hiroshima:广岛, Kagoshima:鹿儿岛, Aomori:青森, Kushiro:钏路, Toyama:富山, Niigata:新潟, Naha:那霸,
  Vladivostok:符拉迪沃斯托克, Khabarovsk:哈巴罗夫斯克, Blagoveshchensk:布拉戈维申斯克, Chita:赤塔,
  Komsomolsk-on-Amur:阿穆尔河畔共青城, Yuzhno-Sakhalinsk:南萨哈林斯克, Ulan-Ude:乌兰乌德,
  Irkutsk:伊尔库茨克, Novosibirsk:新西伯利亚, Yakutsk:雅库茨克, Moscow:莫斯科, Ulan Bator:乌兰巴托,
  Almaty:阿拉木图, Bishkek:比什凯克, Tashkent:塔什干, Kabul:喀布尔, Islamabad:伊斯兰堡, Delhi:德里,
  Mumbai:孟买, Kolkata:加尔各答, Kathmandu:加德满都, Dhaka:达卡, Yangon:仰光, Mandalay:曼德勒,
  Bangkok:曼谷, Vientiane:万象, Phnom Penh:金边, Hanoi:河内, Ho Chi Minh City:胡志明市, Manila:马尼拉,
  Kuala Lumpur:吉隆坡, Singapore:新加坡, Jakarta:雅加达, Sydney:悉尼, Cairo:开罗, Istanbul:伊斯坦布尔,
  London:伦敦, Paris:巴黎, Berlin:柏林, Rome:罗马, Madrid:马德里, Amsterdam:阿姆斯特丹,
  Brussels:布鲁塞尔, Dublin:都柏林, Oslo:奥斯陆, Stockholm:斯德哥尔摩, Copenhagen:哥本哈根, Warsaw:华沙,
  Munich:慕尼黑, Vienna:维也纳, Budapest:布达佩斯, New York City:纽约, Los Angeles:洛杉矶,
  Mexico City:墨西哥城, São Paulo:圣保罗, Buenos Aires:布宜诺斯艾利斯`);

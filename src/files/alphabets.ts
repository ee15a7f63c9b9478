import iconv from 'iconv-lite';

/** The letters beyond ASCII that a language is written with, in the code page that it is saved in. */
export interface Alphabet {
  encoding: string;
  isLatin: boolean;
  /** How seldom a file is in it, on the scale of `costs`. */
  rarity: number;
  /** By small letter: the negative logarithm of its share of the text. */
  costs: Map<string, number>;
}

/** The share of a text that some letters make up between them. A letter counts in the first tier that has it. */
type Tier = [share: number, letters: string];

function alphabet(encoding: string, rarity: number, isLatin: boolean, ...tiers: Tier[]): Alphabet {
  const costs = new Map<string, number>();
  for (const [share, text] of [...tiers, [0.03, '’‘“”„«»–—…°®™€£§·•ºª¿¡№\u00a0'] as Tier]) {
    const letters = [...text.replace(/[ \n]/g, '')].filter((letter) => !costs.has(letter));
    for (const letter of letters) costs.set(letter, Math.log(letters.length / share));
  }
  return { encoding, rarity, isLatin, costs };
}

const latin = (encoding: string, rarity: number, common: string, rare = ''): Alphabet =>
  alphabet(encoding, rarity, true, [0.8, common], [0.15, rare], [0.01, WESTERN]);

const script = (encoding: string, rarity: number, common: string, usual: string, rare: string): Alphabet =>
  alphabet(encoding, rarity, false, [0.65, common], [0.28, usual], [0.05, rare]);

/** The characters between two codes. East Asian standards keep those in everyday use together. */
function block(encoding: string, first: number, last: number): string {
  const codes = Array.from({ length: last - first + 1 }, (_, at) => first + at);
  const bytes = codes.flatMap((code) => [code >> 8, code & 0xff, 10]);
  const lines = iconv.decode(Buffer.from(bytes), encoding).split('\n');
  return lines.filter((line) => /^[^\p{ASCII}\ufffd]$/u.test(line)).join('');
}

const WESTERN = 'éèáíóúäöüñçãàâêôåøæßëïîìòùõûœšž';
const CYRILLIC = ['оеаинтсрвл', 'кмдпуяыьгзбчйі', 'хжшюцщэфъёїєґјљњћђџў'] as const;
const WIDE_MARKS = '\u3000、。，：（）－／・';

// The commonest characters of surnames, of given names and of an office's words.
const BOTH_CHINESE = `
  王李周吴徐朱胡郭何高林梁宋唐曹彭曾田董袁潘蔡余杜程魏丁任沈姚姜崔范汪石金廖夏方白孟熊秦邱江尹洪
  芳娜敏磊洋勇娟明超霞平桂建英玲梅波斌浩文志玉秀海春小子宇欣雅婷俊佳慧美淑芬怡家豪君宏雨思嘉晨
  的一是不了在人有中大上生年月日工作部姓名期假病事休班早晚出入收支付款公司行政市理主管金交易商品店食水通信息卡消利用`;
const SIMPLIFIED =
  '张刘陈杨黄赵孙马罗郑谢韩冯邓萧叶苏吕卢蒋伟静丽强军艳杰涛兰刚华国红辉东凯龙员职门务经号码额类别时间费销财术发账转银备注请';
const TRADITIONAL =
  '張劉陳楊黃趙吳孫馬羅鄭謝許賴蕭葉蘇呂盧莊偉靜麗強傑蘭華國輝東凱龍員職門務經號碼額類別時間費銷財術發帳轉銀備註請';
const JAPANESE = `
  山田佐藤鈴木高橋中村小林加吉松本井上渡辺伊斎清水森池石川野原岡島谷内大太郎一子花美健直也樹咲和幸明真
  日月年人名氏社員部課長営業務総経理開発入出金額利用店支払振込残取引休暇有給勤番号時間円会株式東京`;
const KOREAN = `
  김이박최정강조윤장임한오서신권황안송류홍전고문양손배백허유남심노하곽성차주우구민진지엄채원천방공현함변
  준영수예도은재동혜연훈아희호빈숙철석경미순자상기태승용선종광병명규근길소나윤율린환
  의에는을를가다로사인부일시대리과회업무팀직급번입금출액적요내거래날짜휴름메화카드체점스트비식개발총관`;

let alphabets: Alphabet[] | undefined;

function build(): Alphabet[] {
  const western = (encoding: string, rarity: number): Alphabet[] => [
    latin(encoding, rarity, 'éè', 'àçêëïôâîû'),
    latin(encoding, rarity, 'äöü', 'ßé'),
    latin(encoding, rarity, 'áéíóñ', 'úü'),
    latin(encoding, rarity, 'ãçáéí', 'óêõâúô'),
    latin(encoding, rarity, 'åøæäö', 'é'),
    latin(encoding, rarity + 1, 'àèòù', 'ìé'),
    latin(encoding, rarity + 1, WESTERN),
    latin(encoding, rarity + 4, 'áðíóú', 'þæöéý'),
  ];
  const chinese = (encoding: string, own: string, everyday: string, others: string): Alphabet =>
    alphabet(encoding, 2, false, [0.6, BOTH_CHINESE + own], [0.02, WIDE_MARKS], [0.37, everyday], [0.01, others]);
  const narrowKana = String.fromCharCode(...Array.from({ length: 58 }, (_, at) => 0xff66 + at));
  return [
    ...western('windows-1252', 0),
    latin('windows-1250', 2, 'łąęóśż', 'ćńź'),
    latin('windows-1250', 2, 'áíéěčřšžý', 'ůúňťďóľôä'),
    latin('windows-1250', 3, 'áéóöő', 'íüúű'),
    latin('windows-1250', 3, 'ăşţ', 'âî'),
    latin('windows-1250', 3, 'ćčšž', 'đ'),
    latin('windows-1254', 2, 'ıüşçğ', 'öâ'),
    latin('windows-1257', 4, 'ėšųžį', 'ūčąę'),
    latin('windows-1257', 4, 'āēīš', 'ņūļķžčģ'),
    ...western('macintosh', 3),
    ...western('cp850', 4),
    script('windows-1251', 2, ...CYRILLIC),
    script('cp866', 5, ...CYRILLIC),
    script('koi8-r', 5, ...CYRILLIC),
    script('windows-1253', 4, 'αοιετσνηρκς', 'πυμλίόάέδγήωύ', 'χθφώβξζψϊ'),
    script('windows-1255', 4, 'יוהלארמתבש', 'נםדעכחקפסן', 'גטצזךףץ'),
    script('windows-1256', 4, 'اليمونربدتة', 'عحسهفكقأج', 'صشطخزىضغإثذئءظآؤپچژگک'),
    script('windows-874', 4, 'านรอกเงมยวิั่้', 'ลดทสตะปบคหแพีุ์ช', 'ขจใไโูืึำ็ธณญษศภฐถผซฟฉฝฮฎฏฒฤ๊๋ๆฯ'),
    chinese('gbk', SIMPLIFIED, block('gbk', 0xb0a1, 0xd7f9), block('gbk', 0xd8a1, 0xf7fe)),
    chinese('big5', TRADITIONAL, block('big5', 0xa440, 0xc67e), block('big5', 0xc940, 0xf9d5)),
    alphabet(
      'shift_jis',
      2,
      false,
      [0.35, JAPANESE],
      [0.3, `${block('shift_jis', 0x829f, 0x8396)}ー${WIDE_MARKS}`],
      [0.25, block('shift_jis', 0x889f, 0x9872)],
      [0.03, block('shift_jis', 0x8140, 0x829a)],
      [0.01, block('shift_jis', 0x989f, 0xeaa4)],
      [0.06, narrowKana],
    ),
    // Banks write names in half-width kana.
    alphabet(
      'shift_jis',
      3,
      false,
      [0.2, 'ﾞﾝｰ'],
      [0.6, narrowKana],
      [0.12, JAPANESE],
      [0.08, block('shift_jis', 0x8140, 0x9872)],
    ),
    alphabet(
      'cp949',
      2,
      false,
      [0.75, KOREAN],
      [0.24, block('cp949', 0xb0a1, 0xc8fe)],
      [0.005, block('cp949', 0xa1a1, 0xa3fe)],
      [0.002, block('cp949', 0xcaa1, 0xfdfe)],
    ),
  ];
}

export function everyAlphabet(): Alphabet[] {
  alphabets ??= build();
  return alphabets;
}

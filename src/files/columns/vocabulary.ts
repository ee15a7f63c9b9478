/** Text as its words are compared: `DateDépart` and `date_depart` are both `date depart`. */
export const fold = (text: string): string =>
  text
    .slice(0, 300)
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .replace(/(\p{Lu})(\p{Lu}\p{Ll}{2})/gu, '$1 $2')
    .replace(/(\p{L})(\d)/gu, '$1 $2')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .replace(/[ßłøıđæ]/g, (letter) => ({ ß: 'ss', ł: 'l', ø: 'o', ı: 'i', đ: 'd', æ: 'ae' })[letter] ?? '')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();

/** Folded text with the usual first and last words set apart: `datanascimento`, `empname`. */
export const unglued = (words: string): string =>
  words
    .replace(/\b(dat[ae]|fecha|nom(?:bre|e)|tipo|hora)(?=\p{L}{3})/gu, '$1 ')
    .replace(/(?<=\p{L}{2})(dat(?:e|um)|time|name|type|title|code|number)\b/gu, ' $1')
    .replace(/\b(emp|employee|staff|user|manager)(id|no)\b/g, '$1 $2');

const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u;

function patternOf(list: string, [before, after]: [string, string]): RegExp {
  const items = list
    .trim()
    .split(/\s+/)
    .map((item) => {
      const words = item.split('_').map(fold).join(' ?');
      const isLoose = before !== '^' && UNSPACED.test(item);
      return `${isLoose || item.startsWith('*') ? '' : before}${words}${isLoose || item.endsWith('*') ? '' : after}`;
    });
  return new RegExp(items.join('|'), 'u');
}

/** Finds any of these words in folded text. A `*` stands for the rest of a word, and `_` for a space or none. */
export const anyWord = (list: string): RegExp => patternOf(list, ['(?:^| )', '(?= |$)']);

/** The same, where the word must be all of the text. */
export const wholly = (list: string): RegExp => patternOf(list, ['^', '$']);

/** What a word of a header hints at. A hint counts only for a column whose values bear it out. */
export const HINTS = {
  day: anyWord(`
    date* *date day dt *datum* data fecha dato *dag *tag tarih* *päivä* pvm дата ngày tanggal ημερομηνια תאריך 日付 日期
    日 时间 날짜 일자 일시 when dátum* tgl kuupäev تاريخ วันที่ 時間`),
  /** A day on which something was done about the record, and not the record's own. */
  paperwork: anyWord(`
    submit* request* applied approv* decid* updated modified report* reimburs* paid due exported created antrag* demande
    solicit* aanvra*`),
  start: anyWord(`
    start* begin* from first von ab anfang* début du desde inicio inizio dal van vanaf från fra od начал* с 開始 开始 시작
    deb inizial* inicial başla* mulai awal alku* kezd* început začátek rozpocz* έναρξη* bắt_đầu entrada 出勤`),
  end: anyWord(`
    end ends ending finish* to until till through last bis ende* fin au hasta fim fine al tot eind* slut* til do
    конец оконч* по 終了 结束 종료 final termino bitiş selesai akhir sampai loppu* vége sfârșit konec zakończ* λήξη*
    kết_thúc salida saída 結束 退勤 endet`),
  amount: anyWord(`
    amount* amt *betrag* *bedrag* montant* importe importo monto valor* belopp* beløb beløp kwota částka suma sum summa* összeg
    tutar* määrä iznos сумма сума ποσο סכום 金额 金額 금액 jumlah số_tiền umsatz gross cost* price total value spent`),
  balance: anyWord(`
    balance bal *saldo* solde kontostand sold zůstatek egyenleg bakiye остаток баланс υπολοιπο יתרה 余额 餘額 残高 잔액 số_dư`),
  /** A number that stands beside an amount, and is not it. */
  extra: anyWord(`
    fee fees tax vat mwst tva iva gst rate kurs koers taux gebühr* frais commission* cashback points quantity qty unit limit
    percent* lat* lon* lng days hours`),
  identifier: anyWord(`
    id ids no nr num number *nummer* numero n ref* code* iban bic blz account *konto* compte cuenta conta card cheque check chq
    serial mcc zip *symbol* year month index seq* 号 番号 번호 номер`),
  currency: anyWord(`
    currency ccy cur curr *währung* *waehrung* devise moneda moeda divisa valuta waluta měna munt* валюта 币 通貨 통화
    valiuta valūta devizanem pénznem mata_uang para_birimi döviz νομισμα`),
  status: anyWord(`
    *status* state statut état estado estatus situa* stato stav stan durum tila статус состояние 状态 状態 상태 onay*
    állapot stare trạng_thái κατασταση стан 狀態 ステータス الحالة สถานะ`),
  category: anyWord('categor* catégor* kategor* rubri* luokka категор* 分类 类别 カテゴリ 분류'),
  type: anyWord(`
    type* *typ *art tipo soort kind nature rodzaj druh tür* тип вид 类型 種別 種類 区分 구분 유형 jenis tipe tip típus* tyyppi
    loại τυπος نوع ประเภท 假别 假別 類型 종류`),
  reason: anyWord(`
    reason* cause *grund motif motivo reden orsak powód причина 原因 理由 사유 raison razón causale alasan sebep neden syy
    důvod indok lý_do 事由`),
  dayCount: anyWord(`
    days duration tage dauer jours durée días dias giorni dagen dagar dni дней 天数 日数 일수 hari gün* lama zile nap*
    päiv* dní 天數 时长`),
  allowance: anyWord('remaining left entitle* allow* accru* available rest* anspruch notice'),
  payee: anyWord(`
    payee merchant* partner* vendor supplier counter_party beneficia* bénéficia* recipient *empfänger* *empfaenger*
    begünstig* beguenstig* tegenpartij mottagare modtager mottaker saaja* odbiorc* kontrahent* contrapar* comercio
    estabelecimento gavėjas получател* контрагент 对方 对手 商户 店名 利用先 가맹점 handelaar händler commerçant esercente
    favorecido destinat* alıcı příjemce saņēmējs penerima payer_payee 商家 對方 取引先 거래처 target_name`),
  description: anyWord(`
    desc descr* detail* détail* detalle* narrat* particular* memo* note notes remark* comment* purpose *text tekst*
    *zweck* beschreibung libellé* omschrijving* mededeling* concepto histórico causale opis tytuł popis zpráva
    beskriv* forklaring selit* viesti açıklama közlemény описание назначение περιγραφη 摘要 内容 备注 備考 说明 商品 적요 내용
    keterangan title item toelichting opmerking* observa* obs osservazion* nota notas bemerkung* kommentar* uwagi
    poznámk* megjegyzés catatan paaiškin* lançamento движение примечание комментарий ghi_chú 備註 비고`),
  person: anyWord(`
    employee* emp empl staff worker* person personnel member colleague associate claimant requester requestor
    applicant user who resource agent *mitarbeiter* salarié* employé* collaborat* colaborador* emplead* trabajador*
    funcionári* dipendente medewerker* werknemer* anställd* medarbe* ansatt pracownik* zaměstnan* çalışan сотрудник*
    работник* 员工 社員 従業員 직원 사원 karyawan pegawai personel angajat* munkavállaló dolgozó työntekijä zaposlen* nhân_viên
    nv співробітник працівник υπαλληλ* موظف الموظف עובד พนักงาน 員工 職員 スタッフ 担当者 personeel*`),
  name: anyWord(`
    *name nom nombre* nome nominativo *naam *namn *navn nimi név jméno ad_soyad* adı nama имя фио 姓名 氏名 名前 이름 성명
    nume neve ime vardas vārds tên họ_tên isim ονοματεπωνυμο ονομα піб اسم الاسم نام שם ชื่อ`),
  firstName: anyWord(`
    first given fore_name f_name vorname prénom* voornaam förnamn fornavn etunimi imię keresztnév ad adı prenume
    eesnimi křestní primeiro depan`),
  lastName: anyWord(`
    last family sur_name l_name nachname apellido* sobrenome apelido cognome achternaam efternamn etternavn
    efternavn sukunimi nazwisko příjmení soyad* vezetéknév фамилия nom_de_famille prezime priimek priezvisko pavardė
    uzvārds perekonnanimi прізвище επωνυμο belakang นามสกุล paterno materno`),
  manager: anyWord(`
    manager* mgr supervis* reports_to reporting boss lead superior vorgesetzt* responsab* jefe chef gestor gerente
    leidinggevende przełożony kierownik руководител* 上司 上级 主管 atasan yönetici amir esimies nadřízený felettes
    superviseur керівник 상사 上長 n_1`),
  /** Somebody other than the one whom the row is about. */
  otherPerson: anyWord(`
    approv* by decid* reviewer deputy substitute cover* emergency kin spouse partner father* mother* parent* assistant recovery
    referr* recruiter buddy mentor genehmig* vertret* notfall* valid* aprob*`),
  department: anyWord(`
    department* dept *abteilung* bereich départe* departa* dipartimento reparto afdeling avdel* dział oddělení
    osasto service setor área отдел подразделение 部门 部署 部門 부서 departm* departem* divisi* bagian birim bölüm sector
    settore secteur secção seção lotação gerencia osztály részleg odjel skyrius phòng bộ_phận відділ τμημα قسم القسم
    מחלקה แผนก 所属 소속 division team unit équipe equipo equipe section bölüm* direction`),
  position: anyWord(`
    job* position* posición designation role rol rolle occupation profession beruf* stelle funktion tätigkeit
    fonction emploi poste cargo puesto função functie jabatan görev* unvan* mansione ruolo befattning stilling
    stanowisko pozice должность 职位 岗位 役職 職種 직급 직책 posisi posizione posição pozi* pozy* funkce funkcj* funcția funzione función
    qualifica* ocupa* profiss* profes* métier meslek titel tittel titre tehtävä* *nimike munkakör beosztás zawód
    povolání pareigos amats radno_mjesto chức_vụ chức_danh vị_trí посада θεση وظيفة الوظيفة المسمى תפקיד ตำแหน่ง 職位
    職稱 职务 职称 직위 직무`),
  place: anyWord(`
    address* city town country state region location office site branch street company organi* venue place ort stadt
    ville ciudad cidade adres* ubicación lugar luogo sede lieu standort einsatzort arbeitsort locatie plats miejsce
    lokasi sucursal filiale магазин место 場所 勤務地 地点 店舗 장소 근무지`),
  email: anyWord('*mail* courriel correo e_post* sähköposti почта 邮箱 メール 이메일'),
  phone: anyWord(`
    *phone* tel *telefo* téléphone mobil* móvil celular cell gsm puhelin телефон 电话 手机 電話 전화 telp telepon hp tlf
    telemóvel mob whatsapp cep_tel điện_thoại sđt τηλεφων* هاتف الهاتف טלפון โทร 手機 携帯 연락처 휴대폰`),
  hired: anyWord(`
    hire* hiring join* doj start* commenc* *eintritt* einstell* embauche entrée ingreso contratación alta admissão
    assunzione in_dienst anställning* zatrudnienia nástup* прием* 入职 入社 입사 admission admisión contratação ingresso
    assun* employed employment_date anstellung* beschäftigt_seit indienst* ansatt* ansættelse* aloitus* giriş*
    başlama masuk bergabung angajar* belépés* przyjęcia найма приема прийняття προσληψ* vào_làm التعيين 到職 採用`),
  left: anyWord(`
    termin* term termd leaving left exit* separat* resign* quit depart departure end_date last_day last_working
    attrition *austritt* kündig* sortie baja cese salida egreso demissão desligamento saída cessazione uit_dienst
    slutdatum zwolnienia увольнен* 离职 退職 退社 퇴사 çıkış* ayrılma keluar berhenti kilépés* plecare ukončení lopetus*
    rescisão retiro licenziamento dimissioni uitdienst* sluttdato fratr* звільнення nghỉ_việc 離職`),
  born: anyWord(`
    *birth* dob born *geburt* naissance nacimiento nascimento nascita geboorte* födelse* fødsel* urodzenia narození
    рожден* 出生 生日 生年月日 생년월일 aniversário nasc nac cumpleaños anniversaire doğum lahir syntymä* születés* nașter*
    rođenja gimimo народження γεννησ* sinh الميلاد לידה เกิด 誕生`),
  salary: anyWord(`
    *salary salaries pay wage wages compensation ctc *gehalt *lohn salaire rémunération salario sueldo stipendio
    *salaris lön løn palkka wynagrodzenie pensja mzda plat maaş зарплата оклад 工资 薪 給与 급여 연봉 gaji upah maas ücret
    salariu* salari sal fizetés bér plaća atlyginimas alga vencimento remunera* retribuzione ral lönn månadslön
    verdienst заработн* μισθος lương راتب الراتب שכר เงินเดือน 基本給 給料 月給 年収 工資 월급`),
};

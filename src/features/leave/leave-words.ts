import { anyWord, fold, wholly } from '../../files/columns/vocabulary.ts';

/** By type: words that mean it as all of a text, and those that mean it anywhere in one. */
const TYPES: [type: string, whole: string, anywhere: string][] = [
  [
    'unpaid',
    'ul lwp lop 事假',
    `unpaid without_pay loss_of_pay no_pay lwop unbezahlt* sans_solde non_payé onbetaald sin_goce sin_sueldo no_remunerad*
     não_remunerad* sem_vencimento non_retribuit* bezpłatny neplacené ücretsiz без_сохранения 無給 无薪 無薪 무급`,
  ],
  [
    'maternity',
    'mat 产假 產假',
    'maternit* maternidad* mutterschutz mutterschaft* zwangerschap* macierzyński melahirkan 産休 출산',
  ],
  ['paternity', 'pat 陪产假 陪產假', 'paternit* paternidad* vaterschaft* ojcowski'],
  ['parental', 'elternzeit', 'parental* parentale ouderschap* föräldraledig* rodzicielski 育休 育児休'],
  ['bereavement', 'luto duelo', 'bereavement funeral décès fallecimiento 丧假 喪假 忌引'],
  [
    'sick',
    'sl mc medical medical_leave au atestado atestado_médico incapacidad l_4 rapor',
    `sick* illness krank* maladie enfermedad baja_médica licencia_médica licença_médica doença malattia ziek* sjuk* syk* sygdom
     sairaus* chorob* nemoc* betegs* hastalık sakit больничный лікарняний ốm 病假 病欠 病気 병가`,
  ],
  [
    'annual',
    `al vl el pl cp holiday holidays holiday_leave paid paid_leave paid_holiday paid_holidays congé congés urlop отпуск відпустка
     semester cuti loma szabadság`,
    `annual vacation* pto paid_time_off earned privilege* recreation urlaub erholungsurlaub jahresurlaub resturlaub ferien annuel*
     congé_payé congés_payés vacances vacaciones férias ferie vakantie* wypoczynkowy dovolená vuosiloma yıllık tahunan odihnă
     ежегодный phép_năm 年假 年休 特休 有給 有休 연차`,
  ],
];
const PATTERNS = TYPES.map(([type, whole, anywhere]) => ({ type, whole: wholly(whole), anywhere: anyWord(anywhere) }));
/** With one of these, a text is not simply the type that it mentions. */
const QUALIFIED = anyWord(
  'half halb* demi* medio child* kind* enfant family care* public bank not sold cash* payout 半',
);

/** The type of leave that another tool's or language's words stand for. */
export function typeInWords(text: string): string {
  const words = fold(text);
  const found = PATTERNS.filter(({ whole, anywhere }) => whole.test(words) || anywhere.test(words));
  const [first] = found;
  if (!first || QUALIFIED.test(words)) return text;
  return found.length === 1 || found[1]?.type === 'annual' ? first.type : text;
}

/** The first that fits, so that `pending approval` and `not approved` are not approved. */
const STATUSES = Object.entries({
  cancelled: anyWord(`
    cancel* withdrawn revoked superseded superceded storniert zurückgezogen annul* anulad* geannuleerd ingetrokken anulowan* zrušen*
    iptal dibatalkan batal отмен* 取消 撤销 撤回 取下 취소`),
  rejected: anyWord(`
    reject* denied declined refused disapproved not_approved abgelehnt refus* rejet* rechazad* denegad* rejeitad* recusad* negad*
    reprovad* rifiutat* respint* afgewezen avslag* avslått afvist odrzucon* zamítnut* reddedildi ditolak отклон* từ_chối 拒绝 駁回 驳回 却下 반려 거절`),
  pending: anyWord(`
    pending requested submitted applied awaiting waiting unapproved to_approve second_approval in_progress review beantragt offen ausstehend attente en_cours
    demandé* pendient* solicitad* pendent* análise attesa richiest* aangevraagd väntar oczekuj* čeká* bekl* menunggu diajukan ожида*
    рассмотрении chờ 待 申請中 审批中 대기`),
  approved: anyWord(`
    approved accepted granted taken confirmed authori* genehmigt bewilligt approuvé* validé* accepté* accordé* aprobad* aprovad*
    approvat* aceptad* autorizad* goedgekeurd godkänd godkjent godkendt beviljad hyväksytty zatwierdzon* zaakceptowan* schválen*
    onaylandı disetujui одобрен* утвержд* согласован* đã_duyệt 已同意 已批准 已通过 核准 承認済 승인`),
});
const WHOLE_STATUSES = Object.entries({
  approved: wholly('yes y true ja oui sí sim approve 承認 通过 批准'),
  pending: wholly('no n false nein non não open new'),
});
const UNDECIDED = anyWord('not non nicht no não partially partly');

export function statusInWords(text: string): string {
  const words = fold(text);
  const found = [...WHOLE_STATUSES, ...STATUSES].filter(([, pattern]) => pattern.test(words)).map(([status]) => status);
  const [status = text] = found;
  // A cancellation that is only asked for, or was refused, cancels nothing.
  const isMixed = status === 'cancelled' ? found.length > 1 : status === 'approved' && UNDECIDED.test(words);
  return isMixed ? text : status;
}

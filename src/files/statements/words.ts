import { anyWord, wholly } from '../columns/vocabulary.ts';

const OUT = `
  debit* debet* dr db dbit withdraw* paid_out money_out out outflow outgoing expense* spent spend* charge charges sale purchase*
  soll belastung* ausgabe* ausgang af uit débito* cargo cargos retiro* egreso* gasto* saída* despesa* addebit* uscit* dare dépense*
  kiadás pengeluaran keluar gider uttag ut hævet obciążeni* wydat* výdaj terhelés borç расход* списани* дебет χρεωση חובה 支出 借 出金 支払 引出 출금`;
const IN = `
  credit* kredit* cr crdt deposit* paid_in money_in in inflow incoming income received refund* return haben gutschrift* einnahme*
  eingang bij crédito* abono* ingreso* entrada* receita* accredit* entrat* avere haber recette* insättning inn indsat uznani* wpływ*
  bevétel pemasukan masuk gelir příjem jóváírás alacak приход* доход* зачислени* пополнени* кредит πιστωση זכות 收入 贷 存入 入金 預 입금`;

/** In a header. */
export const OUTWARD = anyWord(`${OUT} payments`);
export const INWARD = anyWord(`${IN} receipts`);
export const FLAG_HEADER = anyWord('d_c c_d d_k s_h dc sign direction indicator kennzeichen sens 收_支');

/** As all of a cell. */
export const OUTWARD_FLAG = wholly(`${OUT} lastschrift`);
export const INWARD_FLAG = wholly(IN);

/** In a row's text: money that came in, on any account. */
export const INCOME = anyWord(`
  salary payroll wages paycheck deposit refund* dividend* cashback interest_paid interest_earned gehalt lohn gutschrift salaire
  remboursement salaris nómina salário stipendio lön løn wynagrodzenie зарплата 工资 給与 급여`);

/** In a row's text: a card's bill being paid. */
export const REPAYMENT = anyWord(`
  thank_you payment_received autopay auto_pay online_payment internet_payment mobile_payment automatic_payment repayment
  paiement_reçu pagamento_recebido pago_recibido su_pago ihre_zahlung zahlungseingang 还款`);

export const CARD_HEADER = anyWord('card* karte* carte tarjeta cartão kaart* kort* mcc merchant* カード 卡 카드');
export const BANK_HEADER = anyWord(`
  transaction_date trans_date tran_date txn post posted posting processed cleared clearing booking buchung* value_date valuta*
  iban bic sort_code account_number account_no 交易 取引 利用日`);

export const FAILED = wholly(`
  reverted reversed declined denied failed cancelled canceled void* rejected refused returned expired removed
  storniert abgelehnt fehlgeschlagen rückgängig* annulé* refusé* rejeté* échoué anulad* cancelad* rechazad*
  revertid* recusad* estornad* annullat* rifiutat* stornat* geannuleerd geweigerd teruggedraaid mislukt anulowan*
  odrzucon* cofnięt* отмен* отклон* 交易关闭 已撤销 失败 取消 refunded general_authorization
  account_hold_for_open_authorization`);

export const REVERSAL = anyWord(`
  reversal reversed storno* stornier* rückbuchung rücklastschrift chargeback returned_item returned_payment unpaid annulation
  extourne estorno anulación terugboeking сторно 冲正`);

export const BALANCE_LINE = anyWord(`
  opening_balance closing_balance beginning_balance ending_balance starting_balance previous_balance
  brought_forward carried_forward anfangssaldo endsaldo saldovortrag solde_initial solde_final saldo_anterior
  saldo_inicial saldo_final beginsaldo likutis atlikums algsaldo lõppsaldo apyvarta apgrozījums käive turnover
  обороты s_a_l_d_o saldo_do_dia saldo_iniziale saldo_finale alter_kontostand neuer_kontostand`);

export const TOTAL_LINE = wholly(
  'total totals totale subtotal summe gesamt balance saldo solde итого всего 合计 合計 합계',
);

export const CLAIM_STATUS = wholly('approved submitted reimbursed requested awaiting_approval pending_approval');

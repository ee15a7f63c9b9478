export const samplePay = ['settings set pension-rate 5', 'pay adjust Noor salary:4% bonus:0.5'];

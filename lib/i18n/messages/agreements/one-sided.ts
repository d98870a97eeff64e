import type { Messages } from "@/lib/i18n/types";

/** Funds of which one party has not joined. */
export const oneSided = {
  oneSided: {
    badge: ["单方记录", "One-sided record"],
    proposeHint: [
      "用于托管人尚未使用虎符的产品，由本机构另一位管理员确认后启用。托管人已在使用的，请由托管人发起。",
      "For a fund whose custodian does not use Hufu. It opens when another of your admins signs. A custodian that uses Hufu proposes the fund itself.",
    ],
    reviewHint: [
      "签名后由本机构另一位管理员确认，确认后生效；不会发给对方。",
      "Once signed, it counts when another of your admins signs too. Nothing goes to the other side.",
    ],
    managerName: ["管理人全称", "Manager’s full name"],
    custodianName: ["托管人全称", "Custodian’s full name"],
    awaiting: ["等待本机构另一位管理员核对并签名。", "Another of your admins has yet to check it and sign."],
    fund: [
      "单方记录：{name}未使用虎符。本应由对方确认的事项，改由本机构另一人确认。",
      "A one-sided record: {name} does not use Hufu. What it would confirm, a second person at your organisation does.",
    ],
    banner: {
      custodian: [
        "单方记录：{name}未使用虎符。本页内容均由管理人自行登记，未经托管人签署或审核。",
        "A one-sided record: {name} was not using Hufu. The manager recorded all of this, and the custodian has neither signed nor reviewed it.",
      ],
      manager: [
        "单方记录：{name}未使用虎符。本页内容均由托管人据纸质文件登记，未经管理人电子签名。",
        "A one-sided record: {name} was not using Hufu. The custodian recorded all of this from paper, and the manager has given no digital signature.",
      ],
    },
    verdict: {
      custodian: [
        "单方记录：托管人“{name}”未使用虎符。全部记录出自管理人，未经托管人签署或审核。",
        "A one-sided record: the custodian, {name}, had not joined. The manager made every entry, and the custodian signed and reviewed nothing.",
      ],
      manager: [
        "单方记录：管理人“{name}”未使用虎符。全部记录出自托管人，未经管理人电子签名。",
        "A one-sided record: the manager, {name}, had not joined. The custodian made every entry, and the manager gave no digital signature.",
      ],
      joined: ["该机构于 {at} 加入，此后为双方记录。", "It joined at {at}. From then on the record is both sides’."],
    },
    status: {
      RECEIVED: ["已签发，待送银行", "Signed, to be sent"],
      PAYING: ["已送银行", "Sent to the bank"],
    },
    hints: {
      check: ["请核对收款人和金额。", "Check the payee and amount."],
      sign: [
        "签发人齐备后内容不能再改。银行不会自动收到，还须“送交银行”。",
        "With its last signer it can never change. The bank has nothing until someone sends it.",
      ],
      confirm: [
        "请对照银行回单核对流水号和日期，确认后记账。",
        "Check the reference and date against the bank’s receipt. It is then booked.",
      ],
      cancel: ["尚未送交银行，撤销后不再划款。", "It has not gone to the bank, and will not be paid."],
    },
    demo: {
      title: ["托管行还没加入？先自己用起来", "The bank has not joined? Start alone"],
      send: [
        "<b>经办员</b>在工作台打开 SOLO01 已签发的指令，点“送交银行”。",
        "As the <b>maker</b>, open the signed instruction of SOLO01 from the home page, and send it to the bank.",
      ],
      copy: [
        "生成盖章指令或银行表格，再登记银行确认。",
        "Make the sealed PDF or the bank’s spreadsheet, and record the acknowledgement.",
      ],
      paid: ["点“登记已付款”，切换到<b>复核员</b>确认。", "Report it paid, and confirm that as the <b>checker</b>."],
      join: [
        "<b>管理人管理员甲</b>在“基金 → 邀请对方加入”把产品交给“{bank}”。",
        "As the <b>manager’s admin</b>, offer the fund to {bank} under Funds → Joining.",
      ],
    },
    letter: [
      "单方记录：{name}未使用虎符，不会在此收到本函。请下载 PDF 送达；对方回函后，在“复查”中登记并上传。",
      "A one-sided record: {name} does not use Hufu, and will not get this letter here. Send it the PDF, and attach its reply to your re-check.",
    ],
    signedEither: ["已签发", "Signed"],
    noCustodianSteps: ["未使用虎符，无审核记录", "Not using Hufu: no review is recorded"],
    signedAt: ["签发时间", "Signed"],
    sentAt: ["送交银行", "Sent to the bank"],
    acknowledged: ["银行确认收到", "Acknowledged"],
    notAcknowledged: ["尚未登记", "Not recorded yet"],
    reportedPaid: [
      "{name} 已登记银行于 {valueDate} 付款（流水号 {bankReference}），待另一人确认。",
      "{name} reports that the bank paid on {valueDate}, under {bankReference}. A colleague must confirm it.",
    ],
    channel: ["方式", "How"],
    contact: ["银行联系人或号码", "Person or number at the bank"],
    channels: {
      fax: ["传真", "Fax"],
      email: ["电子邮件", "E-mail"],
      "online-banking": ["网上托管银行", "Online banking"],
      "by-hand": ["专人送达", "By hand"],
      phone: ["电话", "Phone"],
    },
  },
  joining: {
    title: ["邀请对方加入", "Joining"],
    description: [
      "对方机构开通虎符后，在此把单方记录的产品连同历史交给它，经其管理员确认后转为双方记录。",
      "Once the other party has an organisation here, offer it your one-sided funds with their history. When its admin confirms, the record is both sides’.",
    ],
    organisation: ["对方机构在虎符中的全称", "Its full name in Hufu"],
    organisationHint: [
      "对方确认前即可看到条款、授权通知和账户，请与对方核实。",
      "Check it with them: that organisation sees the terms, notice and accounts before it confirms.",
    ],
    review: ["核对并发起", "Review and propose"],
    notYet: ["以下产品暂不能加入", "These cannot be joined yet"],
    none: ["还没有发起过。", "Nothing has been proposed."],
    joiner: ["加入方", "Joining party"],
    basis: ["条款与授权通知", "Terms and notices"],
    termsVersion: ["条款第 {version} 版", "Terms, version {version}"],
    openFund: ["查看产品", "Open the fund"],
    takesOver: {
      custodian: [
        "{name}将接替“{absent}”，此后按下列条款、授权通知和余额审核并划款。此前的记录由{keeper}单方登记，请与本行账务核对。",
        "{name} takes the place of “{absent}”, and will review and pay on these terms, notices and balances. {keeper} recorded them alone, so compare them with the bank’s own books.",
      ],
      manager: [
        "{name}将接替“{absent}”。此前的记录由{keeper}据纸质文件单方登记；纸质授权通知继续有效，直到管理人登记新的通知。",
        "{name} takes the place of “{absent}”. {keeper} recorded all this from paper. The paper notice holds until the manager registers a new one.",
      ],
    },
  },
  notices: {
    awaitingColleague: ["等待本机构另一人核对并确认。", "A colleague has yet to check and confirm it."],
    form: {
      signForColleague: ["签名并交同事确认", "Sign, for a colleague to confirm"],
      copyHint: [
        "照录管理人的纸质授权通知，并上传其扫描件，由本机构另一人确认。一份通知只用于一家管理人的产品。",
        "Copy the manager’s paper notice, and upload its scan. A colleague confirms it. One notice is for one manager’s funds.",
      ],
    },
  },
  actions: {
    dispatch: ["送交银行", "Send to the bank"],
    "note-acknowledgement": ["登记银行确认", "Record the acknowledgement"],
    "report-paid": ["登记已付款", "Report it paid"],
  },
  steps: { dispatch: ["送交银行", "sender"] },
  instructionDetail: {
    hints: {
      dispatch: [
        "签名后即占用头寸，且不能撤销；请随即按所选方式发给银行。",
        "Signing holds the money, and it can then no longer be cancelled. Send it to the bank straight afterwards.",
      ],
      "note-acknowledgement": [
        "登记银行何人、以何方式确认收到。",
        "Record who at the bank said that it came, and how.",
      ],
      "report-paid": [
        "按银行回单填写，另一人确认后才记账。",
        "Copy it from the bank’s receipt. It is booked once a colleague confirms it.",
      ],
    },
  },
  proposalKinds: {
    join: {
      name: ["加入产品", "Joining a fund"],
      awaits: ["加入产品待确认：{title}", "Confirm joining a fund: {title}"],
    },
  },
  events: {
    instruction_dispatch: ["送交银行", "Sent to the bank"],
    "instruction_note-acknowledgement": ["登记银行已收到", "Recorded the bank’s acknowledgement"],
    "instruction_report-paid": ["登记银行已付款", "Reported it paid"],
    join_propose: ["邀请对方加入产品", "The other party was asked to join"],
    join_confirm: ["加入产品", "Joined the fund"],
    join_decline: ["不同意加入产品", "Declined to join"],
    join_withdraw: ["撤回加入邀请", "The request to join was withdrawn"],
  },
  refusals: {
    PAYMENT_NOT_REPORTED: [
      "须先由一人登记已付款，再由另一人确认；也可导入银行对账单确认。",
      "One person reports it paid and another confirms. Or import the bank’s statement.",
    ],
    BOTH_HAVE_JOINED: ["该产品的双方均已加入。", "Both parties to this fund have joined."],
    PARTY_UNKNOWN: ["没有这家机构，或它不是所缺的一方。", "There is no such organisation on the absent side."],
    JOIN_AWAITS_PROPOSAL: [
      "该产品还有待确认的事项（{title}），请先确认或撤回。",
      "Something in this fund awaits confirmation ({title}). Confirm or withdraw it first.",
    ],
    JOIN_AWAITS_INSTRUCTIONS: [
      "还有 {count} 笔已签发的指令没有结果（如 {number}），请先登记结果或撤销。",
      "Signed instructions without an outcome: {count}, among them {number}. Record their outcomes or cancel them first.",
    ],
    JOIN_OTHER_ORGANISATION: [
      "使用同一授权通知的 {code} 已由另一家机构加入。",
      "{code} shares a notice with this fund, and another organisation has joined it.",
    ],
    JOIN_OUTDATED: [
      "条款、授权通知或账户余额在发起后已有变动，请撤回后重新发起。",
      "The terms, notice or balances have changed since this was proposed. Withdraw it and propose it again.",
    ],
  },
  fields: {
    PARTY_NAMED_TWICE: [
      "已选择管理人，不能再填写未加入的机构。",
      "Name a manager or a party that has not joined, not both.",
    ],
    ACKNOWLEDGED_OUT_OF_RANGE: ["应在送交银行之后，且不晚于现在。", "It must lie between the sending and now."],
    NOTICE_PAPER_NO_SYSTEM: ["未加入的管理人不能登记直连系统。", "A manager that has not joined can have no system."],
  },
} as const satisfies Messages;

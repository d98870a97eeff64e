import type { Messages } from "@/lib/i18n/types";

export const files = {
  refusals: {
    UPLOAD_EMPTY: [
      "文件是空的。请确认已保存，再重新上传。",
      "The file is empty. Check that it was saved, and upload it again.",
    ],
    NOT_AN_IMAGE: [
      "文件的内容不是图片（只改扩展名无效）。请上传 PNG 或 JPEG 图片。",
      "The file's content is not an image, whatever its name. Upload a PNG or JPEG.",
    ],
    IMAGE_FORMAT_UNREAD: [
      "无法读取 {format} 格式的图片。请另存为 PNG 或 JPEG 后上传。",
      "{format} images cannot be read. Save it as PNG or JPEG and upload that.",
    ],
    IMAGE_DAMAGED: [
      "图片已损坏或不完整。请重新扫描或导出。",
      "The image is damaged or cut short. Scan or export it again.",
    ],
    IMAGE_TOO_MANY_PIXELS: [
      "图片为 {width}×{height} 像素，超过 {max} 百万像素的上限。请裁剪或降低分辨率。",
      "The image is {width}×{height} pixels, over the limit of {max} megapixels. Crop it or lower its resolution.",
    ],
    NOT_A_SCAN: [
      "扫描件须为 PDF 或图片，此文件两者都不是。请导出为 PDF 后上传。",
      "A scan must be a PDF or an image, and this file is neither. Export it as a PDF and upload that.",
    ],
    PDF_DAMAGED: [
      "PDF 已损坏或不完整。请重新扫描或导出。",
      "The PDF is damaged or cut short. Scan or export it again.",
    ],
    PDF_ENCRYPTED: [
      "PDF 已加密，对方和审计人员可能无法打开。请去除密码和权限保护后上传。",
      "The PDF is encrypted, so the other side and auditors may be unable to open it. Upload a copy without protection.",
    ],
  },
} satisfies Messages;

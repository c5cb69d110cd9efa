import { answerCalls } from "../session/rpc.ts";
import { tools } from "./tools.ts";

answerCalls(tools);

/* Generated from ui/. Third-party licences: /assets/licences.txt */
"use strict";(()=>{var Xb=Object.create;var Ip=Object.defineProperty;var Jb=Object.getOwnPropertyDescriptor;var eS=Object.getOwnPropertyNames;var tS=Object.getPrototypeOf,rS=Object.prototype.hasOwnProperty;var nS=(e,t)=>()=>{try{return t||e((t={exports:{}}).exports,t),t.exports}catch(r){throw t=0,r}};var oS=(e,t,r,n)=>{if(t&&typeof t=="object"||typeof t=="function")for(let o of eS(t))!rS.call(e,o)&&o!==r&&Ip(e,o,{get:()=>t[o],enumerable:!(n=Jb(t,o))||n.enumerable});return e};var Cp=(e,t,r)=>(r=e!=null?Xb(tS(e)):{},oS(t||!e||!e.__esModule?Ip(r,"default",{value:e,enumerable:!0}):r,e));var Ql=nS((Nl,$l)=>{((e,t)=>{typeof define=="function"&&define.amd?define([],t):typeof $l=="object"&&typeof Nl<"u"?$l.exports=t():e.Papa=t()})(Nl,function e(){var t=typeof self<"u"?self:typeof window<"u"?window:t!==void 0?t:{},r=!t.document&&!!t.postMessage,n=t.IS_PAPA_WORKER||!1,o={},s=0,i={};function u(b){return b.charCodeAt(0)===65279?b.slice(1):b}function c(b){this._handle=null,this._finished=!1,this._completed=!1,this._halted=!1,this._input=null,this._baseIndex=0,this._partialLine="",this._rowCount=0,this._start=0,this._nextChunk=null,this.isFirstChunk=!0,this._completeResults={data:[],errors:[],meta:{}},function(h){var v=I(h);v.chunkSize=parseInt(v.chunkSize),h.step||h.chunk||(v.chunkSize=null),this._handle=new f(v),(this._handle.streamer=this)._config=v}.call(this,b),this.parseChunk=function(h,v){var E=parseInt(this._config.skipFirstNLines)||0;if(this.isFirstChunk&&0<E){let V=this._config.newline;V||(R=this._config.quoteChar||'"',V=this._handle.guessLineEndings(h,R)),h=[...h.split(V).slice(E)].join(V)}this.isFirstChunk&&A(this._config.beforeFirstChunk)&&(R=this._config.beforeFirstChunk(h))!==void 0&&(h=R),this.isFirstChunk=!1,this._halted=!1;var E=this._partialLine+h,R=(this._partialLine="",this._handle.parse(E,this._baseIndex,!this._finished));if(!this._handle.paused()&&!this._handle.aborted()){if(h=R.meta.cursor,E=(this._finished||(this._partialLine=E.substring(h-this._baseIndex),this._baseIndex=h),R&&R.data&&(this._rowCount+=R.data.length),this._finished||this._config.preview&&this._rowCount>=this._config.preview),n)t.postMessage({results:R,workerId:i.WORKER_ID,finished:E});else if(A(this._config.chunk)&&!v){if(this._config.chunk(R,this._handle),this._handle.paused()||this._handle.aborted())return void(this._halted=!0);this._completeResults=R=void 0}return this._config.step||this._config.chunk||(this._completeResults.data=this._completeResults.data.concat(R.data),this._completeResults.errors=this._completeResults.errors.concat(R.errors),this._completeResults.meta=R.meta),this._completed||!E||!A(this._config.complete)||R&&R.meta.aborted||(this._config.complete(this._completeResults,this._input),this._completed=!0),E||R&&R.meta.paused||this._nextChunk(),R}this._halted=!0},this._sendError=function(h){A(this._config.error)?this._config.error(h):n&&this._config.error&&t.postMessage({workerId:i.WORKER_ID,error:h,finished:!1})}}function l(b){var h;(b=b||{}).chunkSize||(b.chunkSize=i.RemoteChunkSize),c.call(this,b),this._nextChunk=r?function(){this._readChunk(),this._chunkLoaded()}:function(){this._readChunk()},this.stream=function(v){this._input=v,this._nextChunk()},this._readChunk=function(){if(this._finished)this._chunkLoaded();else{if(h=new XMLHttpRequest,this._config.withCredentials&&(h.withCredentials=this._config.withCredentials),r||(h.onload=w(this._chunkLoaded,this),h.onerror=w(this._chunkError,this)),h.ontimeout=w(this._chunkTimeout,this),h.open(this._config.downloadRequestBody?"POST":"GET",this._input,!r),this._config.downloadTimeout&&!r&&(h.timeout=this._config.downloadTimeout),this._config.downloadRequestHeaders){var v,E=this._config.downloadRequestHeaders;for(v in E)h.setRequestHeader(v,E[v])}var R;this._config.chunkSize&&(R=this._start+this._config.chunkSize-1,h.setRequestHeader("Range","bytes="+this._start+"-"+R));try{h.send(this._config.downloadRequestBody)}catch(V){this._chunkError(V.message)}r&&h.status===0&&this._chunkError()}},this._chunkLoaded=function(){h.readyState===4&&(h.status<200||400<=h.status?this._chunkError():(this._start+=this._config.chunkSize||h.responseText.length,this._finished=!this._config.chunkSize||this._start>=(v=>(v=v.getResponseHeader("Content-Range"))!==null?parseInt(v.substring(v.lastIndexOf("/")+1)):-1)(h),this.parseChunk(h.responseText)))},this._chunkError=function(v){v=h.statusText||v,this._sendError(new Error(v))},this._chunkTimeout=function(){this._chunkError("Request timed out after "+this._config.downloadTimeout+"ms")}}function d(b){(b=b||{}).chunkSize||(b.chunkSize=i.LocalChunkSize),c.call(this,b);var h,v,E=typeof FileReader<"u";this.stream=function(R){this._input=R,v=R.slice||R.webkitSlice||R.mozSlice,E?((h=new FileReader).onload=w(this._chunkLoaded,this),h.onerror=w(this._chunkError,this)):h=new FileReaderSync,this._nextChunk()},this._nextChunk=function(){this._finished||this._config.preview&&!(this._rowCount<this._config.preview)||this._readChunk()},this._readChunk=function(){var R=this._input,V=(this._config.chunkSize&&(V=Math.min(this._start+this._config.chunkSize,this._input.size),R=v.call(R,this._start,V)),h.readAsText(R,this._config.encoding));E||this._chunkLoaded({target:{result:V}})},this._chunkLoaded=function(R){this._start+=this._config.chunkSize,this._finished=!this._config.chunkSize||this._start>=this._input.size,this.parseChunk(R.target.result)},this._chunkError=function(){this._sendError(h.error)}}function p(b){var h;c.call(this,b=b||{}),this.stream=function(v){return h=v,this._nextChunk()},this._nextChunk=function(){var v,E;if(!this._finished)return v=this._config.chunkSize,h=v?(E=h.substring(0,v),h.substring(v)):(E=h,""),this._finished=!h,this.parseChunk(E)}}function m(b){c.call(this,b=b||{});var h=[],v=!0,E=!1;this.pause=function(){c.prototype.pause.apply(this,arguments),this._input.pause()},this.resume=function(){c.prototype.resume.apply(this,arguments),this._input.resume()},this.stream=function(R){this._input=R,this._input.on("data",this._streamData),this._input.on("end",this._streamEnd),this._input.on("error",this._streamError)},this._checkIsFinished=function(){E&&h.length===1&&(this._finished=!0)},this._nextChunk=function(){this._checkIsFinished(),h.length?this.parseChunk(h.shift()):v=!0},this._streamData=w(function(R){try{h.push(typeof R=="string"?R:R.toString(this._config.encoding)),v&&(v=!1,this._checkIsFinished(),this.parseChunk(h.shift()))}catch(V){this._streamError(V)}},this),this._streamError=w(function(R){this._streamCleanUp(),this._sendError(R)},this),this._streamEnd=w(function(){this._streamCleanUp(),E=!0,this._streamData("")},this),this._streamCleanUp=w(function(){this._input.removeListener("data",this._streamData),this._input.removeListener("end",this._streamEnd),this._input.removeListener("error",this._streamError)},this)}function f(b){var h,v,E,R,V=Math.pow(2,53),j=-V,N=/^\s*-?(\d+\.?|\.\d+|\d+\.\d+)([eE][-+]?\d+)?\s*$/,O=/^((\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d\.\d+([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z)))$/,F=this,Z=0,K=0,$=!1,z=!1,ae=[],ne={data:[],errors:[],meta:{}};function Re(me){return b.skipEmptyLines==="greedy"?me.join("").trim()==="":me.length===1&&me[0].length===0}function be(){if(ne&&E&&(Se("Delimiter","UndetectableDelimiter","Unable to auto-detect delimiting character; defaulted to '"+i.DefaultDelimiter+"'"),E=!1),b.skipEmptyLines&&(ne.data=ne.data.filter(function(Te){return!Re(Te)})),Me()){let Te=function(Qe){ae.push(Qe)};var ue=Te;if(ne)if(Array.isArray(ne.data[0])){for(var me=0;Me()&&me<ne.data.length;me++)ne.data[me].forEach(Te);ne.data.splice(0,1)}else ne.data.forEach(Te)}function ee(Te,Qe){for(var qe=b.header?{}:[],xe=0;xe<Te.length;xe++){var pe=xe,Je=Te[xe],Je=((ve,Ue)=>(ze=>(b.dynamicTypingFunction&&b.dynamicTyping[ze]===void 0&&(b.dynamicTyping[ze]=b.dynamicTypingFunction(ze)),(b.dynamicTyping[ze]||b.dynamicTyping)===!0))(ve)?Ue==="true"||Ue==="TRUE"||Ue!=="false"&&Ue!=="FALSE"&&((ze=>{if(N.test(ze)&&(ze=parseFloat(ze),j<ze&&ze<V))return 1})(Ue)?parseFloat(Ue):O.test(Ue)?new Date(Ue):Ue===""?null:Ue):Ue)(pe=b.header?xe>=ae.length?"__parsed_extra":ae[xe]:pe,Je=b.transform?b.transform(Je,pe):Je);pe==="__parsed_extra"?(qe[pe]=qe[pe]||[],qe[pe].push(Je)):qe[pe]=Je}return b.header&&(xe>ae.length?Se("FieldMismatch","TooManyFields","Too many fields: expected "+ae.length+" fields but parsed "+xe,K+Qe):xe<ae.length&&Se("FieldMismatch","TooFewFields","Too few fields: expected "+ae.length+" fields but parsed "+xe,K+Qe)),qe}var le;ne&&(b.header||b.dynamicTyping||b.transform)&&(le=1,!ne.data.length||Array.isArray(ne.data[0])?(ne.data=ne.data.map(ee),le=ne.data.length):ne.data=ee(ne.data,0),b.header&&ne.meta&&(ne.meta.fields=ae),K+=le)}function Me(){return b.header&&ae.length===0}function Se(me,ee,le,ue){me={type:me,code:ee,message:le},ue!==void 0&&(me.row=ue),ne.errors.push(me)}A(b.step)&&(R=b.step,b.step=function(me){ne=me,Me()?be():(be(),ne.data.length!==0&&(Z+=me.data.length,b.preview&&Z>b.preview?v.abort():(ne.data=ne.data[0],R(ne,F))))}),this.parse=function(me,ee,le){var ue=b.quoteChar||'"',ue=(b.newline||(b.newline=this.guessLineEndings(me,ue)),E=!1,b.delimiter?A(b.delimiter)&&(b.delimiter=b.delimiter(me),ne.meta.delimiter=b.delimiter):((ue=((Te,Qe,qe,xe,pe)=>{var Je,ve,Ue,ze;pe=pe||[",","	","|",";",i.RECORD_SEP,i.UNIT_SEP];for(var Vt=0;Vt<pe.length;Vt++){for(var Nt,nr=pe[Vt],Ge=0,Ft=0,ut=0,Dt=(Ue=void 0,new S({comments:xe,delimiter:nr,newline:Qe,preview:10}).parse(Te)),Gt=0;Gt<Dt.data.length;Gt++)qe&&Re(Dt.data[Gt])?ut++:(Nt=Dt.data[Gt].length,Ft+=Nt,Ue===void 0?Ue=Nt:0<Nt&&(Ge+=Math.abs(Nt-Ue),Ue=Nt));0<Dt.data.length&&(Ft/=Dt.data.length-ut),1.99<Ft&&(ve===void 0||Ge<ve||Ge===ve&&ze<Ft)&&(ve=Ge,Je=nr,ze=Ft)}return{successful:!!(b.delimiter=Je),bestDelimiter:Je}})(me,b.newline,b.skipEmptyLines,b.comments,b.delimitersToGuess)).successful?b.delimiter=ue.bestDelimiter:(E=!0,b.delimiter=i.DefaultDelimiter),ne.meta.delimiter=b.delimiter),I(b));return ue.header=Me(),b.preview&&b.header&&ue.preview++,h=me,v=new S(ue),ne=v.parse(h,ee,le),be(),$?{meta:{paused:!0}}:ne||{meta:{paused:!1}}},this.paused=function(){return $},this.pause=function(){$=!0,v.abort(),h=A(b.chunk)?"":h.substring(v.getCharIndex())},this.resume=function(){F.streamer._halted?($=!1,F.streamer.parseChunk(h,!0)):setTimeout(F.resume,3)},this.aborted=function(){return z},this.abort=function(){z=!0,v.abort(),ne.meta.aborted=!0,A(b.complete)&&b.complete(ne),h=""},this.guessLineEndings=function(Te,ue){Te=Te.substring(0,1048576);var ue=new RegExp(y(ue)+"([^]*?)"+y(ue),"gm"),le=(Te=Te.replace(ue,"")).split("\r"),ue=Te.split(`
`),Te=1<ue.length&&ue[0].length<le[0].length;if(le.length===1||Te)return`
`;for(var Qe=0,qe=0;qe<le.length;qe++)le[qe][0]===`
`&&Qe++;return Qe>=le.length/2?`\r
`:"\r"}}function y(b){return b.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}function S(b){var h=(b=b||{}).delimiter,v=b.newline,E=b.comments,R=b.step,V=b.preview,j=b.fastMode,N=null,O=!1,F=b.quoteChar==null?'"':b.quoteChar,Z=F;if(b.escapeChar!==void 0&&(Z=b.escapeChar),(typeof h!="string"||h===""||-1<i.BAD_DELIMITERS.indexOf(h))&&(h=","),E===h)throw new Error("Comment character same as delimiter");E===!0?E="#":(typeof E!="string"||-1<i.BAD_DELIMITERS.indexOf(E))&&(E=!1),v!==`
`&&v!=="\r"&&v!==`\r
`&&(v=`
`);var K=0,$=!1;this.parse=function(z,ae,ne){if(typeof z!="string")throw new Error("Input must be a string");var Re=z.length,be=h.length,Me=v.length,Se=E.length,me=A(R),ee=[],le=[],ue=[],Te=K=0;if(!z)return Ge();if(j||j!==!1&&z.indexOf(F)===-1){for(var Qe=z.split(v),qe=0;qe<Qe.length;qe++){if(ue=Qe[qe],K+=ue.length,qe!==Qe.length-1)K+=v.length;else if(ne)return Ge();if(!E||ue.substring(0,Se)!==E){if(me){if(ee=[],ze(ue.split(h)),Ft(),$)return Ge()}else ze(ue.split(h));if(V&&V<=qe)return ee=ee.slice(0,V),Ge(!0)}}return Ge()}for(var xe=z.indexOf(h,K),pe=z.indexOf(v,K),Je=new RegExp(y(Z)+y(F),"g"),ve=z.indexOf(F,K);;)if(z[K]===F)for(ve=K,K++;;){if((ve=z.indexOf(F,ve+1))===-1)return ne||le.push({type:"Quotes",code:"MissingQuotes",message:"Quoted field unterminated",row:ee.length,index:K}),Nt();if(ve===Re-1)return Nt(z.substring(K,ve).replace(Je,F));if(F===Z&&z[ve+1]===Z)ve++;else if(F===Z||ve===0||z[ve-1]!==Z){xe!==-1&&xe<ve+1&&(xe=z.indexOf(h,ve+1));var Ue=Vt((pe=pe!==-1&&pe<ve+1?z.indexOf(v,ve+1):pe)===-1?xe:Math.min(xe,pe));if(z.substr(ve+1+Ue,be)===h){ue.push(z.substring(K,ve).replace(Je,F)),z[K=ve+1+Ue+be]!==F&&(ve=z.indexOf(F,K)),xe!==-1&&xe<K&&(xe=z.indexOf(h,K)),pe!==-1&&pe<K&&(pe=z.indexOf(v,K));break}if(Ue=Vt(pe),z.substring(ve+1+Ue,ve+1+Ue+Me)===v){if(ue.push(z.substring(K,ve).replace(Je,F)),nr(ve+1+Ue+Me),xe!==-1&&xe<K&&(xe=z.indexOf(h,K)),ve=z.indexOf(F,K),me&&(Ft(),$))return Ge();if(V&&ee.length>=V)return Ge(!0);break}le.push({type:"Quotes",code:"InvalidQuotes",message:"Trailing quote on quoted field is malformed",row:ee.length,index:K}),ve++}}else if(E&&ue.length===0&&z.substring(K,K+Se)===E){if(pe===-1)return Ge();K=pe+Me,pe=z.indexOf(v,K),xe!==-1&&xe<K&&(xe=z.indexOf(h,K))}else if(xe!==-1&&(xe<pe||pe===-1))ue.push(z.substring(K,xe)),K=xe+be,xe=z.indexOf(h,K);else{if(pe===-1)break;if(ue.push(z.substring(K,pe)),nr(pe+Me),me&&(Ft(),$))return Ge();if(V&&ee.length>=V)return Ge(!0)}return Nt();function ze(ut){ee.push(ut),Te=K}function Vt(ut){var Dt=0;return Dt=ut!==-1&&(ut=z.substring(ve+1,ut))&&ut.trimStart()===""?ut.length:Dt}function Nt(ut){return ne||(ut===void 0&&(ut=z.substring(K)),ue.push(ut),K=Re,ze(ue),me&&Ft()),Ge()}function nr(ut){K=ut,ze(ue),ue=[],pe=z.indexOf(v,K)}function Ge(ut){if(b.header&&!ae&&ee.length&&!O){var Dt=ee[0],Gt=Object.create(null),_r=new Set(Dt);let ro=!1;for(let or=0;or<Dt.length;or++){let $t=u(Dt[or]);if(Gt[$t=A(b.transformHeader)?b.transformHeader($t,or):$t]){let pr,er=Gt[$t];for(;pr=$t+"_"+er,er++,_r.has(pr););_r.add(pr),Dt[or]=pr,Gt[$t]=er,ro=!0,(N=N===null?{}:N)[pr]=$t}else Gt[$t]=1,Dt[or]=$t;_r.add($t)}ro&&console.warn("Duplicate headers found and renamed."),O=!0}return{data:ee,errors:le,meta:{delimiter:h,linebreak:v,aborted:$,truncated:!!ut,cursor:Te+(ae||0),renamedHeaders:N}}}function Ft(){R(Ge()),ee=[],le=[]}},this.abort=function(){$=!0},this.getCharIndex=function(){return K}}function x(b){var h=b.data,v=o[h.workerId],E=!1;if(h.error)v.userError(h.error,h.file);else if(h.results&&h.results.data){var R={abort:function(){E=!0,C(h.workerId,{data:[],errors:[],meta:{aborted:!0}})},pause:_,resume:_};if(A(v.userStep)){for(var V=0;V<h.results.data.length&&(v.userStep({data:h.results.data[V],errors:h.results.errors,meta:h.results.meta},R),!E);V++);delete h.results}else A(v.userChunk)&&(v.userChunk(h.results,R,h.file),delete h.results)}h.finished&&!E&&C(h.workerId,h.results)}function C(b,h){var v=o[b];A(v.userComplete)&&v.userComplete(h),v.terminate(),delete o[b]}function _(){throw new Error("Not implemented.")}function I(b){if(typeof b!="object"||b===null)return b;var h,v=Array.isArray(b)?[]:{};for(h in b)v[h]=I(b[h]);return v}function w(b,h){return function(){b.apply(h,arguments)}}function A(b){return typeof b=="function"}return i.parse=function(b,h){var v=(h=h||{}).dynamicTyping||!1;if(A(v)&&(h.dynamicTypingFunction=v,v={}),h.dynamicTyping=v,h.transform=!!A(h.transform)&&h.transform,h.downloadTimeout!==void 0){var v=parseInt(h.downloadTimeout);if(isNaN(v))throw new Error("Config downloadTimeout value ("+h.downloadTimeout+") not parsable by parseInt(val).");h.downloadTimeout=v}if(!h.worker||!i.WORKERS_SUPPORTED)return v=null,i.NODE_STREAM_INPUT,typeof b=="string"?(b=u(b),v=new(h.download?l:p)(h)):b.readable===!0&&A(b.read)&&A(b.on)?v=new m(h):(t.File&&b instanceof File||b instanceof Object)&&(v=new d(h)),v.stream(b);(v=(()=>{var E;return!!i.WORKERS_SUPPORTED&&(E=(()=>{var R=t.URL||t.webkitURL||null,V=e.toString();return i.BLOB_URL||(i.BLOB_URL=R.createObjectURL(new Blob(["var global = (function() { if (typeof self !== 'undefined') { return self; } if (typeof window !== 'undefined') { return window; } if (typeof global !== 'undefined') { return global; } return {}; })(); global.IS_PAPA_WORKER=true; ","(",V,")();"],{type:"text/javascript"})))})(),(E=new t.Worker(E)).onmessage=x,E.id=s++,o[E.id]=E)})()).userStep=h.step,v.userChunk=h.chunk,v.userComplete=h.complete,v.userError=h.error,h.step=A(h.step),h.chunk=A(h.chunk),h.complete=A(h.complete),h.error=A(h.error),delete h.worker,v.postMessage({input:b,config:h,workerId:v.id})},i.unparse=function(b,h){var v=!1,E=!0,R=",",V=`\r
`,j='"',N=j+j,O=!1,F=null,Z=!1,K=((()=>{if(typeof h=="object"){if(typeof h.delimiter!="string"||i.BAD_DELIMITERS.filter(function(ae){return h.delimiter.indexOf(ae)!==-1}).length||(R=h.delimiter),typeof h.quotes!="boolean"&&typeof h.quotes!="function"&&!Array.isArray(h.quotes)||(v=h.quotes),typeof h.skipEmptyLines!="boolean"&&typeof h.skipEmptyLines!="string"||(O=h.skipEmptyLines),typeof h.newline=="string"&&(V=h.newline),typeof h.quoteChar=="string"&&(j=h.quoteChar,N=j+j),typeof h.header=="boolean"&&(E=h.header),Array.isArray(h.columns)){if(h.columns.length===0)throw new Error("Option columns is empty");F=h.columns}h.escapeChar!==void 0&&(N=h.escapeChar+j),h.escapeFormulae instanceof RegExp?Z=h.escapeFormulae:typeof h.escapeFormulae=="boolean"&&h.escapeFormulae&&(Z=/^[=+\-@\t\r].*$/)}})(),new RegExp(y(j),"g"));if(typeof b=="string"&&(b=JSON.parse(b)),Array.isArray(b)){if(!b.length)return $(F,b,O);if(Array.isArray(b[0]))return $(null,b,O);if(typeof b[0]=="object")return $(F||Object.keys(b[0]),b,O)}else if(typeof b=="object")return typeof b.data=="string"&&(b.data=JSON.parse(b.data)),Array.isArray(b.data)&&(b.fields||(b.fields=b.meta&&b.meta.fields||F),b.fields||(b.fields=Array.isArray(b.data[0])?b.fields:typeof b.data[0]=="object"?Object.keys(b.data[0]):[]),Array.isArray(b.data[0])||typeof b.data[0]=="object"||(b.data=[b.data])),$(b.fields||[],b.data||[],O);throw new Error("Unable to serialize unrecognized input");function $(ae,ne,Re){var be="",Me=(typeof ae=="string"&&(ae=JSON.parse(ae)),typeof ne=="string"&&(ne=JSON.parse(ne)),Array.isArray(ae)&&0<ae.length),Se=!Array.isArray(ne[0]);if(Me&&E){for(var me=0;me<ae.length;me++)0<me&&(be+=R),be+=z(ae[me],me);0<ne.length&&(be+=V)}for(var ee=0;ee<ne.length;ee++){var le=(Me?ae:ne[ee]).length,ue=!1,Te=Me?Object.keys(ne[ee]).length===0:ne[ee].length===0;if(Re&&!Me&&(ue=Re==="greedy"?ne[ee].join("").trim()==="":ne[ee].length===1&&(ne[ee][0]==null||ne[ee][0].length===0)),Re==="greedy"&&Me){for(var Qe=[],qe=0;qe<le;qe++){var xe=Se?ae[qe]:qe;Qe.push(ne[ee][xe])}ue=Qe.join("").trim()===""}if(!ue){for(var pe=0;pe<le;pe++){0<pe&&!Te&&(be+=R);var Je=Me&&Se?ae[pe]:pe;be+=z(ne[ee][Je],pe)}ee<ne.length-1&&(!Re||0<le&&!Te)&&(be+=V)}}return be}function z(ae,ne){var Re,be,Me;return ae==null?"":ae.constructor===Date?isNaN(ae.getTime())?"":ae.toISOString():(Me=!1,Re=ae.toString(),Z&&typeof ae!="number"&&typeof ae!="bigint"&&typeof ae!="boolean"&&Z.test(Re)&&(ae=Re="'"+Re,Me=!0),be=Re.replace(K,N),(Me=Me||v===!0||typeof v=="function"&&v(ae,ne)||Array.isArray(v)&&v[ne]||((Se,me)=>{for(var ee=0;ee<me.length;ee++)if(-1<Se.indexOf(me[ee]))return!0;return!1})(be,i.BAD_DELIMITERS)||-1<be.indexOf(R)||-1<Re.indexOf(j)||be.charAt(0)===" "||be.charAt(be.length-1)===" ")?j+be+j:be)}},i.RECORD_SEP="",i.UNIT_SEP="",i.BYTE_ORDER_MARK="\uFEFF",i.BAD_DELIMITERS=["\r",`
`,'"',i.BYTE_ORDER_MARK],i.WORKERS_SUPPORTED=!r&&!!t.Worker,i.NODE_STREAM_INPUT=1,i.LocalChunkSize=10485760,i.RemoteChunkSize=5242880,i.DefaultDelimiter=",",i.Parser=S,i.ParserHandle=f,i.NetworkStreamer=l,i.FileStreamer=d,i.StringStreamer=p,i.ReadableStreamStreamer=m,n&&(t.onmessage=function(b){b=b.data,i.WORKER_ID===void 0&&b&&(i.WORKER_ID=b.workerId),typeof b.input=="string"?t.postMessage({workerId:i.WORKER_ID,results:i.parse(b.input,b.config),finished:!0}):(t.File&&b.input instanceof File||b.input instanceof Object)&&(b=i.parse(b.input,b.config))&&t.postMessage({workerId:i.WORKER_ID,results:b,finished:!0})}),(l.prototype=Object.create(c.prototype)).constructor=l,(d.prototype=Object.create(c.prototype)).constructor=d,(p.prototype=Object.create(p.prototype)).constructor=p,(m.prototype=Object.create(c.prototype)).constructor=m,i})});var Zo,Pe,Pp,aS,hn,wp,_p,Dp,bu,za,zo,Tp,wu,Su,Iu,Ap,Ya={},Za=[],sS=/acit|ex(?:s|g|n|p|$)|rph|grid|ows|mnc|ntw|ine[ch]|zoo|^ord|itera/i,Xo=Array.isArray;function Vr(e,t){for(var r in t)e[r]=t[r];return e}function xu(e){e&&e.parentNode&&e.parentNode.removeChild(e)}function Tr(e,t,r){var n,o,s,i={};for(s in t)s=="key"?n=t[s]:s=="ref"?o=t[s]:i[s]=t[s];if(arguments.length>2&&(i.children=arguments.length>3?Zo.call(arguments,2):r),typeof e=="function"&&e.defaultProps!=null)for(s in e.defaultProps)i[s]===void 0&&(i[s]=e.defaultProps[s]);return Yo(e,i,n,o,null)}function Yo(e,t,r,n,o){var s={type:e,props:t,key:r,ref:n,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:o??++Pp,__i:-1,__u:0};return o==null&&Pe.vnode!=null&&Pe.vnode(s),s}function vu(){return{current:null}}function L(e){return e.children}function Ir(e,t){this.props=e,this.context=t}function qn(e,t){if(t==null)return e.__?qn(e.__,e.__i+1):null;for(var r;t<e.__k.length;t++)if((r=e.__k[t])!=null&&r.__e!=null)return r.__e;return typeof e.type=="function"?qn(e):null}function iS(e){if(e.__P&&e.__d){var t=e.__v,r=t.__e,n=[],o=[],s=Vr({},t);s.__v=t.__v+1,Pe.vnode&&Pe.vnode(s),Pu(e.__P,s,t,e.__n,e.__P.namespaceURI,32&t.__u?[r]:null,n,r??qn(t),!!(32&t.__u),o),s.__v=t.__v,s.__.__k[s.__i]=s,Op(n,s,o),t.__e=t.__=null,s.__e!=r&&Ep(s)}}function Ep(e){if((e=e.__)!=null&&e.__c!=null)return e.__e=e.__c.base=null,e.__k.some(function(t){if(t!=null&&t.__e!=null)return e.__e=e.__c.base=t.__e}),Ep(e)}function Cu(e){(!e.__d&&(e.__d=!0)&&hn.push(e)&&!Xa.__r++||wp!=Pe.debounceRendering)&&((wp=Pe.debounceRendering)||_p)(Xa)}function Xa(){try{for(var e,t=1;hn.length;)hn.length>t&&hn.sort(Dp),e=hn.shift(),t=hn.length,iS(e)}finally{hn.length=Xa.__r=0}}function Rp(e,t,r,n,o,s,i,u,c,l,d){var p,m,f,y,S,x,C=n&&n.__k||Za,_=t.length;for(c=uS(r,t,C,c,_),p=0;p<_;p++)(f=r.__k[p])!=null&&(m=f.__i!=-1&&C[f.__i]||Ya,f.__i=p,x=Pu(e,f,m,o,s,i,u,c,l,d),y=f.__e,f.ref&&m.ref!=f.ref&&(m.ref&&_u(m.ref,null,f),d.push(f.ref,f.__c||y,f)),S==null&&y!=null&&(S=y),4&f.__u?(c=Mp(f,c,e),m.__e&&(m.__e=null)):typeof f.type=="function"&&x!==void 0?c=x:y&&(c=y.nextSibling),f.__u&=-7);return r.__e=S,c}function uS(e,t,r,n,o){var s,i,u,c,l,d=r.length,p=d,m=0;for(e.__k=new Array(o),s=0;s<o;s++)(i=t[s])!=null&&typeof i!="boolean"&&typeof i!="function"?(typeof i=="string"||typeof i=="number"||typeof i=="bigint"||i.constructor==String?i=e.__k[s]=Yo(null,i,null,null,null):Xo(i)?i=e.__k[s]=Yo(L,{children:i},null,null,null):i.constructor===void 0&&i.__b>0?i=e.__k[s]=Yo(i.type,i.props,i.key,i.ref?i.ref:null,i.__v):e.__k[s]=i,c=s+m,i.__=e,i.__b=e.__b+1,u=null,(l=i.__i=cS(i,r,c,p))!=-1&&(p--,(u=r[l])&&(u.__u|=2)),u==null||u.__v==null?(l==-1&&(o>d?m--:o<d&&m++),typeof i.type!="function"&&(i.__u|=4)):l!=c&&(l==c-1?m--:l==c+1?m++:(l>c?m--:m++,i.__u|=4))):e.__k[s]=null;if(p)for(s=0;s<d;s++)(u=r[s])!=null&&(2&u.__u)==0&&(u.__e==n&&(n=qn(u)),Lp(u,u));return n}function Mp(e,t,r){var n,o;if(typeof e.type=="function"){for(n=e.__k,o=0;n&&o<n.length;o++)n[o]&&(n[o].__=e,t=Mp(n[o],t,r));return t}e.__e!=t&&(t&&e.type&&!t.parentNode&&(t=qn(e)),t=r.insertBefore(e.__e,t||null));do t=t&&t.nextSibling;while(t!=null&&t.nodeType==8);return t}function Nr(e,t){return t=t||[],e==null||typeof e=="boolean"||(Xo(e)?e.some(function(r){Nr(r,t)}):t.push(e)),t}function cS(e,t,r,n){var o,s,i,u=e.key,c=e.type,l=t[r],d=l!=null&&(2&l.__u)==0;if(l===null&&u==null||d&&u==l.key&&c==l.type)return r;if(n>(d?1:0)){for(o=r-1,s=r+1;o>=0||s<t.length;)if((l=t[i=o>=0?o--:s++])!=null&&(2&l.__u)==0&&u==l.key&&c==l.type)return i}return-1}function xp(e,t,r){t[0]=="-"?e.setProperty(t,r??""):e[t]=r==null?"":typeof r!="number"||sS.test(t)?r:r+"px"}function ja(e,t,r,n,o){var s,i;e:if(t=="style")if(typeof r=="string")e.style.cssText=r;else{if(typeof n=="string"&&(e.style.cssText=n=""),n)for(t in n)r&&t in r||xp(e.style,t,"");if(r)for(t in r)n&&r[t]==n[t]||xp(e.style,t,r[t])}else if(t[0]=="o"&&t[1]=="n")s=t!=(t=t.replace(Tp,"$1")),i=t.toLowerCase(),t=i in e||t=="onFocusOut"||t=="onFocusIn"?i.slice(2):t.slice(2),e.l||(e.l={}),e.l[t+s]=r,r?n?r[zo]=n[zo]:(r[zo]=wu,e.addEventListener(t,s?Iu:Su,s)):e.removeEventListener(t,s?Iu:Su,s);else{if(o=="http://www.w3.org/2000/svg")t=t.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(t!="width"&&t!="height"&&t!="href"&&t!="list"&&t!="form"&&t!="tabIndex"&&t!="download"&&t!="rowSpan"&&t!="colSpan"&&t!="role"&&t!="popover"&&t in e)try{e[t]=r??"";break e}catch{}typeof r=="function"||(r==null||r===!1&&t[4]!="-"?e.removeAttribute(t):e.setAttribute(t,t=="popover"&&r==1?"":r))}}function vp(e){return function(t){if(this.l){var r=this.l[t.type+e];if(t[za]==null)t[za]=wu++;else if(t[za]<r[zo])return;return r(Pe.event?Pe.event(t):t)}}}function Pu(e,t,r,n,o,s,i,u,c,l){var d,p,m,f,y,S,x,C,_,I,w,A,b,h,v,E,R=t.type;if(t.constructor!==void 0)return null;128&r.__u&&(c=!!(32&r.__u),s=[u=t.__e=r.__e]),(d=Pe.__b)&&d(t);e:if(typeof R=="function"){p=i.length;try{if(_=t.props,I=R.prototype&&R.prototype.render,w=(d=R.contextType)&&n[d.__c],A=d?w?w.props.value:d.__:n,r.__c?C=(m=t.__c=r.__c).__=m.__E:(I?t.__c=m=new R(_,A):(t.__c=m=new Ir(_,A),m.constructor=R,m.render=pS),w&&w.sub(m),m.state||(m.state={}),m.__n=n,f=m.__d=!0,m.__h=[],m._sb=[]),I&&m.__s==null&&(m.__s=m.state),I&&R.getDerivedStateFromProps!=null&&(m.__s==m.state&&(m.__s=Vr({},m.__s)),Vr(m.__s,R.getDerivedStateFromProps(_,m.__s))),y=m.props,S=m.state,m.__v=t,f)I&&R.getDerivedStateFromProps==null&&m.componentWillMount!=null&&m.componentWillMount(),I&&m.componentDidMount!=null&&m.__h.push(m.componentDidMount);else{if(I&&R.getDerivedStateFromProps==null&&_!==y&&m.componentWillReceiveProps!=null&&m.componentWillReceiveProps(_,A),t.__v==r.__v||!m.__e&&m.shouldComponentUpdate!=null&&m.shouldComponentUpdate(_,m.__s,A)===!1){t.__v!=r.__v&&(m.props=_,m.state=m.__s,m.__d=!1),t.__e=r.__e,t.__k=r.__k,t.__k.some(function(V){V&&(V.__=t)}),Za.push.apply(m.__h,m._sb),m._sb=[],m.__h.length&&i.push(m),u=qn(r);break e}m.componentWillUpdate!=null&&m.componentWillUpdate(_,m.__s,A),I&&m.componentDidUpdate!=null&&m.__h.push(function(){m.componentDidUpdate(y,S,x)})}if(m.context=A,m.props=_,m.__P=e,m.__e=!1,b=Pe.__r,h=0,I)m.state=m.__s,m.__d=!1,b&&b(t),d=m.render(m.props,m.state,m.context),Za.push.apply(m.__h,m._sb),m._sb=[];else do m.__d=!1,b&&b(t),d=m.render(m.props,m.state,m.context),m.state=m.__s;while(m.__d&&++h<25);m.state=m.__s,m.getChildContext!=null&&(n=Vr(Vr({},n),m.getChildContext())),I&&!f&&m.getSnapshotBeforeUpdate!=null&&(x=m.getSnapshotBeforeUpdate(y,S)),v=d!=null&&d.type===L&&d.key==null?Fp(d.props.children):d,u=Rp(e,Xo(v)?v:[v],t,r,n,o,s,i,u,c,l),m.base=t.__e,t.__u&=-161,m.__h.length&&i.push(m),C&&(m.__E=m.__=null)}catch(V){if(i.length=p,t.__v=null,c||s!=null){if(V.then){for(t.__u|=c?160:128;u&&u.nodeType==8&&u.nextSibling;)u=u.nextSibling;s!=null&&(s[s.indexOf(u)]=null),t.__e=u}else if(s!=null)for(E=s.length;E--;)xu(s[E])}else t.__e=r.__e;t.__k==null&&(t.__k=r.__k||[]),V.then||kp(t),Pe.__e(V,t,r)}}else s==null&&t.__v==r.__v?(t.__k=r.__k,t.__e=r.__e):u=t.__e=lS(r.__e,t,r,n,o,s,i,c,l);return(d=Pe.diffed)&&d(t),128&t.__u?void 0:u}function kp(e){e&&(e.__c&&(e.__c.__e=!0),e.__k&&e.__k.some(kp))}function Op(e,t,r){for(var n=0;n<r.length;n++)_u(r[n],r[++n],r[++n]);Pe.__c&&Pe.__c(t,e),e.some(function(o){try{e=o.__h,o.__h=[],e.some(function(s){s.call(o)})}catch(s){Pe.__e(s,o.__v)}})}function Fp(e){return typeof e!="object"||e==null||e.__b>0?e:Xo(e)?e.map(Fp):e.constructor!==void 0?null:Vr({},e)}function lS(e,t,r,n,o,s,i,u,c){var l,d,p,m,f,y,S,x=r.props||Ya,C=t.props,_=t.type;if(_=="svg"?o="http://www.w3.org/2000/svg":_=="math"?o="http://www.w3.org/1998/Math/MathML":o||(o="http://www.w3.org/1999/xhtml"),s!=null){for(l=0;l<s.length;l++)if((f=s[l])&&"setAttribute"in f==!!_&&(_?f.localName==_:f.nodeType==3)){e=f,s[l]=null;break}}if(e==null){if(_==null)return document.createTextNode(C);e=document.createElementNS(o,_,C.is&&C),u&&(Pe.__m&&Pe.__m(t,s),u=!1),s=null}if(_==null)x===C||u&&e.data==C||(e.data=C);else{if(s=_=="textarea"&&C.defaultValue!=null?null:s&&Zo.call(e.childNodes),!u&&s!=null)for(x={},l=0;l<e.attributes.length;l++)x[(f=e.attributes[l]).name]=f.value;for(l in x)f=x[l],l=="dangerouslySetInnerHTML"?p=f:l=="children"||l in C||l=="value"&&"defaultValue"in C||l=="checked"&&"defaultChecked"in C||ja(e,l,null,f,o);for(l in C)f=C[l],l=="children"?m=f:l=="dangerouslySetInnerHTML"?d=f:l=="value"?y=f:l=="checked"?S=f:u&&typeof f!="function"||x[l]===f||ja(e,l,f,x[l],o);if(d)u||p&&(d.__html==p.__html||d.__html==e.innerHTML)||(e.innerHTML=d.__html),t.__k=[];else if(p&&(e.innerHTML=""),Rp(t.type=="template"?e.content:e,Xo(m)?m:[m],t,r,n,_=="foreignObject"?"http://www.w3.org/1999/xhtml":o,s,i,s?s[0]:r.__k&&qn(r,0),u,c),s!=null)for(l=s.length;l--;)xu(s[l]);u&&_!="textarea"||(l="value",_=="progress"&&y==null?e.removeAttribute("value"):y!=null&&(y!==e[l]||_=="progress"&&!y||_=="option"&&y!=x[l])&&ja(e,l,y,x[l],o),l="checked",S!=null&&S!=e[l]&&ja(e,l,S,x[l],o))}return e}function _u(e,t,r){try{if(typeof e=="function"){var n=typeof e.__u=="function";n&&e.__u(),n&&t==null||(e.__u=e(t))}else e.current=t}catch(o){Pe.__e(o,r)}}function Lp(e,t,r){var n,o;if(Pe.unmount&&Pe.unmount(e),(n=e.ref)&&(n.current&&n.current!=e.__e||_u(n,null,t)),(n=e.__c)!=null){if(n.componentWillUnmount)try{n.componentWillUnmount()}catch(s){Pe.__e(s,t)}n.base=n.__P=n.__n=null}if(n=e.__k)for(o=0;o<n.length;o++)n[o]&&Lp(n[o],t,r||typeof e.type!="function");r||xu(e.__e),e.__c=e.__=e.__e=void 0}function pS(e,t,r){return this.constructor(e,r)}function gn(e,t,r){var n,o,s,i;t==document&&(t=document.documentElement),Pe.__&&Pe.__(e,t),o=(n=typeof r=="function")?null:r&&r.__k||t.__k,s=[],i=[],Pu(t,e=(!n&&r||t).__k=Tr(L,null,[e]),o||Ya,Ya,t.namespaceURI,!n&&r?[r]:o?null:t.firstChild?Zo.call(t.childNodes):null,s,!n&&r?r:o?o.__e:t.firstChild,n,i),Op(s,e,i),e.props.children=null}function Du(e,t){gn(e,t,Du)}function Vp(e,t,r){var n,o,s,i,u=Vr({},e.props);for(s in e.type&&e.type.defaultProps&&(i=e.type.defaultProps),t)s=="key"?n=t[s]:s=="ref"?o=t[s]:u[s]=t[s]===void 0&&i!=null?i[s]:t[s];return arguments.length>2&&(u.children=arguments.length>3?Zo.call(arguments,2):r),Yo(e.type,u,n||e.key,o||e.ref,null)}function et(e){function t(r){var n,o;return this.getChildContext||(n=new Set,(o={})[t.__c]=this,this.getChildContext=function(){return o},this.componentWillUnmount=function(){n=null},this.shouldComponentUpdate=function(s){this.props.value!=s.value&&n.forEach(function(i){i.__e=!0,Cu(i)})},this.sub=function(s){n.add(s);var i=s.componentWillUnmount;s.componentWillUnmount=function(){n&&n.delete(s),i&&i.call(s)}}),r.children}return t.__c="__cC"+Ap++,t.__=e,t.Provider=t.__l=(t.Consumer=function(r,n){return r.children(n)}).contextType=t,t}Zo=Za.slice,Pe={__e:function(e,t,r,n){for(var o,s,i;t=t.__;)if((o=t.__c)&&!o.__)try{if((s=o.constructor)&&s.getDerivedStateFromError!=null&&(o.setState(s.getDerivedStateFromError(e)),i=o.__d),o.componentDidCatch!=null&&(o.componentDidCatch(e,n||{}),i=o.__d),i)return o.__E=o}catch(u){e=u}throw e}},Pp=0,aS=function(e){return e!=null&&e.constructor===void 0},Ir.prototype.setState=function(e,t){var r;r=this.__s!=null&&this.__s!=this.state?this.__s:this.__s=Vr({},this.state),typeof e=="function"&&(e=e(Vr({},r),this.props)),e&&Vr(r,e),e!=null&&this.__v&&(t&&this._sb.push(t),Cu(this))},Ir.prototype.forceUpdate=function(e){this.__v&&(this.__e=!0,e&&this.__h.push(e),Cu(this))},Ir.prototype.render=L,hn=[],_p=typeof Promise=="function"?Promise.prototype.then.bind(Promise.resolve()):setTimeout,Dp=function(e,t){return e.__v.__b-t.__v.__b},Xa.__r=0,bu=Math.random().toString(8),za="__d"+bu,zo="__a"+bu,Tp=/(PointerCapture)$|Capture$/i,wu=0,Su=vp(!1),Iu=vp(!0),Ap=0;var bn,tt,Tu,Np,io=0,Hp=[],mt=Pe,$p=mt.__b,Qp=mt.__r,Up=mt.diffed,qp=mt.__c,Bp=mt.unmount,Gp=mt.__;function uo(e,t){mt.__h&&mt.__h(tt,e,io||t),io=0;var r=tt.__H||(tt.__H={__:[],__h:[]});return e>=r.__.length&&r.__.push({}),r.__[e]}function Q(e){return io=1,es(Kp,e)}function es(e,t,r){var n=uo(bn++,2);if(n.t=e,!n.__c&&(n.__=[r?r(t):Kp(void 0,t),function(u){var c=n.__N?n.__N[0]:n.__[0],l=n.t(c,u);c!==l&&(n.__N=[l,n.__[1]],n.__c.setState({}))}],n.__c=tt,!tt.__f)){var o=function(u,c,l){if(!n.__c.__H)return!0;var d=!1,p=n.__c.props!==u;if(n.__c.__H.__.some(function(f){if(f.__N){d=!0;var y=f.__[0];f.__=f.__N,f.__N=void 0,y!==f.__[0]&&(p=!0)}}),s){var m=s.call(this,u,c,l);return d?m||p:m}return!d||p};tt.__f=!0;var s=tt.shouldComponentUpdate,i=tt.componentWillUpdate;tt.componentWillUpdate=function(u,c,l){if(this.__e){var d=s;s=void 0,o(u,c,l),s=d}i&&i.call(this,u,c,l)},tt.shouldComponentUpdate=o}return n.__N||n.__}function rt(e,t){var r=uo(bn++,3);!mt.__s&&Ru(r.__H,t)&&(r.__=e,r.u=t,tt.__H.__h.push(r))}function ce(e,t){var r=uo(bn++,4);!mt.__s&&Ru(r.__H,t)&&(r.__=e,r.u=t,tt.__h.push(r))}function ie(e){return io=5,nt(function(){return{current:e}},[])}function Jo(e,t,r){io=6,ce(function(){if(typeof e=="function"){var n=e(t());return function(){e(null),n&&typeof n=="function"&&n()}}if(e)return e.current=t(),function(){return e.current=null}},r==null?r:r.concat(e))}function nt(e,t){var r=uo(bn++,7);return Ru(r.__H,t)&&(r.__=e(),r.__H=t,r.__h=e),r.__}function Zr(e,t){return io=8,nt(function(){return e},t)}function Be(e){var t=tt.context[e.__c],r=uo(bn++,9);return r.c=e,t?(r.__==null&&(r.__=!0,t.sub(tt)),t.props.value):e.__}function Eu(e,t){mt.useDebugValue&&mt.useDebugValue(t?t(e):e)}function dr(){var e=uo(bn++,11);if(!e.__){for(var t=tt.__v;t!==null&&!t.__m&&t.__!==null;)t=t.__;var r=t.__m||(t.__m=[0,0]);e.__="P"+r[0]+"-"+r[1]++}return e.__}function dS(){for(var e;e=Hp.shift();){var t=e.__H;if(e.__P&&t)try{t.__h.some(Ja),t.__h.some(Au),t.__h=[]}catch(r){t.__h=[],mt.__e(r,e.__v)}}}mt.__b=function(e){tt=null,$p&&$p(e)},mt.__=function(e,t){e&&t.__k&&t.__k.__m&&(e.__m=t.__k.__m),Gp&&Gp(e,t)},mt.__r=function(e){Qp&&Qp(e),bn=0;var t=(tt=e.__c).__H;t&&(Tu===tt?(t.__h=[],tt.__h=[],t.__.some(function(r){r.__N&&(r.__=r.__N),r.u=r.__N=void 0})):(t.__h.some(Ja),t.__h.some(Au),t.__h=[],bn=0)),Tu=tt},mt.diffed=function(e){Up&&Up(e);var t=e.__c;t&&t.__H&&(t.__H.__h.length&&(Hp.push(t)!==1&&Np===mt.requestAnimationFrame||((Np=mt.requestAnimationFrame)||mS)(dS)),t.__H.__.some(function(r){r.u&&(r.__H=r.u,r.u=void 0)})),Tu=tt=null},mt.__c=function(e,t){t.some(function(r){try{r.__h.some(Ja),r.__h=r.__h.filter(function(n){return!n.__||Au(n)})}catch(n){t.some(function(o){o.__h&&(o.__h=[])}),t=[],mt.__e(n,r.__v)}}),qp&&qp(e,t)},mt.unmount=function(e){Bp&&Bp(e);var t,r=e.__c;r&&r.__H&&(r.__H.__.some(function(n){try{Ja(n)}catch(o){t=o}}),r.__H=void 0,t&&mt.__e(t,r.__v))};var Wp=typeof requestAnimationFrame=="function";function mS(e){var t,r=function(){clearTimeout(n),Wp&&cancelAnimationFrame(t),setTimeout(e)},n=setTimeout(r,35);Wp&&(t=requestAnimationFrame(r))}function Ja(e){var t=tt,r=e.__c;typeof r=="function"&&(e.__c=void 0,r()),tt=t}function Au(e){var t=tt;e.__c=e.__(),tt=t}function Ru(e,t){return!e||e.length!==t.length||t.some(function(r,n){return r!==e[n]})}function Kp(e,t){return typeof t=="function"?t(e):t}var fS=0;function a(e,t,r,n,o,s){t||(t={});var i,u,c=t;if("ref"in c)for(u in c={},t)u=="ref"?i=t[u]:c[u]=t[u];var l={type:e,props:c,key:r,ref:i,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:--fS,__i:-1,__u:0,__source:o,__self:s};if(typeof e=="function"&&(i=e.defaultProps))for(u in i)c[u]===void 0&&(c[u]=i[u]);return Pe.vnode&&Pe.vnode(l),l}var Mu=et(void 0),ea=e=>{let t=Be(Mu);if(e)return e;if(!t)throw new Error("No QueryClient set, use QueryClientProvider to set one");return t},ku=({client:e,children:t})=>(rt(()=>(e.mount(),()=>{e.unmount()}),[e]),a(Mu.Provider,{value:e,children:t}));var yS={setTimeout:(e,t)=>setTimeout(e,t),clearTimeout:e=>clearTimeout(e),setInterval:(e,t)=>setInterval(e,t),clearInterval:e=>clearInterval(e)},hS=class{#e=yS;#t=!1;setTimeoutProvider(e){this.#e=e}setTimeout(e,t){return this.#e.setTimeout(e,t)}clearTimeout(e){this.#e.clearTimeout(e)}setInterval(e,t){return this.#e.setInterval(e,t)}clearInterval(e){this.#e.clearInterval(e)}},$r=new hS;function jp(e){setTimeout(e,0)}var Fu=typeof window>"u"||"Deno"in globalThis;function xt(){}function Zp(e,t){return typeof e=="function"?e(t):e}function ts(e){return typeof e=="number"&&e>=0&&e!==1/0}function rs(e,t){return Math.max(e+(t||0)-Date.now(),0)}function Ze(e,t){return typeof e=="function"?e(t):e}function ns(e,t){let{type:r="all",exact:n,fetchStatus:o,predicate:s,queryKey:i,stale:u}=e;if(i){if(n){if(t.queryHash!==ta(i,t.options))return!1}else if(!Sn(t.queryKey,i))return!1}if(r!=="all"){let c=t.isActive();if(r==="active"&&!c||r==="inactive"&&c)return!1}return!(typeof u=="boolean"&&t.isStale()!==u||o&&o!==t.state.fetchStatus||s&&!s(t))}function os(e,t){let{exact:r,status:n,predicate:o,mutationKey:s}=e;if(s){if(!t.options.mutationKey)return!1;if(r){if(Bn(t.options.mutationKey)!==Bn(s))return!1}else if(!Sn(t.options.mutationKey,s))return!1}return!(n&&t.state.status!==n||o&&!o(t))}function ta(e,t){return(t?.queryKeyHashFn||Bn)(e)}function Bn(e){return JSON.stringify(e,(t,r)=>Ou(r)?Object.keys(r).sort().reduce((n,o)=>(n[o]=r[o],n),{}):r)}function Sn(e,t){if(e===t)return!0;if(typeof e!=typeof t)return!1;if(e&&t&&typeof e=="object"&&typeof t=="object"){if(Array.isArray(e)&&Array.isArray(t)){if(t.length>e.length)return!1;for(let n=0;n<t.length;n++)if(!Sn(e[n],t[n]))return!1;return!0}let r=Object.keys(t);for(let n of r)if(!Sn(e[n],t[n]))return!1;return!0}return!1}var Xp=Object.prototype.hasOwnProperty;function Lu(e,t,r=0){if(e===t)return e;if(r>500)return t;let n=zp(e)&&zp(t);if(!n&&!(Ou(e)&&Ou(t)))return t;let o=(n?e:Object.keys(e)).length,s=n?t:Object.keys(t),i=s.length,u=n?new Array(i):{},c=0;for(let l=0;l<i;l++){let d=n?l:s[l],p=e[d],m=t[d];if(p===m){u[d]=p,(n?l<o:Xp.call(e,d))&&c++;continue}if(p===null||m===null||typeof p!="object"||typeof m!="object"){u[d]=m;continue}let f=Lu(p,m,r+1);u[d]=f,f===p&&c++}return o===i&&c===o?e:u}function as(e,t){if(!t||Object.keys(e).length!==Object.keys(t).length)return!1;for(let r of Object.keys(e))if(!Xp.call(t,r)||e[r]!==t[r])return!1;return!0}function zp(e){return Array.isArray(e)&&e.length===Object.keys(e).length}function Ou(e){if(!Yp(e))return!1;let t=Object.getPrototypeOf(e),r=t?.constructor;if(r===void 0)return!0;if(typeof r!="function")return!1;let n=r.prototype;return!(!Yp(n)||!n.hasOwnProperty("isPrototypeOf")||t!==Object.prototype)}function Yp(e){return Object.prototype.toString.call(e)==="[object Object]"}function Jp(e){return new Promise(t=>{$r.setTimeout(t,e)})}function ra(e,t,r){return typeof r.structuralSharing=="function"?r.structuralSharing(e,t):r.structuralSharing!==!1?Lu(e,t):t}function Vu(e){return e}function ed(e,t,r=0){let n=[...e,t];return r&&n.length>r?n.slice(-r):n}function td(e,t,r=0){let n=[t,...e];return r&&n.length>r?n.slice(0,r):n}var co=Symbol();function ss(e,t){return!e.queryFn&&t?.initialPromise?()=>t.initialPromise:!e.queryFn||e.queryFn===co?()=>Promise.reject(new Error(`Missing queryFn: '${e.queryHash}'`)):e.queryFn}function is(e,t){return typeof e=="function"?e(...t):!!e}var na=Symbol();function rd(e,t,r,n){let o=!1,s;return Object.defineProperties(e,{[na]:{value:n},signal:{enumerable:!0,get:()=>(s??=t(),o||(o=!0,s.aborted?r():s.addEventListener("abort",r,{once:!0})),s)}}),e}var gS=()=>Fu,lo=()=>gS();var Qr=class{constructor(){this.listeners=new Set,this.subscribe=this.subscribe.bind(this)}subscribe(e){return this.listeners.add(e),this.onSubscribe(),()=>{this.listeners.delete(e),this.onUnsubscribe()}}hasListeners(){return this.listeners.size>0}onSubscribe(){}onUnsubscribe(){}};var bS=class extends Qr{#e;#t;#r;constructor(){super(),this.#r=e=>{if(typeof window<"u"&&window.addEventListener){let t=()=>e();return window.addEventListener("visibilitychange",t,!1),()=>{window.removeEventListener("visibilitychange",t)}}}}onSubscribe(){this.#t||this.setEventListener(this.#r)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#r=e,this.#t?.(),this.#t=e(t=>{typeof t=="boolean"?this.setFocused(t):this.onFocus()})}setFocused(e){this.#e!==e&&(this.#e=e,this.onFocus())}onFocus(){let e=this.isFocused();this.listeners.forEach(t=>{t(e)})}isFocused(){return typeof this.#e=="boolean"?this.#e:globalThis.document?.visibilityState!=="hidden"}},Xr=new bS;var nd=jp;function SS(){let e=[],t=0,r=u=>{u()},n=u=>{u()},o=nd,s=u=>{t?e.push(u):o(()=>{r(u)})},i=()=>{let u=e;e=[],u.length&&o(()=>{n(()=>{u.forEach(c=>{r(c)})})})};return{batch:u=>{let c;t++;try{c=u()}finally{t--,t||i()}return c},batchCalls:u=>(...c)=>{s(()=>{u(...c)})},schedule:s,setNotifyFunction:u=>{r=u},setBatchNotifyFunction:u=>{n=u},setScheduler:u=>{o=u}}}var ot=SS();var IS=class extends Qr{#e=!0;#t;#r;constructor(){super(),this.#r=e=>{if(typeof window<"u"&&window.addEventListener){let t=()=>e(!0),r=()=>e(!1);return window.addEventListener("online",t,!1),window.addEventListener("offline",r,!1),()=>{window.removeEventListener("online",t),window.removeEventListener("offline",r)}}}}onSubscribe(){this.#t||this.setEventListener(this.#r)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#r=e,this.#t?.(),this.#t=e(this.setOnline.bind(this))}setOnline(e){this.#e!==e&&(this.#e=e,this.listeners.forEach(t=>{t(e)}))}isOnline(){return this.#e}},po=new IS;function CS(e){return Math.min(1e3*2**e,3e4)}function Nu(e){return(e??"online")==="online"?po.isOnline():!0}var us=class extends Error{constructor(e){super("CancelledError"),this.revert=e?.revert,this.silent=e?.silent}};function cs(e){let t=!1,r=0,n,o="pending",s,i,u=new Promise((_,I)=>{s=_,i=I});u.catch(xt);let c=()=>o!=="pending",l=_=>{if(!c()){let I=new us(_);S(I),e.onCancel?.(I)}},d=()=>{t=!0},p=()=>{t=!1},m=()=>Xr.isFocused()&&(e.networkMode==="always"||po.isOnline())&&e.canRun(),f=()=>Nu(e.networkMode)&&e.canRun(),y=_=>{c()||(n?.(),o="resolved",s(_))},S=_=>{c()||(n?.(),o="rejected",i(_))},x=_=>new Promise(I=>{n=w=>{(c()||_())&&I(w)},e.onPause?.()}).then(()=>{n=void 0,c()||e.onContinue?.()}),C=()=>{if(c())return;let _,I=r===0?e.initialPromise:void 0;try{_=I??e.fn()}catch(w){_=Promise.reject(w)}Promise.resolve(_).then(y).catch(w=>{if(c())return;let A=e.retry??(lo()?0:3),b=e.retryDelay??CS,h=typeof b=="function"?b(r,w):b,v=A===!0||typeof A=="number"&&r<A||typeof A=="function"&&A(r,w);if(t||!v){S(w);return}r++,e.onFail?.(r,w),Jp(h).then(()=>c()||m()?void 0:x(m)).then(()=>{t?S(w):C()})})};return{promise:u,status:()=>o,cancel:l,continue:()=>(n?.(),u),cancelRetry:d,continueRetry:p,canStart:f,start:()=>(f()?C():x(f).then(C),u)}}var ls=class{#e;destroy(){this.clearGcTimeout()}scheduleGc(){this.clearGcTimeout(),ts(this.gcTime)&&(this.#e=$r.setTimeout(()=>{this.optionalRemove()},this.gcTime))}updateGcTime(e){this.gcTime=Math.max(this.gcTime||0,e??(lo()?1/0:3e5))}clearGcTimeout(){this.#e!==void 0&&($r.clearTimeout(this.#e),this.#e=void 0)}};function ad(e){return{onFetch:(t,r)=>{let n=t.options,o=t.fetchOptions?.meta?.fetchMore?.direction,s=t.state.data?.pages||[],i=t.state.data?.pageParams||[],u={pages:[],pageParams:[]},c=0,l=async()=>{let d=!1,p=t,m=S=>{rd(S,()=>t.signal,()=>d=!0,p[na])},f=ss(t.options,t.fetchOptions),y=async(S,x,C)=>{if(d)return Promise.reject(t.signal.reason);if(x==null&&S.pages.length)return Promise.resolve(S);let I=(()=>{let h={client:t.client,queryKey:t.queryKey,pageParam:x,direction:C?"backward":"forward",meta:t.options.meta};return m(h),h})(),w=await f(I),{maxPages:A}=t.options,b=C?td:ed;return{pages:b(S.pages,w,A),pageParams:b(S.pageParams,x,A)}};if(o&&s.length){let S=o==="backward",x=S?wS:od,C={pages:s,pageParams:i};u=await y(C,x(n,C),S)}else{let S=e??s.length;do{let x=c===0?i[0]===void 0?n.initialPageParam:i[0]:od(n,u);if(c>0&&x==null)break;u=await y(u,x),c++}while(c<S)}return u};t.options.persister?t.fetchFn=()=>t.options.persister?.(l,{client:t.client,queryKey:t.queryKey,meta:t.options.meta,signal:t.signal},r):t.fetchFn=l}}}function od(e,{pages:t,pageParams:r}){let n=t.length-1;return t.length>0?e.getNextPageParam(t[n],t,r[n],r):void 0}function wS(e,{pages:t,pageParams:r}){return t.length>0?e.getPreviousPageParam?.(t[0],t,r[0],r):void 0}var ud=class extends ls{#e;#t;#r;#n;#a;#o;#s;#u;#c;constructor(e){super(),this.#c=!1,this.#u=e.defaultOptions,this.setOptions(e.options),this.observers=[],this.#a=e.client,this.#n=this.#a.getQueryCache(),this.queryKey=e.queryKey,this.queryHash=e.queryHash,this.#t=id(this.options),this.state=e.state??this.#t,this.scheduleGc()}get meta(){return this.options.meta}get queryType(){return this.#e}get promise(){return this.#o?.promise}setOptions(e){if(this.options={...this.#u,...e},e?._type&&(this.#e=e._type),this.updateGcTime(this.options.gcTime),this.state&&this.state.data===void 0){let t=id(this.options);t.data!==void 0&&(this.setState(sd(t.data,t.dataUpdatedAt)),this.#t=t)}}optionalRemove(){!this.observers.length&&this.state.fetchStatus==="idle"&&this.#n.remove(this)}setData(e,t){let r=ra(this.state.data,e,this.options);return this.#i({data:r,type:"success",dataUpdatedAt:t?.updatedAt,manual:t?.manual}),r}setState(e){this.#i({type:"setState",state:e})}cancel(e){let t=this.#o?.promise;return this.#o?.cancel(e),t?t.then(xt).catch(xt):Promise.resolve()}destroy(){super.destroy(),this.cancel({silent:!0})}get resetState(){return this.#t}reset(){this.destroy(),this.setState(this.resetState)}isActive(){return this.observers.some(e=>Ze(e.options.enabled,this)!==!1)}isDisabled(){return this.getObserversCount()>0?!this.isActive():this.options.queryFn===co||!this.isFetched()}isFetched(){return this.state.dataUpdateCount+this.state.errorUpdateCount>0}isStatic(){return this.state.data===void 0?!1:this.getObserversCount()>0?this.observers.some(e=>Ze(e.options.staleTime,this)==="static"):!1}isStale(){return this.getObserversCount()>0?this.observers.some(e=>e.getCurrentResult().isStale):this.state.data===void 0||this.state.isInvalidated}isStaleByTime(e=0){return this.state.data===void 0?!0:e==="static"?!1:this.state.isInvalidated?!0:!rs(this.state.dataUpdatedAt,e)}onFocus(){this.observers.find(e=>e.shouldFetchOnWindowFocus())?.refetch({cancelRefetch:!1}),this.#o?.continue()}onOnline(){this.observers.find(e=>e.shouldFetchOnReconnect())?.refetch({cancelRefetch:!1}),this.#o?.continue()}addObserver(e){this.observers.includes(e)||(this.observers.push(e),this.clearGcTimeout(),this.#n.notify({type:"observerAdded",query:this,observer:e}))}removeObserver(e){let t=this.observers.indexOf(e);t!==-1&&(this.observers.splice(t,1),this.observers.length||(this.#o&&(this.#c||this.state.fetchStatus==="paused"&&this.state.status==="pending"?this.#o.cancel({revert:!0}):this.#o.cancelRetry()),this.scheduleGc()),this.#n.notify({type:"observerRemoved",query:this,observer:e}))}getObserversCount(){return this.observers.length}invalidate(){this.state.isInvalidated||this.#i({type:"invalidate"})}async fetch(e,t){if(this.state.fetchStatus!=="idle"&&this.#o?.status()!=="rejected"){if(this.state.data!==void 0&&t?.cancelRefetch)this.cancel({silent:!0});else if(this.#o&&this.#s)return this.#o.continueRetry(),this.#s}if(e&&this.setOptions(e),!this.options.queryFn){let l=this.observers.find(d=>d.options.queryFn);l&&this.setOptions(l.options)}let r=new AbortController,n=l=>{Object.defineProperties(l,{[na]:{value:r.signal,enumerable:!0},signal:{enumerable:!0,get:()=>(this.#c=!0,r.signal)}})},o=()=>{let l=ss(this.options,t),p=(()=>{let m={client:this.#a,queryKey:this.queryKey,meta:this.meta};return n(m),m})();return this.#c=!1,this.options.persister?this.options.persister(l,p,this):l(p)},i=(()=>{let l={fetchOptions:t,options:this.options,queryKey:this.queryKey,client:this.#a,state:this.state,fetchFn:o};return n(l),l})();(this.#e==="infinite"?ad(this.options.pages):this.options.behavior)?.onFetch(i,this),this.#r=this.state,(this.state.fetchStatus==="idle"||this.state.fetchMeta!==i.fetchOptions?.meta)&&this.#i({type:"fetch",meta:i.fetchOptions?.meta});let u=this.#o=cs({initialPromise:t?.initialPromise,fn:i.fetchFn,onCancel:l=>{l instanceof us&&l.revert&&this.setState({...this.#r,fetchStatus:"idle"}),r.abort()},onFail:(l,d)=>{this.#i({type:"failed",failureCount:l,error:d})},onPause:()=>{this.#i({type:"pause"})},onContinue:()=>{this.#i({type:"continue"})},retry:i.options.retry,retryDelay:i.options.retryDelay,networkMode:i.options.networkMode,canRun:()=>!0}),c=(async()=>{try{let l=await u.promise;if(l===void 0)throw new Error(`${this.queryHash} data is undefined`);return this.setData(l),this.#n.config.onSuccess?.(l,this),this.#n.config.onSettled?.(l,this.state.error,this),l}catch(l){if(l instanceof us){if(l.silent){if(this.#o!==u&&this.#s)return this.#s;throw l}else if(l.revert){if(this.state.data===void 0)throw l;return this.state.data}}throw this.#i({type:"error",error:l}),this.#n.config.onError?.(l,this),this.#n.config.onSettled?.(this.state.data,l,this),l}finally{this.#o===u&&(this.#o=void 0,this.#s=void 0),this.scheduleGc()}})();return this.#s=c,u.start(),c}#i(e){let t=r=>{switch(e.type){case"failed":return{...r,fetchFailureCount:e.failureCount,fetchFailureReason:e.error};case"pause":return{...r,fetchStatus:"paused"};case"continue":return{...r,fetchStatus:"fetching"};case"fetch":return{...r,...$u(r.data,this.options),fetchMeta:e.meta??null};case"success":let n={...r,...sd(e.data,e.dataUpdatedAt),dataUpdateCount:r.dataUpdateCount+1,...!e.manual&&{fetchStatus:"idle",fetchFailureCount:0,fetchFailureReason:null}};return this.#r=e.manual?n:void 0,n;case"error":let o=e.error;return{...r,error:o,errorUpdateCount:r.errorUpdateCount+1,errorUpdatedAt:Date.now(),fetchFailureCount:r.fetchFailureCount+1,fetchFailureReason:o,fetchStatus:"idle",status:"error",isInvalidated:!0};case"invalidate":return{...r,isInvalidated:!0};case"setState":return{...r,...e.state}}};this.state=t(this.state),ot.batch(()=>{this.observers.slice().forEach(r=>{r.onQueryUpdate()}),this.#n.notify({query:this,type:"updated",action:e})})}};function $u(e,t){return{fetchFailureCount:0,fetchFailureReason:null,fetchStatus:Nu(t.networkMode)?"fetching":"paused",...e===void 0&&{error:null,status:"pending"}}}function sd(e,t){return{data:e,dataUpdatedAt:t??Date.now(),error:null,isInvalidated:!1,status:"success"}}function id(e){let t=typeof e.initialData=="function"?e.initialData():e.initialData,r=t!==void 0,n=r?typeof e.initialDataUpdatedAt=="function"?e.initialDataUpdatedAt():e.initialDataUpdatedAt:0;return{data:t,dataUpdateCount:0,dataUpdatedAt:r?n??Date.now():0,error:null,errorUpdateCount:0,errorUpdatedAt:0,fetchFailureCount:0,fetchFailureReason:null,fetchMeta:null,isInvalidated:!1,status:r?"success":"pending",fetchStatus:"idle"}}var Uu=class extends Qr{#e;#t=void 0;#r=void 0;#n=void 0;#a;#o;#s;#u;#c;#i;#p;#d;#l;#f=new Set;constructor(e,t){super(),this.options=t,this.#e=e,this.#s=null,this.bindMethods(),this.setOptions(t)}bindMethods(){this.refetch=this.refetch.bind(this)}onSubscribe(){this.listeners.size===1&&(this.#t.addObserver(this),cd(this.#t,this.options)?this.#m():this.updateResult(),this.#S())}onUnsubscribe(){this.hasListeners()||this.destroy()}shouldFetchOnReconnect(){return Qu(this.#t,this.options,this.options.refetchOnReconnect)}shouldFetchOnWindowFocus(){return Qu(this.#t,this.options,this.options.refetchOnWindowFocus)}destroy(){this.listeners=new Set,this.#I(),this.#C(),this.#t.removeObserver(this)}setOptions(e){let t=this.options,r=this.#t;if(this.options=this.#e.defaultQueryOptions(e),this.options.enabled!==void 0&&typeof this.options.enabled!="boolean"&&typeof this.options.enabled!="function"&&typeof Ze(this.options.enabled,this.#t)!="boolean")throw new Error("Expected enabled to be a boolean or a callback that returns a boolean");this.#w(),this.#t.setOptions(this.options),t._defaulted&&!as(this.options,t)&&this.#e.getQueryCache().notify({type:"observerOptionsUpdated",query:this.#t,observer:this});let n=this.hasListeners();n&&ld(this.#t,r,this.options,t)&&this.#m(),this.updateResult(),n&&(this.#t!==r||Ze(this.options.enabled,this.#t)!==Ze(t.enabled,this.#t)||Ze(this.options.staleTime,this.#t)!==Ze(t.staleTime,this.#t))&&this.#h();let o=this.#g();n&&(this.#t!==r||Ze(this.options.enabled,this.#t)!==Ze(t.enabled,this.#t)||o!==this.#l)&&this.#b(o)}getOptimisticResult(e){let t=this.#e.getQueryCache().build(this.#e,e),r=this.createResult(t,e);return as(this.getCurrentResult(),r)||(this.#n=r,this.#o=this.options,this.#a=this.#t.state),r}getCurrentResult(){return this.#n}trackResult(e,t){return new Proxy(e,{get:(r,n)=>(this.trackProp(n),t?.(n),Reflect.get(r,n))})}trackProp(e){this.#f.add(e)}getCurrentQuery(){return this.#t}refetch({...e}={}){return this.fetch({...e})}fetchOptimistic(e){let t=this.#e.defaultQueryOptions(e),r=this.#e.getQueryCache().build(this.#e,t),n=()=>{},o,s=new Promise(i=>{o=i,n=this.#e.getQueryCache().subscribe(u=>{u.type==="updated"&&u.query.queryHash===r.queryHash&&r.state.data!==void 0&&(n(),i(this.createResult(r,t)))})});return Promise.race([r.fetch(t).then(()=>{let i=this.createResult(r,t);return o?.(i),i}).finally(()=>{n()}),s])}fetch(e){return this.#m({...e,cancelRefetch:e.cancelRefetch??!0}).then(()=>(this.updateResult(),this.#n))}#m(e){this.#w();let t=this.#t.fetch(this.options,e);return e?.throwOnError||(t=t.catch(xt)),t}#y(e){return!lo()&&Ze(this.options.enabled,this.#t)!==!1&&ts(e)}#h(){this.#I();let e=Ze(this.options.staleTime,this.#t);if(this.#n.isStale||!this.#y(e))return;let t=rs(this.#n.dataUpdatedAt,e)+1;this.#p=$r.setTimeout(()=>{this.#n.isStale||this.updateResult()},t)}#g(){return Ze(this.options.refetchInterval,this.#t)??!1}#b(e){this.#C(),this.#l=e,!(this.#l===0||!this.#y(this.#l))&&(this.#d=$r.setInterval(()=>{(this.options.refetchIntervalInBackground||Xr.isFocused())&&this.#m()},this.#l))}#S(){this.#h(),this.#b(this.#g())}#I(){this.#p!==void 0&&($r.clearTimeout(this.#p),this.#p=void 0)}#C(){this.#d!==void 0&&($r.clearInterval(this.#d),this.#d=void 0)}createResult(e,t){let r=this.#t,n=this.options,o=this.#n,s=this.#a,i=this.#o,u=e!==r?e.state:this.#r,{state:c}=e,l={...c},d=!1,p;if(t._optimisticResults){let A=this.hasListeners(),b=!A&&cd(e,t),h=A&&ld(e,r,t,n);(b||h)&&(l={...l,...$u(c.data,e.options)}),t._optimisticResults==="isRestoring"&&(l.fetchStatus="idle")}let{error:m,errorUpdatedAt:f,status:y}=l;p=l.data;let S=!1;if(t.placeholderData!==void 0&&p===void 0&&y==="pending"){let A;o?.isPlaceholderData&&t.placeholderData===i?.placeholderData?(A=o.data,S=!0):A=typeof t.placeholderData=="function"?t.placeholderData(this.#i?.state.data,this.#i):t.placeholderData,A!==void 0&&(y="success",p=ra(o?.data,A,t),d=!0)}if(t.select&&p!==void 0&&!S)if(o&&p===s?.data&&t.select===this.#u)p=this.#c;else try{this.#u=t.select,p=t.select(p),p=ra(o?.data,p,t),this.#c=p,this.#s=null}catch(A){this.#s=A}else p===void 0&&(this.#s=null);this.#s&&(m=this.#s,p=this.#c,f=o?.error===m?o.errorUpdatedAt:Date.now(),y="error",d=!1);let x=l.fetchStatus==="fetching",C=y==="pending",_=y==="error",I=C&&x,w=p!==void 0;return{status:y,fetchStatus:l.fetchStatus,isPending:C,isSuccess:y==="success",isError:_,isInitialLoading:I,isLoading:I,data:p,dataUpdatedAt:l.dataUpdatedAt,error:m,errorUpdatedAt:f,failureCount:l.fetchFailureCount,failureReason:l.fetchFailureReason,errorUpdateCount:l.errorUpdateCount,isFetched:e.isFetched(),isFetchedAfterMount:l.dataUpdateCount>u.dataUpdateCount||l.errorUpdateCount>u.errorUpdateCount,isFetching:x,isRefetching:x&&!C,isLoadingError:_&&!w,isPaused:l.fetchStatus==="paused",isPlaceholderData:d,isRefetchError:_&&w,isStale:qu(e,t),refetch:this.refetch,isEnabled:Ze(t.enabled,e)!==!1}}updateResult(){let e=this.#n,t=this.createResult(this.#t,this.options);if(this.#a=this.#t.state,this.#o=this.options,this.#a.data!==void 0&&(this.#i=this.#t),as(t,e))return;this.#n=t;let n=(()=>{if(!e)return!0;let{notifyOnChangeProps:o}=this.options,s=typeof o=="function"?o():o;if(s==="all"||!s&&!this.#f.size||this.options.throwOnError&&this.#n.error!==e.error)return!0;for(let i of s??this.#f)if(this.#n[i]!==e[i])return!0;return!1})();ot.batch(()=>{n&&this.listeners.forEach(o=>{o(this.#n)}),this.#e.getQueryCache().notify({query:this.#t,type:"observerResultsUpdated"})})}#w(){let e=this.#e.getQueryCache().build(this.#e,this.options);if(e===this.#t)return;let t=this.#t;this.#t=e,this.#r=e.state,this.hasListeners()&&(t?.removeObserver(this),e.addObserver(this))}onQueryUpdate(){this.updateResult(),this.hasListeners()&&this.#S()}};function xS(e,t){return Ze(t.enabled,e)!==!1&&e.state.data===void 0&&!(e.state.status==="error"&&Ze(t.retryOnMount,e)===!1)}function cd(e,t){return xS(e,t)||e.state.data!==void 0&&Qu(e,t,t.refetchOnMount)}function Qu(e,t,r){if(Ze(t.enabled,e)!==!1&&Ze(t.staleTime,e)!=="static"){let n=Ze(r,e);return n==="always"||n!==!1&&qu(e,t)}return!1}function ld(e,t,r,n){return(e!==t||Ze(n.enabled,e)===!1)&&(!r.suspense||e.state.status!=="error")&&qu(e,r)}function qu(e,t){return Ze(t.enabled,e)!==!1&&e.isStaleByTime(Ze(t.staleTime,e))}var pd=class extends ls{#e;#t;#r;#n;constructor(e){super(),this.#e=e.client,this.mutationId=e.mutationId,this.#r=e.mutationCache,this.#t=[],this.state=e.state||vS(),this.setOptions(e.options),this.scheduleGc()}setOptions(e){this.options=e,this.updateGcTime(this.options.gcTime)}get meta(){return this.options.meta}addObserver(e){this.#t.includes(e)||(this.#t.push(e),this.clearGcTimeout(),this.#r.notify({type:"observerAdded",mutation:this,observer:e}))}removeObserver(e){this.#t=this.#t.filter(t=>t!==e),this.scheduleGc(),this.#r.notify({type:"observerRemoved",mutation:this,observer:e})}optionalRemove(){this.#t.length||(this.state.status==="pending"?this.scheduleGc():this.#r.remove(this))}continue(){return this.#n?.continue()??(this.state.status==="pending"?this.execute(this.state.variables):Promise.resolve())}async execute(e){let t=()=>{this.#a({type:"continue"})},r={client:this.#e,meta:this.options.meta,mutationKey:this.options.mutationKey},n=this.#n=cs({fn:()=>this.options.mutationFn?this.options.mutationFn(e,r):Promise.reject(new Error("No mutationFn found")),onFail:(i,u)=>{this.#a({type:"failed",failureCount:i,error:u})},onPause:()=>{this.#a({type:"pause"})},onContinue:t,retry:this.options.retry??0,retryDelay:this.options.retryDelay,networkMode:this.options.networkMode,canRun:()=>this.#r.canRun(this)}),o=this.state.status==="pending",s=!n.canStart();try{if(o)t();else{this.#a({type:"pending",variables:e,isPaused:s}),this.#r.config.onMutate&&await this.#r.config.onMutate(e,this,r);let u=await this.options.onMutate?.(e,r);u!==this.state.context&&this.#a({type:"pending",context:u,variables:e,isPaused:s})}this.state.isPaused&&n.canStart()&&t();let i=await n.start();return await this.#r.config.onSuccess?.(i,e,this.state.context,this,r),await this.options.onSuccess?.(i,e,this.state.context,r),await this.#r.config.onSettled?.(i,null,this.state.variables,this.state.context,this,r),await this.options.onSettled?.(i,null,e,this.state.context,r),this.#a({type:"success",data:i}),i}catch(i){try{await this.#r.config.onError?.(i,e,this.state.context,this,r)}catch(u){Promise.reject(u)}try{await this.options.onError?.(i,e,this.state.context,r)}catch(u){Promise.reject(u)}try{await this.#r.config.onSettled?.(void 0,i,this.state.variables,this.state.context,this,r)}catch(u){Promise.reject(u)}try{await this.options.onSettled?.(void 0,i,e,this.state.context,r)}catch(u){Promise.reject(u)}throw this.#a({type:"error",error:i}),i}finally{this.#n===n&&(this.#n=void 0),this.#r.runNext(this)}}#a(e){let t=r=>{switch(e.type){case"failed":return{...r,failureCount:e.failureCount,failureReason:e.error};case"pause":return{...r,isPaused:!0};case"continue":return{...r,isPaused:!1};case"pending":return{...r,context:e.context,data:void 0,failureCount:0,failureReason:null,error:null,isPaused:e.isPaused,status:"pending",variables:e.variables,submittedAt:Date.now()};case"success":return{...r,data:e.data,failureCount:0,failureReason:null,error:null,status:"success",isPaused:!1};case"error":return{...r,data:void 0,error:e.error,failureCount:r.failureCount+1,failureReason:e.error,isPaused:!1,status:"error"}}};this.state=t(this.state),ot.batch(()=>{this.#t.forEach(r=>{r.onMutationUpdate(e)}),this.#r.notify({mutation:this,type:"updated",action:e})})}};function vS(){return{context:void 0,data:void 0,error:null,failureCount:0,failureReason:null,isPaused:!1,status:"idle",variables:void 0,submittedAt:0}}var dd=class extends Qr{#e;#t;#r;constructor(e={}){super(),this.config=e,this.#e=new Set,this.#t=new Map,this.#r=0}build(e,t,r){let n=new pd({client:e,mutationCache:this,mutationId:++this.#r,options:e.defaultMutationOptions(t),state:r});return this.add(n),n}add(e){this.#e.add(e);let t=ps(e);if(typeof t=="string"){let r=this.#t.get(t);r?r.push(e):this.#t.set(t,[e])}this.notify({type:"added",mutation:e})}remove(e){if(this.#e.delete(e)){let t=ps(e);if(typeof t=="string"){let r=this.#t.get(t);if(r)if(r.length>1){let n=r.indexOf(e);n!==-1&&r.splice(n,1)}else r[0]===e&&this.#t.delete(t)}}this.notify({type:"removed",mutation:e})}canRun(e){let t=ps(e);if(typeof t=="string"){let r=this.#t.get(t)?.find(n=>n.state.status==="pending");return!r||r===e}else return!0}runNext(e){let t=ps(e);return typeof t=="string"?this.#t.get(t)?.find(r=>r!==e&&r.state.isPaused)?.continue()??Promise.resolve():Promise.resolve()}clear(){ot.batch(()=>{let e=this.getAll();this.#e.clear(),this.#t.clear(),e.forEach(t=>{this.notify({type:"removed",mutation:t})})})}getAll(){return Array.from(this.#e)}find(e){let t={exact:!0,...e};return this.getAll().find(r=>os(t,r))}findAll(e={}){return this.getAll().filter(t=>os(e,t))}notify(e){ot.batch(()=>{this.listeners.forEach(t=>{t(e)})})}resumePausedMutations(){let e=this.getAll().filter(t=>t.state.isPaused);return ot.batch(()=>Promise.all(e.map(t=>t.continue().catch(xt))))}};function ps(e){return e.options.scope?.id}var md=class extends Qr{#e;constructor(e={}){super(),this.config=e,this.#e=new Map}build(e,t,r){let n=t.queryKey,o=t.queryHash??ta(n,t),s=this.get(o);return s||(s=new ud({client:e,queryKey:n,queryHash:o,options:e.defaultQueryOptions(t),state:r,defaultOptions:e.getQueryDefaults(n)}),this.add(s)),s}add(e){this.#e.has(e.queryHash)||(this.#e.set(e.queryHash,e),this.notify({type:"added",query:e}))}remove(e){this.#e.get(e.queryHash)===e&&(e.destroy(),this.#e.delete(e.queryHash),this.notify({type:"removed",query:e}))}clear(){ot.batch(()=>{this.getAll().forEach(e=>{this.remove(e)})})}get(e){return this.#e.get(e)}getAll(){return[...this.#e.values()]}find(e){let t={exact:!0,...e};return this.getAll().find(r=>ns(t,r))}findAll(e={}){let t=this.getAll();return Object.keys(e).length>0?t.filter(r=>ns(e,r)):t}notify(e){ot.batch(()=>{this.listeners.forEach(t=>{t(e)})})}onFocus(){ot.batch(()=>{this.getAll().forEach(e=>{e.onFocus()})})}onOnline(){ot.batch(()=>{this.getAll().forEach(e=>{e.onOnline()})})}};var Bu=class{#e;#t;#r;#n;#a;#o;#s;#u;constructor(e={}){this.#e=e.queryCache||new md,this.#t=e.mutationCache||new dd,this.#r=e.defaultOptions||{},this.#n=new Map,this.#a=new Map,this.#o=0}mount(){this.#o++,this.#o===1&&(this.#s=Xr.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onFocus())}),this.#u=po.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onOnline())}))}unmount(){this.#o--,this.#o===0&&(this.#s?.(),this.#s=void 0,this.#u?.(),this.#u=void 0)}isFetching(e){return this.#e.findAll({...e,fetchStatus:"fetching"}).length}isMutating(e){return this.#t.findAll({...e,status:"pending"}).length}getQueryData(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state.data}ensureQueryData(e){let t=this.defaultQueryOptions(e),r=this.#e.build(this,t),n=r.state.data;return n===void 0?this.fetchQuery(e):(e.revalidateIfStale&&r.isStaleByTime(Ze(t.staleTime,r))&&this.prefetchQuery(t),Promise.resolve(n))}getQueriesData(e){return this.#e.findAll(e).map(({queryKey:t,state:r})=>[t,r.data])}setQueryData(e,t,r){let n=this.defaultQueryOptions({queryKey:e}),o=this.#e.get(n.queryHash)?.state.data,s=Zp(t,o);if(s!==void 0)return this.#e.build(this,n).setData(s,{...r,manual:!0})}setQueriesData(e,t,r){return ot.batch(()=>this.#e.findAll(e).map(({queryKey:n})=>[n,this.setQueryData(n,t,r)]))}getQueryState(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state}removeQueries(e){let t=this.#e;ot.batch(()=>{t.findAll(e).forEach(r=>{t.remove(r)})})}resetQueries(e,t){let r=this.#e;return ot.batch(()=>{let n=r.findAll(e),o=new Set(n);return n.forEach(s=>{s.reset()}),this.refetchQueries({type:"active",predicate:s=>o.has(s)},t)})}cancelQueries(e,t={}){let r={revert:!0,...t},n=ot.batch(()=>this.#e.findAll(e).map(o=>o.cancel(r)));return Promise.all(n).then(xt).catch(xt)}invalidateQueries(e,t={}){return ot.batch(()=>(this.#e.findAll(e).forEach(r=>{r.invalidate()}),e?.refetchType==="none"?Promise.resolve():this.refetchQueries({...e,type:e?.refetchType??e?.type??"active"},t)))}refetchQueries(e,t={}){let r={...t,cancelRefetch:t.cancelRefetch??!0},n=ot.batch(()=>this.#e.findAll(e).filter(o=>!o.isDisabled()&&!o.isStatic()).map(o=>{let s=o.fetch(void 0,r),i=o.state.fetchStatus==="paused";return(!r.throwOnError||i)&&(s=s.catch(xt)),i?Promise.resolve():s}));return Promise.all(n).then(xt)}async query(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let r=this.#e.build(this,t),n=r.isStaleByTime(Ze(t.staleTime,r))?await r.fetch(t):r.state.data,o=t.select;return o?o(n):n}fetchQuery(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let r=this.#e.build(this,t);return r.isStaleByTime(Ze(t.staleTime,r))?r.fetch(t):Promise.resolve(r.state.data)}prefetchQuery(e){return this.fetchQuery(e).then(xt).catch(xt)}infiniteQuery(e){return e._type="infinite",this.query(e)}fetchInfiniteQuery(e){return e._type="infinite",this.fetchQuery(e)}prefetchInfiniteQuery(e){return this.fetchInfiniteQuery(e).then(xt).catch(xt)}ensureInfiniteQueryData(e){return e._type="infinite",this.ensureQueryData(e)}resumePausedMutations(){return po.isOnline()?this.#t.resumePausedMutations():Promise.resolve()}getQueryCache(){return this.#e}getMutationCache(){return this.#t}getDefaultOptions(){return this.#r}setDefaultOptions(e){this.#r=e}setQueryDefaults(e,t){this.#n.set(Bn(e),{queryKey:e,defaultOptions:t})}getQueryDefaults(e){let t=[...this.#n.values()],r={};return t.forEach(n=>{Sn(e,n.queryKey)&&Object.assign(r,n.defaultOptions)}),r}setMutationDefaults(e,t){this.#a.set(Bn(e),{mutationKey:e,defaultOptions:t})}getMutationDefaults(e){let t=[...this.#a.values()],r={};return t.forEach(n=>{Sn(e,n.mutationKey)&&Object.assign(r,n.defaultOptions)}),r}defaultQueryOptions(e){if(e._defaulted)return e;let t={...this.#r.queries,...this.getQueryDefaults(e.queryKey),...e,_defaulted:!0};return t.queryHash||(t.queryHash=ta(t.queryKey,t)),t.refetchOnReconnect===void 0&&(t.refetchOnReconnect=t.networkMode!=="always"),t.throwOnError===void 0&&(t.throwOnError=!!t.suspense),!t.networkMode&&t.persister&&(t.networkMode="offlineFirst"),t.queryFn===co&&(t.enabled=!1),t}defaultMutationOptions(e){return e?._defaulted?e:{...this.#r.mutations,...e?.mutationKey&&this.getMutationDefaults(e.mutationKey),...e,_defaulted:!0}}clear(){this.#e.clear(),this.#t.clear()}};var fd=et(!1),yd=()=>Be(fd),U_=fd.Provider;function PS(){let e=!1;return{clearReset:()=>{e=!1},reset:()=>{e=!0},isReset:()=>e}}var _S=et(PS()),hd=()=>Be(_S);var gd=(e,t,r)=>{let n=r?.state.status==="error"&&typeof e.throwOnError=="function"?is(e.throwOnError,[r.state.error,r]):e.throwOnError;(e.suspense||n)&&(t.isReset()||(e.retryOnMount=!1))},bd=e=>{rt(()=>{e.clearReset()},[e])},Sd=({result:e,errorResetBoundary:t,throwOnError:r,query:n,suspense:o})=>e.isError&&!t.isReset()&&!e.isFetching&&n&&(o&&e.data===void 0||is(r,[e.error,n]));var Id=e=>{if(e.suspense){let r=o=>o==="static"?o:Math.max(o??1e3,1e3),n=e.staleTime;e.staleTime=typeof n=="function"?(...o)=>r(n(...o)):r(n),typeof e.gcTime=="number"&&(e.gcTime=Math.max(e.gcTime,1e3))}},Cd=(e,t)=>e?.suspense&&t.isPending,wd=(e,t,r)=>t.fetchOptimistic(e).catch(()=>{r.clearReset()});function xd(e,t){let r=t(),[{_instance:n},o]=Q({_instance:{_value:r,_getSnapshot:t}});return ce(()=>{n._value=r,n._getSnapshot=t,Gu(n)&&o({_instance:n})},[e,r,t]),rt(()=>(Gu(n)&&o({_instance:n}),e(()=>{Gu(n)&&o({_instance:n})})),[e]),r}function Gu(e){let t=e._getSnapshot,r=e._value;try{let n=t();return!Object.is(r,n)}catch{return!0}}function vd(e,t,r){let n=yd(),o=hd(),s=ea(r),i=s.defaultQueryOptions(e),u=s.getQueryCache().get(i.queryHash),c=e.subscribed!==!1;i._optimisticResults=n?"isRestoring":c?"optimistic":void 0,Id(i),gd(i,o,u),bd(o);let[l]=Q(()=>new t(s,i)),d=l.getOptimisticResult(i);rt(()=>{l.setOptions(i)},[i,l]);let p=!n&&c;if(xd(Zr(m=>{let f=p?l.subscribe(ot.batchCalls(m)):xt;return l.updateResult(),f},[l,p]),()=>l.getCurrentResult()),Cd(i,d))throw wd(i,l,o);if(Sd({result:d,errorResetBoundary:o,throwOnError:i.throwOnError,query:u,suspense:i.suspense}))throw d.error;return i.notifyOnChangeProps?d:l.trackResult(d)}function Wu(e,t){return vd(e,Uu,t)}var ds=new Map,Gn="ratebook.unsaved.";function mo(e){try{return ds.get(e)??localStorage.getItem(e)??""}catch{return""}}function Wn(e,t){try{t?localStorage.setItem(e,t):localStorage.removeItem(e),ds.delete(e)}catch{ds.set(e,t)}}function Hu(){let e=[...ds.keys()];try{e.push(...Object.keys(localStorage))}catch{}return e.filter(t=>t.startsWith(Gn))}function Pd(){for(let e of Hu())Wn(e,"")}var Ku="ratebook.key",_d="\\s*[!-~]*\\s*",In=()=>mo(Ku),Dd="ratebook:key";function Td(e){e.trim()||Pd(),Wn(Ku,e.trim()),dispatchEvent(new Event(Dd))}function ms(e){let t=new AbortController,r={signal:t.signal};return addEventListener(Dd,e,r),addEventListener("storage",({key:n})=>(n===Ku||n===null)&&e(),r),()=>t.abort()}async function Ad(e,t={}){let r=new Headers({"Content-Type":"application/json",Accept:"application/json"});In()&&r.set("Authorization",`Bearer ${In()}`);for(let[s,i]of Object.entries(t.headers??{}))r.set(s,i);let n={method:"POST",headers:r,body:JSON.stringify(e),signal:t.signal},o=await fetch("/graphql",n).catch(()=>{throw new Error("The server cannot be reached. Check that it is running, and your connection.")});return o.json().catch(()=>{throw new Error(`The server answered with HTTP status ${o.status}, and not in GraphQL.`)})}var Ed=e=>In()?`${e.charAt(0).toUpperCase()}${e.slice(1)}.`:"This server needs an API key.";var ct=e=>({scope:{},signal:e.signal}),Jr=(e,t)=>({...e,scope:{...e.scope,...t}}),ys=({scope:e,revision:t,refresh:r},n)=>({scope:e,signal:n,onRevision:async o=>o===t?void 0:r()}),Hn=et(void 0),Xt=()=>Be(Hn),fs={draft:["inDraft","id","ID"],asOf:["asOf","revision","Int"],changes:["withChanges","changes","CatalogChanges"],unchangedSince:["ifUnchangedSince","revision","Int"]};function Rd(e,t,r){let n=Object.keys(fs).filter(i=>r[i]!==void 0),o=n.map(i=>`$scope_${i}: ${fs[i][2]}`),s=n.map(i=>`@${fs[i][0]}(${fs[i][1]}: $scope_${i})`);return{query:e.replace(/(query|mutation) (\w+)(?:\(([^)]*)\))?\s*{/,(i,u,c,l)=>{let d=[l??[],o].flat().join(", "),p=u==="query"?" answeredFrom: catalogRevision ":"";return`${u} ${c}${d&&`(${d})`} ${s.join(" ")} {${p}`}),variables:{...t,...Object.fromEntries(n.map(i=>[`scope_${i}`,r[i]]))}}}var at=class e extends Error{constructor(r){super(r.map(n=>n.message).join(`
`));this.problems=r}problems;static of(r){return r instanceof e?r:new e([{message:r instanceof Error?r.message:String(r)}])}has(r){return this.problems.some(n=>n.extensions?.code===r)}},hs=({extensions:e})=>[void 0,"INTERNAL","LIMIT_EXCEEDED"].includes(e?.code);function gs(e){let[,t,r]=e.extensions?.field??[];return t==="lines"&&typeof r=="number"?r:void 0}var bs=new EventTarget;async function ju(e,t,{scope:r,signal:n,onRevision:o}){let{data:s,errors:i}=await Ad(Rd(e,t,r),{signal:n});return s?.answeredFrom!==void 0&&await o?.(s.answeredFrom),i&&new at(i).has("UNAUTHENTICATED")&&!n?.aborted&&bs.dispatchEvent(new CustomEvent("refused",{detail:i[0].message})),s||i?{data:s,errors:i}:{errors:[{message:"The server's answer was empty."}]}}async function k(e,t,r){let{data:n,errors:o=[]}=await ju(e.toString(),t,r);if(n&&o.length===0)return n;throw new at(o)}var DS=120,TS=5e3,Md=()=>new Bu({defaultOptions:{queries:{gcTime:0,retry:!1,networkMode:"always"}}});function oa(e,t){let[r,n]=Q(!1);return rt(()=>{n(!1);let o=e?setTimeout(()=>n(!0),TS):void 0;return()=>clearTimeout(o)},[e,t]),r&&e}function zu(e,t,r=!0){let[n,o]=Q(0),{data:s,error:i,isPending:u,isPlaceholderData:c,refetch:l}=Wu({queryKey:[e,n],queryFn:async({signal:p})=>({value:await t(p)}),placeholderData:r?Vu:void 0}),d=u||c;return{data:s?.value,failure:i?at.of(i):void 0,pending:d,slow:oa(d,n),retry:()=>o(p=>p+1),refetch:l}}function fe(e,t,r){let n=Xt(),{scope:o,revision:s,draftVersion:i}=n,u=JSON.stringify(t??null),c=ie(u);return zu([e,u,o,s,i],async l=>(u!==c.current&&await new Promise(d=>setTimeout(d,DS)),l.throwIfAborted(),c.current=u,r(ys(n,l))))}function Ke(e){return Date.parse(`${e.slice(0,19)}Z`)/1e3}function Ht(e){return new Date(e*1e3).toISOString().slice(0,e%60===0?16:19)}function Kn(e){return/^[12]\d{3}-\d\d-\d\dT\d\d:\d\d(:\d\d([+-]\d\d:\d\d|Z)?)?$/.test(e)&&!Number.isNaN(Ke(e))}var Ss=e=>e.length>19;function aa(e,t){return new Date(t).toLocaleString("sv-SE",{timeZone:e}).replace(" ","T")}var sa=e=>Math.floor(e/86400)*86400,ia=e=>(new Date(e*1e3).getUTCDay()+6)%7,Is=e=>sa(Ke(aa(e,Date.now()))),Oe=(e,t)=>`${e} ${t}${e===1?"":"s"}`;function Kt(e){return[[Math.floor(e/86400),"day"],[Math.floor(e%86400/3600),"hour"],[Math.floor(e%3600/60),"minute"],[e%60,"second"]].filter(([n])=>n>0).map(([n,o])=>Oe(n,o)).join(" ")||"0 days"}function Cs(e,{currency:t,groups:r="",at:n=""}){let o=t?.toUpperCase()||e.currency,s=e.currencies.find(d=>d.code===o),i=s?.code??e.currency,u=r.split(",").flatMap(d=>d.trim()||[]),c={currency:s?.code},l=i===o?[]:[`There are no prices in ${o}, so these are in ${i}.`];return e.staff?(u.length>0&&(c.customerGroups=u),Kn(n)?c.at=n:n&&l.push("The time of the order cannot be read, so these prices are for now.")):(u.length>0||n)&&l.push("The link's customer groups and time of the order need a sales or admin key."),{context:c,currency:i,format:e.formatIn(i),ignored:l}}var ua=et(void 0),ke=()=>Be(ua);function Tt(e,t,r){let{context:n,currency:o}=ke(),{data:s,...i}=fe(e,[t,n],async u=>({currency:o,prices:await r(n,u)}));return{...i,data:s?.currency===o?s.prices:void 0}}var H=class extends String{__apiType;value;__meta__;constructor(t,r){super(t),this.value=t,this.__meta__=r}toString(){return this.value}},FD=new H(`
    fragment DraftState on Draft {
  id
  name
  status
  publishAt
  failure
  version
}
    `,{fragmentName:"DraftState"}),LD=new H(`
    fragment SampleGroup on ProductGroup {
  id
  productType
  priceType
  priceRuleset {
    id
  }
  priceStructure {
    id
  }
  taxCategory {
    id
  }
  optionGroups {
    id
    shared
  }
}
    `,{fragmentName:"SampleGroup"}),VD=new H(`
    fragment Found on Finding {
  kind
  subjectId
  subjectName
  description
  itemId
  chargeLengths
  quantities
  from
  till
}
    `,{fragmentName:"Found"}),ND=new H(`
    fragment Changed on RecordChange {
  recordId
  kind
  name
  action
  problem
  pricedFields
  fields {
    path
    before
    after
  }
  prices {
    name
    detail
    oldPriceInCents
    newPriceInCents
    currency
  }
}
    `,{fragmentName:"Changed"}),$D=new H(`
    fragment RuleAmounts on PriceRuleValues {
  price {
    name
    value
    priceInCents
    adjustments {
      from
      till
      priceInCents
    }
  }
}
    `,{fragmentName:"RuleAmounts"}),QD=new H(`
    fragment Explained on ItemPrice {
  item {
    name
  }
  from
  till
  quantity
  chargeLabel
  priceEachInCents
  priceInCents
  explanation {
    description
    amountInCents
  }
  skippedRules {
    name
    description
  }
  stretches {
    from
    till
    length
    charged
  }
  priceRuleValues {
    ...RuleAmounts
  }
}
    fragment RuleAmounts on PriceRuleValues {
  price {
    name
    value
    priceInCents
    adjustments {
      from
      till
      priceInCents
    }
  }
}`,{fragmentName:"Explained"}),UD=new H(`
    fragment Saved on Quote {
  id
  number
  status
  customerName
  createdAt
  documentPath
  calculation {
    currency
    currencyDecimals
    totalInCents
  }
}
    `,{fragmentName:"Saved"}),qD=new H(`
    fragment Multiples on PriceStructure {
  tileStrategy
  hour
  day
  week
  month
  year
  priceTiles {
    id
    name
    quantity
    period
    multiplier
  }
}
    `,{fragmentName:"Multiples"}),BD=new H(`
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
    `,{fragmentName:"QuantityRow"}),GD=new H(`
    fragment MeasureCharges on MeasurePrice {
  name
  basis
  measures
  per
  freeUnitsPerDay
  roundUpTo
  minUnits
  tierScope
  tierMode
  tiers {
    upTo
    unitPriceInCents
    flatInCents
  }
}
    `,{fragmentName:"MeasureCharges"}),WD=new H(`
    fragment Choices on OptionGroup {
  id
  name
  shared
  minChoices
  maxChoices
  options {
    id
    name
    excludes
    requiresOneOf
    prices {
      ...QuantityRow
    }
    measurePrices {
      ...MeasureCharges
    }
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment MeasureCharges on MeasurePrice {
  name
  basis
  measures
  per
  freeUnitsPerDay
  roundUpTo
  minUnits
  tierScope
  tierMode
  tiers {
    upTo
    unitPriceInCents
    flatInCents
  }
}`,{fragmentName:"Choices"}),HD=new H(`
    fragment Scoped on LineScope {
  productGroupIds
  productTypes
}
    `,{fragmentName:"Scoped"}),KD=new H(`
    fragment Rounded on PriceRounding {
  stepInCents
  endingInCents
  direction
}
    `,{fragmentName:"Rounded"}),jD=new H(`
    fragment RateRow on Rate {
  quantity
  period
  extra
  priceInCents
}
    `,{fragmentName:"RateRow"}),zD=new H(`
    fragment Entry on PriceListEntry {
  id
  productId
  productGroupId
  minQuantity
  percentage
  basePriceInCents
  product {
    name
  }
  productGroup {
    name
  }
  rates {
    ...RateRow
  }
  quantityPrices {
    ...QuantityRow
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment RateRow on Rate {
  quantity
  period
  extra
  priceInCents
}`,{fragmentName:"Entry"}),YD=new H(`
    fragment Listed on Product {
  id
  name
  sku
  productGroup {
    name
  }
}
    `,{fragmentName:"Listed"}),ZD=new H(`
    fragment Placed on ImportProblem {
  file
  sheet
  row
  column
  path
  value
  message
}
    `,{fragmentName:"Placed"}),kd=new H(`
    query Drafts($page: Page!) {
  drafts(page: $page) {
    totalCount
    nodes {
      ...DraftState
      changes {
        totalCount
      }
    }
  }
}
    fragment DraftState on Draft {
  id
  name
  status
  publishAt
  failure
  version
}`),Od=new H(`
    query DraftToReview($id: ID!) {
  draft(id: $id) {
    ...DraftState
    changes {
      totalCount
    }
    conflicts {
      totalCount
      nodes {
        ...Changed
      }
    }
  }
}
    fragment DraftState on Draft {
  id
  name
  status
  publishAt
  failure
  version
}
fragment Changed on RecordChange {
  recordId
  kind
  name
  action
  problem
  pricedFields
  fields {
    path
    before
    after
  }
  prices {
    name
    detail
    oldPriceInCents
    newPriceInCents
    currency
  }
}`),Fd=new H(`
    query DraftChanges($id: ID!, $page: Page!) {
  draft(id: $id) {
    changes(page: $page) {
      totalCount
      nodes {
        ...Changed
      }
    }
  }
}
    fragment Changed on RecordChange {
  recordId
  kind
  name
  action
  problem
  pricedFields
  fields {
    path
    before
    after
  }
  prices {
    name
    detail
    oldPriceInCents
    newPriceInCents
    currency
  }
}`),Ld=new H(`
    query DraftEffects($id: ID!) {
  draft(id: $id) {
    newFindings {
      ...Found
    }
    quoteEffects {
      liveTotalInCents
      draftTotalInCents
      problem
      quote {
        number
        customerName
        calculation {
          currency
        }
      }
    }
  }
}
    fragment Found on Finding {
  kind
  subjectId
  subjectName
  description
  itemId
  chargeLengths
  quantities
  from
  till
}`),Vd=new H(`
    mutation PublishDraft($id: ID!, $at: DateTime, $overwrite: Boolean!) {
  publishDraft(id: $id, at: $at, overwrite: $overwrite) {
    status
    revision {
      number
    }
  }
}
    `),Nd=new H(`
    mutation UnscheduleDraft($id: ID!) {
  unscheduleDraft(id: $id) {
    id
  }
}
    `),$d=new H(`
    mutation DiscardDraft($id: ID!) {
  discardDraft(id: $id) {
    id
  }
}
    `),Qd=new H(`
    mutation DropFromDraft($id: ID!, $recordId: ID!) {
  dropFromDraft(id: $id, recordId: $recordId) {
    id
  }
}
    `),Ud=new H(`
    query BlockedDrafts {
  scheduled: drafts(status: SCHEDULED, page: {size: 3}) {
    nodes {
      id
      name
      conflicts(page: {size: 1}) {
        totalCount
      }
    }
  }
  failed: drafts(status: FAILED, page: {size: 3}) {
    nodes {
      id
      name
    }
  }
}
    `),qd=new H(`
    mutation ChangeCatalog($changes: CatalogChanges!) {
  changeCatalog(changes: $changes) {
    revision {
      number
    }
    warnings
  }
}
    `),ws=new H(`
    query CheckChanges {
  role
}
    `),Bd=new H(`
    query SampleItems($id: ID!, $ofGroup: IDFilter) {
  product(id: $id) {
    id
    productGroup {
      ...SampleGroup
    }
  }
  products(filter: {productGroupId: $ofGroup}, page: {size: 100}) {
    nodes {
      id
      productGroup {
        ...SampleGroup
      }
    }
  }
}
    fragment SampleGroup on ProductGroup {
  id
  productType
  priceType
  priceRuleset {
    id
  }
  priceStructure {
    id
  }
  taxCategory {
    id
  }
  optionGroups {
    id
    shared
  }
}`),Gd=new H(`
    query RecordNames($ids: [ID!]!) {
  recordNames(ids: $ids) {
    id
    kind
    name
    ownerId
  }
}
    `),Wd=new H(`
    query ListProducts($search: String!, $archived: Boolean!, $page: Page!) {
  list: products(filter: {search: $search, archived: $archived}, page: $page) {
    totalCount
    nodes {
      id
      name
      sku
      productGroup {
        name
      }
    }
  }
}
    `),Hd=new H(`
    query ListGroups($search: String!, $archived: Boolean!, $page: Page!) {
  list: productGroups(filter: {search: $search, archived: $archived}, page: $page) {
    totalCount
    nodes {
      id
      name
      showInStore
    }
  }
}
    `),Kd=new H(`
    query ListBundles($search: String!, $archived: Boolean!, $page: Page!) {
  list: bundles(filter: {search: $search, archived: $archived}, page: $page) {
    totalCount
    nodes {
      id
      name
      bundleItems {
        id
      }
    }
  }
}
    `),jd=new H(`
    query ListRulesets($search: String!, $archived: Boolean!, $page: Page!) {
  list: priceRulesets(
    filter: {name: {match: $search}, archived: $archived}
    page: $page
  ) {
    totalCount
    nodes {
      id
      name
      priceRules {
        id
      }
    }
  }
}
    `),zd=new H(`
    query ListStructures($search: String!, $archived: Boolean!, $page: Page!) {
  list: priceStructures(
    filter: {name: {match: $search}, archived: $archived, priceStructureType: REUSABLE}
    page: $page
  ) {
    totalCount
    nodes {
      id
      name
      priceTiles {
        name
      }
    }
  }
}
    `),Yd=new H(`
    query ListPriceLists($search: String!, $archived: Boolean!, $page: Page!) {
  list: priceLists(
    filter: {name: {match: $search}, archived: $archived}
    page: $page
  ) {
    totalCount
    nodes {
      id
      name
      customerGroups
      currency
      validFrom
      validTill
    }
  }
}
    `),Zd=new H(`
    query ListCoupons($search: String!, $archived: Boolean!, $page: Page!) {
  list: coupons(
    filter: {code: {match: $search}, archived: $archived}
    page: $page
  ) {
    totalCount
    nodes {
      id
      name: code
      percentage
      amountInCents
      validFrom
      validTill
      redemptions
    }
  }
}
    `),Xd=new H(`
    query ListPromotions($search: String!, $archived: Boolean!, $page: Page!) {
  list: promotions(
    filter: {name: {match: $search}, archived: $archived}
    page: $page
  ) {
    totalCount
    nodes {
      id
      name
      percentage
      amountInCents
      validFrom
      validTill
    }
  }
}
    `),Jd=new H(`
    query ListFees($archived: Boolean!) {
  fees(archived: $archived) {
    id
    name
    mode
  }
}
    `),em=new H(`
    query ListTaxCategories {
  taxCategories {
    id
    name
    taxRates {
      name
      percentage
    }
  }
}
    `),Yu=new H(`
    query ListSharedOptions {
  sharedOptionGroups {
    id
    name
    options {
      id
      name
    }
  }
}
    `),tm=new H(`
    query Findings {
  catalogFindings {
    ...Found
  }
}
    fragment Found on Finding {
  kind
  subjectId
  subjectName
  description
  itemId
  chargeLengths
  quantities
  from
  till
}`),rm=new H(`
    query ListAudience($id: ID!) {
  priceList(id: $id) {
    id
    customerGroups
    currency
    validFrom
    validTill
  }
}
    `),nm=new H(`
    query GridShape($search: String!, $list: ID!) {
  priceGrid(filter: {search: $search}) {
    totalCount
    columns
  }
  record: priceList(id: $list) {
    id
    name
    currency
    customerGroups
    validFrom
  }
}
    `),xs=new H(`
    query GridRows($search: String!, $columns: [String!]!, $list: ID, $page: Page!) {
  priceGrid(filter: {search: $search}) {
    rows(columns: $columns, priceListId: $list, page: $page) {
      product {
        id
        name
        sku
        productGroup {
          id
          priceType
        }
      }
      way
      listPercentage
      cells {
        amountInCents
        editable
      }
      listCells {
        amountInCents
        editable
      }
    }
  }
}
    `),vs=new H(`
    query ProductCells($id: ID!, $columns: [String!]!, $list: ID) {
  priceGrid(filter: {id: {eq: $id}}) {
    rows(columns: $columns, priceListId: $list) {
      cells {
        amountInCents
      }
      listCells {
        amountInCents
      }
    }
  }
}
    `),om=new H(`
    query AdjustedAmounts($amounts: [Cents!]!, $percentage: Decimal!, $rounding: PriceRoundingInput) {
  adjustedAmounts(
    amountsInCents: $amounts
    percentage: $percentage
    rounding: $rounding
  )
}
    `),am=new H(`
    mutation AdjustPrices($input: AdjustPricesInput!) {
  adjustPrices(input: $input) {
    productCount
    revision {
      number
    }
  }
}
    `),sm=new H(`
    query Revisions($recordIds: [ID!], $page: Page!) {
  revisions(recordIds: $recordIds, page: $page) {
    totalCount
    nodes {
      number
      createdAt
      author
      summary
      first: changes(page: {size: 3}) {
        totalCount
        nodes {
          name
        }
      }
    }
  }
}
    `),im=new H(`
    query RevisionChanges($number: Int!, $recordIds: [ID!], $page: Page!) {
  revision(number: $number) {
    changes(recordIds: $recordIds, page: $page) {
      totalCount
      nodes {
        ...Changed
      }
    }
  }
}
    fragment Changed on RecordChange {
  recordId
  kind
  name
  action
  problem
  pricedFields
  fields {
    path
    before
    after
  }
  prices {
    name
    detail
    oldPriceInCents
    newPriceInCents
    currency
  }
}`),um=new H(`
    query Item($id: ID!) {
  product(id: $id) {
    id
    name
    sku
    basePriceInCents
    quantityPrices {
      startQty
    }
    rates {
      quantity
      period
      extra
      priceInCents
    }
    seasonPrices {
      priceRuleId
      basePriceInCents
    }
    measurePrices {
      basis
      measures
      tierScope
      tiers {
        upTo
      }
    }
    productGroup {
      name
      measures {
        name
        unit
        min
        max
        step
        defaultValue
      }
      betweenRuns
      productType
      priceType
      pricePeriod
      chargeStep
      rateStrategy
      priceRuleset {
        archived
        priceRules {
          id
          name
          seasonal
        }
      }
      priceStructure {
        name
        priceTiles {
          name
          length
        }
      }
      optionGroups {
        id
        name
        minChoices
        maxChoices
        options {
          id
          name
        }
      }
    }
  }
  bundle(id: $id) {
    id
    name
    bundleItems {
      id
    }
  }
}
    `),cm=new H(`
    query ItemPrice($id: ID!, $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  itemPrices(
    itemIds: [$id]
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    nodes {
      ...Explained
    }
  }
}
    fragment Explained on ItemPrice {
  item {
    name
  }
  from
  till
  quantity
  chargeLabel
  priceEachInCents
  priceInCents
  explanation {
    description
    amountInCents
  }
  skippedRules {
    name
    description
  }
  stretches {
    from
    till
    length
    charged
  }
  priceRuleValues {
    ...RuleAmounts
  }
}
fragment RuleAmounts on PriceRuleValues {
  price {
    name
    value
    priceInCents
    adjustments {
      from
      till
      priceInCents
    }
  }
}`),lm=new H(`
    query BundleParts($id: ID!, $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  bundleBreakdown(
    bundleId: $id
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    items {
      ...Explained
      priceList {
        name
      }
    }
  }
}
    fragment Explained on ItemPrice {
  item {
    name
  }
  from
  till
  quantity
  chargeLabel
  priceEachInCents
  priceInCents
  explanation {
    description
    amountInCents
  }
  skippedRules {
    name
    description
  }
  stretches {
    from
    till
    length
    charged
  }
  priceRuleValues {
    ...RuleAmounts
  }
}
fragment RuleAmounts on PriceRuleValues {
  price {
    name
    value
    priceInCents
    adjustments {
      from
      till
      priceInCents
    }
  }
}`),pm=new H(`
    query ProductPrice($id: ID!, $quantity: Int!, $optionIds: [ID!], $measures: [MeasureValueInput!], $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  configurator(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    reason
    price {
      priceInCents
      regularPriceInCents
      priceList {
        name
      }
      measures {
        name
        unit
        value
      }
      explanation {
        description
        amountInCents
      }
    }
  }
}
    `),dm=new H(`
    query LinePrice($input: QuoteInput!) {
  calculateQuote(input: $input) {
    lines {
      chargeLabel
      priceRuleValues {
        ...RuleAmounts
      }
      children {
        name
        priceList {
          name
        }
        priceRuleValues {
          ...RuleAmounts
        }
      }
    }
  }
}
    fragment RuleAmounts on PriceRuleValues {
  price {
    name
    value
    priceInCents
    adjustments {
      from
      till
      priceInCents
    }
  }
}`),mm=new H(`
    query ProductSkippedLists($id: ID!, $quantity: Int!, $optionIds: [ID!], $measures: [MeasureValueInput!], $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  configuredPrice(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    skippedPriceLists {
      name
      description
    }
  }
}
    `),fm=new H(`
    query BundleSkippedLists($id: ID!, $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  bundleBreakdown(
    bundleId: $id
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    items {
      skippedPriceLists {
        name
        description
      }
    }
  }
}
    `),Ps=new H(`
    query QuantityTotal($id: ID!, $quantity: Int!, $optionIds: [ID!], $measures: [MeasureValueInput!], $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  configuredPrice(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    quantity
    basePriceInCents
    priceInCents
    priceList {
      name
    }
  }
}
    `),fo=new H(`
    query Offers($id: ID!, $quantity: Int, $optionIds: [ID!], $measures: [MeasureValueInput!], $from: DateTime, $till: DateTime, $chargeLength: Int, $context: PriceContext) {
  configurator(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    from: $from
    till: $till
    chargeLength: $chargeLength
    context: $context
  ) {
    reason
    suggestedOptionIds
    price {
      measureCharges {
        units
      }
    }
    runSizes {
      quantity
      endQuantity
      priceInCents
      reason
    }
    optionGroups {
      options {
        option {
          id
        }
        available
        reason
        priceInCents
      }
    }
  }
}
    `),ym=new H(`
    query OrderPrices($id: ID!, $quantity: Int!, $optionIds: [ID!], $measures: [MeasureValueInput!], $periods: [OrderPeriod!]!, $context: PriceContext) {
  orderPrices(
    itemId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    periods: $periods
    context: $context
  ) {
    from
    till
    length
    priceInCents
    regularPriceInCents
    reason
    priceLists {
      name
    }
  }
}
    `),_s=new H(`
    query CalculateQuote($input: QuoteInput!) {
  calculateQuote(input: $input) {
    taxMode
    subtotalInCents
    promotion {
      name
    }
    promotionInCents
    missedPromotions {
      name
      missingInCents
      missingQuantity
    }
    fees {
      name
      explanation {
        description
      }
      priceInCents
    }
    instalments {
      name
      amountInCents
      dueAt
    }
    discountInCents
    couponCode
    couponInCents
    netInCents
    totalInCents
    depositInCents
    payableInCents
    taxValues {
      name
      percentage
      taxInCents
    }
    lines {
      name
      quantity
      chargeLabel
      priceInCents
      priceList {
        name
      }
      measures {
        name
        unit
        value
      }
      measureCharges {
        name
        priceInCents
      }
      options {
        name
        priceInCents
      }
      children {
        name
        quantity
        priceList {
          name
        }
      }
    }
  }
}
    `),hm=new H(`
    query SavedQuotes {
  quotes(page: {size: 10}) {
    nodes {
      ...Saved
    }
  }
}
    fragment Saved on Quote {
  id
  number
  status
  customerName
  createdAt
  documentPath
  calculation {
    currency
    currencyDecimals
    totalInCents
  }
}`),gm=new H(`
    query SavedQuote($id: ID!) {
  quote(id: $id) {
    ...Saved
  }
}
    fragment Saved on Quote {
  id
  number
  status
  customerName
  createdAt
  documentPath
  calculation {
    currency
    currencyDecimals
    totalInCents
  }
}`),bm=new H(`
    mutation SaveQuote($input: QuoteInput!, $idempotencyKey: String!) {
  createQuote(input: $input, idempotencyKey: $idempotencyKey) {
    id
  }
}
    `),Sm=new H(`
    query ProductToEdit($id: ID!) {
  record: product(id: $id) {
    name
    sku
    archived
    basePriceInCents
    depositInCents
    productGroup {
      id
    }
    rates {
      ...RateRow
    }
    quantityPrices {
      ...QuantityRow
    }
    seasonPrices {
      priceRuleId
      basePriceInCents
    }
    measurePrices {
      ...MeasureCharges
    }
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment RateRow on Rate {
  quantity
  period
  extra
  priceInCents
}
fragment MeasureCharges on MeasurePrice {
  name
  basis
  measures
  per
  freeUnitsPerDay
  roundUpTo
  minUnits
  tierScope
  tierMode
  tiers {
    upTo
    unitPriceInCents
    flatInCents
  }
}`),Im=new H(`
    query GroupToEdit($id: ID!) {
  record: productGroup(id: $id) {
    name
    archived
    productType
    priceType
    pricePeriod
    minChargeLength
    chargeStep
    rateStrategy
    betweenRuns
    discountable
    taxable
    showInStore
    priceRuleset {
      id
    }
    taxCategory {
      id
    }
    priceStructure {
      id
      ...Multiples
    }
    measures {
      name
      unit
      min
      max
      step
      defaultValue
    }
    optionGroups {
      ...Choices
    }
  }
  products(filter: {productGroupId: {eq: $id}}) {
    totalCount
    nodes {
      id
      name
    }
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment MeasureCharges on MeasurePrice {
  name
  basis
  measures
  per
  freeUnitsPerDay
  roundUpTo
  minUnits
  tierScope
  tierMode
  tiers {
    upTo
    unitPriceInCents
    flatInCents
  }
}
fragment Multiples on PriceStructure {
  tileStrategy
  hour
  day
  week
  month
  year
  priceTiles {
    id
    name
    quantity
    period
    multiplier
  }
}
fragment Choices on OptionGroup {
  id
  name
  shared
  minChoices
  maxChoices
  options {
    id
    name
    excludes
    requiresOneOf
    prices {
      ...QuantityRow
    }
    measurePrices {
      ...MeasureCharges
    }
  }
}`),Cm=new H(`
    query TableColumns($id: ID!) {
  priceGrid(filter: {id: {eq: $id}}) {
    columns
  }
}
    `),wm=new H(`
    mutation ConvertToRateCard($id: ID!) {
  convertToRateCard(productGroupId: $id) {
    revision {
      number
    }
    warnings
  }
}
    `),xm=new H(`
    query SeasonsOfRuleset($id: ID!) {
  record: priceRuleset(id: $id) {
    priceRules {
      id
      name
      seasonal
    }
  }
}
    `),vm=new H(`
    query RulesetToEdit($id: ID!) {
  record: priceRuleset(id: $id) {
    name
    description
    archived
    archivedRules: priceRules(archived: true) {
      id
      name
    }
    priceRules {
      id
      name
      ruleType
      matchStrategy
      value
      stacked
      amountInCents
      from
      till
      repeatsYearly
      fromDay
      fromTime
      tillDay
      tillTime
      charge
      time
      appliesWhen
      minDuration
      maxDuration
      minLeadTime
      maxLeadTime
      period
      length
      chargeAtMost
      exclusive
      seasonal
    }
  }
}
    `),Pm=new H(`
    query StructureToEdit($id: ID!) {
  record: priceStructure(id: $id) {
    name
    archived
    ...Multiples
  }
}
    fragment Multiples on PriceStructure {
  tileStrategy
  hour
  day
  week
  month
  year
  priceTiles {
    id
    name
    quantity
    period
    multiplier
  }
}`),_m=new H(`
    query OptionGroupToEdit($id: ID!) {
  record: optionGroup(id: $id) {
    ...Choices
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment MeasureCharges on MeasurePrice {
  name
  basis
  measures
  per
  freeUnitsPerDay
  roundUpTo
  minUnits
  tierScope
  tierMode
  tiers {
    upTo
    unitPriceInCents
    flatInCents
  }
}
fragment Choices on OptionGroup {
  id
  name
  shared
  minChoices
  maxChoices
  options {
    id
    name
    excludes
    requiresOneOf
    prices {
      ...QuantityRow
    }
    measurePrices {
      ...MeasureCharges
    }
  }
}`),Dm=new H(`
    query BundleToEdit($id: ID!) {
  record: bundle(id: $id) {
    name
    archived
    showInStore
    bundleItems {
      id
      quantity
      discountPercentage
      product {
        id
      }
      productGroup {
        id
      }
    }
  }
}
    `),Ds=new H(`
    query PriceListToEdit($id: ID!) {
  record: priceList(id: $id) {
    name
    archived
    priority
    customerGroups
    currency
    validFrom
    validTill
    percentage
    rounding {
      ...Rounded
    }
  }
}
    fragment Rounded on PriceRounding {
  stepInCents
  endingInCents
  direction
}`),Zu=new H(`
    query Entries($id: ID!, $page: Page!) {
  record: priceList(id: $id) {
    entries(page: $page) {
      totalCount
      nodes {
        ...Entry
      }
    }
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment RateRow on Rate {
  quantity
  period
  extra
  priceInCents
}
fragment Entry on PriceListEntry {
  id
  productId
  productGroupId
  minQuantity
  percentage
  basePriceInCents
  product {
    name
  }
  productGroup {
    name
  }
  rates {
    ...RateRow
  }
  quantityPrices {
    ...QuantityRow
  }
}`),Tm=new H(`
    query EntryToEdit($id: ID!) {
  record: priceListEntry(id: $id) {
    ...Entry
  }
}
    fragment QuantityRow on QuantityPrice {
  productId
  startQty
  endQty
  priceInCents
  pricePerQtyInCents
  qty
  percentage
  ofTotal
}
fragment RateRow on Rate {
  quantity
  period
  extra
  priceInCents
}
fragment Entry on PriceListEntry {
  id
  productId
  productGroupId
  minQuantity
  percentage
  basePriceInCents
  product {
    name
  }
  productGroup {
    name
  }
  rates {
    ...RateRow
  }
  quantityPrices {
    ...QuantityRow
  }
}`),Am=new H(`
    query FeeToEdit($id: ID!) {
  record: fee(id: $id) {
    name
    archived
    mode
    beforeDiscounts
    amountInCents
    perPieceInCents
    percentage
    atLeastInCents
    atMostInCents
    waivedFromInCents
    topUpToInCents
    taxable
    taxCategoryId
    taxFollowsLines
    scope {
      ...Scoped
    }
  }
}
    fragment Scoped on LineScope {
  productGroupIds
  productTypes
}`),Em=new H(`
    query PromotionToEdit($id: ID!) {
  record: promotion(id: $id) {
    name
    archived
    percentage
    amountInCents
    minimumInCents
    minQuantity
    customerGroups
    validFrom
    validTill
    scope {
      ...Scoped
    }
  }
}
    fragment Scoped on LineScope {
  productGroupIds
  productTypes
}`),Rm=new H(`
    query CouponToEdit($id: ID!) {
  record: coupon(id: $id) {
    name: code
    code
    archived
    percentage
    amountInCents
    minimumInCents
    maxRedemptions
    validFrom
    validTill
    scope {
      ...Scoped
    }
  }
}
    fragment Scoped on LineScope {
  productGroupIds
  productTypes
}`),Mm=new H(`
    query TaxToEdit {
  taxCategories {
    id
    name
    taxRates {
      name
      percentage
      compound
    }
    regionalRates {
      region
      taxRates {
        name
        percentage
        compound
      }
    }
  }
}
    `),km=new H(`
    query SettingsToEdit {
  settings {
    sellerName
    sellerAddress
    quoteTerms
    currency
    timeZone
    locale
    taxMode
    defaultTaxCategory {
      id
    }
    currencies {
      code
      exchangeRate
      rounding {
        ...Rounded
      }
    }
    instalments {
      name
      percentage
      amountInCents
      daysBeforePickup
    }
  }
}
    fragment Rounded on PriceRounding {
  stepInCents
  endingInCents
  direction
}`),Om=new H(`
    query GroupsNamed($name: String!) {
  productGroups(filter: {name: {eq: $name}}, page: {size: 2}) {
    nodes {
      id
    }
  }
}
    `),Xu=new H(`
    query Catalog {
  role
  catalogRevision
  knownCurrencies {
    code
    decimals
  }
  settings {
    id
    sellerName
    currency
    currencyDecimals
    timeZone
    locale
    taxMode
    currencies {
      code
      decimals
    }
  }
}
    `),Ts=new H(`
    query DraftStanding($id: ID!) {
  draft(id: $id) {
    id
    name
    status
    publishAt
    version
  }
}
    `),Fm=new H(`
    query RevisionTime($number: Int!) {
  revision(number: $number) {
    createdAt
  }
}
    `),Lm=new H(`
    query ProductCount {
  products {
    totalCount
  }
}
    `),Vm=new H(`
    mutation UndoRevision($number: Int!) {
  undoRevision(number: $number) {
    number
  }
}
    `),Nm=new H(`
    mutation CreateDraft($name: String!) {
  createDraft(input: {name: $name}) {
    id
  }
}
    `),As=new H(`
    query UnfinishedDrafts {
  open: drafts(status: OPEN, page: {size: 100}) {
    nodes {
      id
      name
    }
  }
  scheduled: drafts(status: SCHEDULED, page: {size: 100}) {
    nodes {
      id
      name
    }
  }
  failed: drafts(status: FAILED, page: {size: 100}) {
    nodes {
      id
      name
    }
  }
}
    `),$m=new H(`
    query Search($text: String!) {
  bySku: products(filter: {sku: {eq: $text}}) {
    nodes {
      ...Listed
    }
  }
  byWords: products(
    filter: {search: $text}
    sort: [{field: NAME}]
    page: {size: 50}
  ) {
    totalCount
    nodes {
      ...Listed
    }
  }
  bundles(filter: {search: $text}, sort: [{field: NAME}], page: {size: 20}) {
    totalCount
    nodes {
      id
      name
    }
  }
}
    fragment Listed on Product {
  id
  name
  sku
  productGroup {
    name
  }
}`),Ju=new H(`
    mutation Import($input: ImportInput!) {
  importCatalog(input: $input) {
    applied
    revision {
      number
    }
    columns {
      file
      sheet
      header
      meaning
      example
    }
    changes {
      action
      kind
      name
      sku
      detail
      oldPriceInCents
      newPriceInCents
      currency
    }
    warnings {
      ...Placed
    }
    errors {
      ...Placed
    }
  }
}
    fragment Placed on ImportProblem {
  file
  sheet
  row
  column
  path
  value
  message
}`),Qm=new H(`
    query Export($format: ExportFormat!, $list: ID) {
  exportCatalog(format: $format, priceListId: $list) {
    contentBase64
    warnings
  }
}
    `),ec=new H(`
    query Webhooks {
  webhooks {
    id
    url
    eventTypes
    failed: deliveries(status: FAILED) {
      totalCount
    }
  }
}
    `),Um=new H(`
    query Deliveries($page: Page!, $status: WebhookDeliveryStatus) {
  webhooks {
    id
    deliveries(status: $status, page: $page) {
      totalCount
      nodes {
        status
        attempts
        error
        nextAttemptAt
        event {
          id
          type
          createdAt
        }
      }
    }
  }
}
    `),qm=new H(`
    mutation CreateWebhook($input: WebhookInput!) {
  createWebhook(input: $input) {
    secret
  }
}
    `),tc=new H(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id)
}
    `),Bm=new H(`
    mutation Redeliver($webhookId: ID!, $eventId: ID!) {
  redeliver(webhookId: $webhookId, eventId: $eventId) {
    status
  }
}
    `);var AS=["price","plot","quantity","calendar","findings","quote","start","grid","catalog","edit","webhooks","upload","drafts","review","history"],ES=["kind","id","of","new","item","from","till","length","quantity","options","span","rules","bare","case","fill","year","saved","currency","groups","at","q","list","archived","page","draft","asOf"],ca=e=>`measure.${e}`,Rs=e=>Object.keys(e).flatMap(t=>/^measure\.(.*)/s.exec(t)?.[1]??[]),Cn=(e=[])=>Object.fromEntries(e.map(({name:t,value:r})=>[ca(t),r])),Gm=e=>[...ES,...e.filter(t=>t.startsWith("measure."))];function Es(){let[e,t]=location.hash.split("?"),r=new URLSearchParams(t),n=Gm([...r.keys()]).filter(i=>r.has(i)),o=AS.find(i=>e===`#/${i}`)??"price",s=Object.fromEntries(n.map(i=>[i,r.get(i)]));return Hm.includes(o)||delete s.asOf,{view:o,params:s}}var Wm={currency:void 0,groups:void 0,at:void 0},Hm=["price","plot","quantity","calendar"];function J(e,t={}){let{currency:r,groups:n,at:o,draft:s,asOf:i}=Es().params,u={currency:r,groups:n,at:o,draft:s,asOf:Hm.includes(e)&&t.item?i:void 0,...t},c=Gm(Object.keys(u)).flatMap(d=>u[d]===void 0?[]:[[d,u[d]]]),l=new URLSearchParams(c).toString().replaceAll("%3A",":").replaceAll("%2C",",");return l?`#/${e}?${l}`:`#/${e}`}function rc(e){let{view:t,params:r}=Es();return J(t,{...r,...e})}function De(e){history.replaceState(null,"",rc(e)),dispatchEvent(new Event("hashchange"))}function Ms(){let[e,t]=Q(Es);return ce(()=>{let r=()=>t(Es());return addEventListener("hashchange",r),()=>removeEventListener("hashchange",r)},[]),e}function tr(e=""){return e.split(",").flatMap(t=>/^[1-9]\d{0,9}$/.test(t)?[Number(t)]:[])}function Km(){let{data:e}=fe("blocked drafts",null,n=>k(Ud,{},ct(n))),t=e?.scheduled.nodes.filter(({conflicts:n})=>n.totalCount>0)??[],r=n=>o=>a("p",{class:"callout warning blocked",role:"status",children:["\u201C",o.name,"\u201D ",n," ",a("a",{href:J("review",{id:o.id}),children:"Review it"})]},o.id);return a(L,{children:[t.map(r("will not go live at its time, since it conflicts with a live change.")),e?.failed.nodes.map(r("did not go live at its time."))]})}function wn(e,t=6){let[,r,n=""]=new RegExp(`^(\\d{0,16})(?:[.,](\\d{0,${t}})0*)?$`).exec(e.trim())??[];if(!(!r&&!n))return`${BigInt(r||0)}.${n}`.replace(/\.?0*$/,"")}function nc(e,t,r){let n=e.trim(),[,o,s,i=""]=/^([1-9]\d{0,2}([\s.,'’])\d{3}(?:\2\d{3})*)([.,]\d*)?$/.exec(n)??[];if(!o||!s)return wn(n,t);let u=/^\d+[.,]\d{3}$/.test(n);if(u&&t>=3)return wn(n,t);if(!(i.startsWith(s)||u&&s!==r))return wn(o.replaceAll(s,"")+i,t)}function xn(e,t){let[r,n=""]=e.split("."),o=n.length-t,s=(r+n+"0".repeat(Math.max(0,-o))).padStart(Math.max(0,o)+1,"0"),i=s.length-Math.max(0,o);return`${BigInt(s.slice(0,i))}.${s.slice(i)}`.replace(/\.?0*$/,"")}function ks(e,t){let r=BigInt(xn(t,6));return xn(String((BigInt(xn(e,6))+r-1n)/r*r),-6)}var oc=2;function la(e,t){return`${BigInt(e)}e-${t}`}function pa(e,t){return(2n*(BigInt(e)*10n**BigInt(oc))+BigInt(t))/(2n*BigInt(t))}function ac(e,{currency:t,currencyDecimals:r}){let n=I=>({minimumFractionDigits:I,maximumFractionDigits:I}),o=I=>new Intl.NumberFormat(e,{style:"currency",currency:t,...n(r),...I}),s=o({}),i=o({signDisplay:"exceptZero"}),u=o({maximumFractionDigits:r+oc}),c=o({maximumFractionDigits:20}),l=o({trailingZeroDisplay:"stripIfInteger"}),d=new Intl.NumberFormat(e,{maximumFractionDigits:6}),p=I=>{let w=new Intl.DateTimeFormat(e,{...I,timeZone:"UTC",calendar:"gregory"});return A=>w.format(1e3*(typeof A=="string"?Ke(A):A))},m={weekday:"short",day:"numeric",month:"short"},f={hour:"2-digit",minute:"2-digit"},y=new Intl.NumberFormat(e,{numberingSystem:"latn"}).formatToParts(12345675e-1),S=I=>y.find(w=>w.type===I)?.value??"",x=S("decimal")===","?",":".",C=s.formatToParts(0).find(I=>I.type==="currency").value,_=[t,C,o({currencyDisplay:"narrowSymbol"}).formatToParts(0).find(I=>I.type==="currency").value];return{symbol:C,typed:I=>I.replace(".",x),exactMoney:I=>c.format(`${I}e-${r}`),typedMoney(I){let[w,A=""]=xn(String(I),-r).split(".");return[w,A.padEnd(r,"0")].filter(Boolean).join(x)},readMoney(I,w=0){let A=_.reduce((h,v)=>h.replace(v,""),I),b=nc(A,r+w,S("group"));return b&&xn(b,r)},readWhole:I=>nc(I,0,S("group")),units:I=>c.format(I),money:I=>s.format(la(I,r)),moneyIn:({currency:I,currencyDecimals:w},A)=>o({currency:I,...n(w)}).format(la(A,w)),signedMoney:I=>i.format(la(I,r)),shortMoney:I=>l.format(la(I,r)),fineMoney:I=>u.format(la(I,r+oc)),number:I=>d.format(I),date:p({...m,year:"numeric"}),dateTime:p({...m,...f}),fullDateTime:p({...m,year:"numeric",...f}),dayOfMonth:p({day:"numeric",month:"short"}),dayOfWeek:p({weekday:"short",day:"numeric"}),weekdayLetter:p({weekday:"narrow"}),month:p({month:"long"}),clock:p(f)}}async function Os(e,t){let r={scope:{},signal:t},n=await k(Xu,{},r),[o]=n.role==="STOREFRONT"?[]:tr(e.asOf),s=n.role==="ADMIN"?e.draft:void 0,[i,u]=await Promise.all([s?k(Ts,{id:s},r):void 0,o?k(Fm,{number:o},r):void 0]),l=i?.draft&&!["PUBLISHED","DISCARDED"].includes(i.draft.status)?i.draft:void 0,d=u?.revision?.createdAt,p=d?{asOf:o}:{draft:l?.id},m=d||l?await k(Xu,{},{scope:p,signal:t}):n,f=e.draft&&!l?"draft":e.asOf&&!d?"past":void 0;return{...m,scope:p,draft:l,pastAt:d,missed:f}}function jm({settings:e,role:t,knownCurrencies:r,...n}){let o=new Map([[e.currency,ac(e.locale,e)]]),s=l=>{let d=r.find(p=>p.code===l);return d&&!o.has(d.code)&&o.set(d.code,ac(e.locale,{currency:d.code,currencyDecimals:d.decimals})),o.get(d?.code??e.currency)},i=l=>l.replace(/\b([A-Z]{3}) (-?\d+(?:\.\d+)?)/g,(d,p,m)=>r.some(f=>f.code===p)?s(p).units(m):d),[u,c]=[t!=="STOREFRONT",t==="ADMIN"];return{...e,...n,knownCurrencies:r,role:t,staff:u,admin:c,format:s(),formatIn:s,withAmounts:i}}var sc=et(void 0),Y=()=>Be(sc);var RS={from:"pickup",till:"return",length:"rental length",chargeLength:"rental length",periods:"period",quantity:"quantity",optionIds:"options",itemId:"item",itemIds:"item",productId:"item",bundleId:"item",search:"search",lines:"quote",name:"name",customerName:"customer's name",customerReference:"reference",note:"note",percentage:"percentage",discountPercentage:"discount",couponCode:"coupon code",customerGroups:"customer groups",currency:"currency",at:"time of the order",validUntil:"\u201CValid until\u201D date",url:"address",format:"export"},MS=[[/ \(\d+ seconds\)|; set (the other|them) to null|; set stacked to false|, as in --column "[^"]*"/g,""],[/ with --column "[^"]*"/g," under \u201CColumns\u201D"],[/" \([^()]*\)(?= was )/g,'"'],[/ was (changed from|set to) .*? (?=(in|after) revision \d|after the draft)/g," was changed "],[/\b(priceTiles|priceRules|options|bundleItems)\.\S+\.(?=\w+\b)/g,""],[/\b(in|after) revision (?=\d)/g,"$1 change no. "]],kS=[[/(with )?--column/g,"under \u201CColumns\u201D"],[/--rate-tables best-rate/g,"\u201CBest rate\u201D"],[/--rate-tables/g,"the choice for rate tables"],[/--(price-list|currency|time-zone|encoding|markup|product|option-group)\b/g,"the \u201C$1\u201D setting"],[/\bmust be after from$/g,"must be after the start"],[/\bin value\b/g,""],[/\bchargeAtMost\b/g,"the time that it charges"],[/\b(startQty|minQuantity)\b/g,"first quantity"],[/\bendQty\b/g,"last quantity"],[/\bpriceTiles\b/g,"rates"],[/\bquantityPrices\b/g,"run sizes"],[/\barchivedAt\b/g,"archived"],[/\bpriceRuleset(Id)?\b/g,"rules"],[/\bset the (tile|rate) strategy to CHEAPEST\b/g,"let a rental take the best rate"],[/\btile(s?)\b/g,"rate$1"],[/\bundo that change first$/g,"first undo what changed it since, which its own history shows"],[/\bunschedule it\b/g,"take it off the schedule"],[/\bbelow (atLeastInCents|min)$/g,"below \u201CAt least\u201D"],[/\bmatch strategy to OVERLAP\b/g,"\u201CCounts\u201D to \u201Cthe time inside it\u201D"]],OS=/^(is|was|has|must|cannot|makes|asks) /,At=e=>e.charAt(0).toUpperCase()+e.slice(1),ft=e=>At(e).replace(/[^.?!]$/,"$&."),ic=e=>e.replace(/InCents$|Ids?$/,"").replace(/([a-z])([A-Z])/g,"$1 $2").replaceAll("_"," ").toLowerCase().replace(/^min /,"minimum ").replace(/^max /,"maximum ");function Lt(e){return MS.reduce((r,[n,o])=>r.replace(n,o),e).replace(/("(?:[^"\\]|\\.)*"|“[^”]*”)|[^"“]+/g,(r,n)=>n?r:kS.reduce((o,[s,i])=>o.replace(s,i),r).replace(/\b[a-z]+(?:[A-Z][a-z]+)+\b|\b[A-Z]+(?:_[A-Z]+)+\b/g,ic))}var da=({message:e,extensions:t})=>t?.field?.length?e.replace(/^([\w.[\]]+: )+/,""):e;function vn(e){let{extensions:t}=e,r=t?.field?.findLast(u=>typeof u=="string"),n=Lt(da(e).replace(/^must be after from$/,"must be after the pickup"));if(!r)return ft(n);let o=t?.field?.[0]==="changes",s=o?void 0:RS[r];if(OS.test(n))return ft(`${s?`the ${s}`:o?"it":"the request"} ${n}`);let i=t?.code==="NO_PRICE"&&s==="item";return ft(s&&!i?`${s}: ${n}`:n)}function ye({answer:e,keepsStale:t,children:r}){let{data:n,failure:o,pending:s,slow:i,retry:u}=e;return i&&!t?a("div",{class:"answer",children:a(uc,{button:"Try again",onClick:u})}):a("div",{class:"answer","aria-busy":s,children:[i&&a(uc,{button:"Try again",onClick:u}),o&&a(ho,{failure:o,onRetry:u}),n!==void 0&&r(n),!o&&n===void 0&&a("div",{class:"loading",role:"status","aria-label":"Loading"})]})}function uc({button:e,onClick:t}){return a(sr,{children:[a("p",{children:"The server is taking a long time to answer."}),a("button",{type:"button",class:"button",onClick:t,children:e})]})}function Et({action:e,failure:t=e.failure}){return e.slow?a(uc,{button:"Stop waiting",onClick:e.giveUp}):t?a(ho,{failure:t}):null}function ho({failure:e,onRetry:t}){let r=e.problems.some(hs),n=new Set(e.problems.map(vn));return a(sr,{children:[[...n].map(o=>a("p",{children:o})),r&&t&&a("button",{type:"button",class:"button",onClick:t,children:"Try again"})]})}function sr({children:e}){return a("div",{class:"alert",role:"alert",children:e})}function Fe({title:e,children:t}){return a("div",{class:"empty",children:[a("strong",{children:e}),a("p",{children:t})]})}function se({title:e,aside:t,children:r}){return a("section",{class:"card","aria-label":e,children:[a("header",{children:[a("h2",{children:e}),t]}),r]})}function We({title:e,aside:t,children:r}){let n=ie(null);return ce(()=>{document.title=`${e} \xB7 Ratebook`,scrollTo(0,0),n.current?.focus({preventScroll:!0})},[e]),a("header",{class:"heading",children:[a("h1",{ref:n,tabIndex:-1,children:e}),t&&a("div",{class:"actions",children:t}),r&&a("p",{children:r})]})}function yt({label:e,children:t}){return a("label",{class:"field",children:[a("span",{children:e}),t]})}function Fs({label:e,params:t}){let r=n=>De({q:n||void 0,page:void 0});return a("input",{type:"search","aria-label":e,placeholder:e,maxLength:200,value:t.q??"",onInput:n=>r(n.currentTarget.value)})}function Ur({on:e,onChange:t,children:r}){return a("label",{class:"toggle",children:[a("input",{type:"checkbox",checked:e,onChange:n=>t(n.currentTarget.checked)}),r]})}function ir({label:e,amount:t,kind:r}){return a("tr",{class:r,children:[a("th",{scope:"row",children:e}),a("td",{class:"amount",children:t})]})}function zm(e){let{refused:t,onKey:r,onCancel:n}=e,o=ie(null);return ce(()=>o.current?.focus(),[]),a("main",{class:"page narrow",children:a("form",{class:"card stack",onSubmit:i=>{i.preventDefault(),r(o.current.value)},children:[a(We,{title:t?"This server needs an API key":"Use an API key",children:["An admin key opens every screen, and a sales key all that change no price. Whoever runs the server makes one with ",a("code",{children:"ratebook keys create --role admin"}),"."]}),t&&In()&&a(sr,{children:Ed(t)}),a(yt,{label:"API key",children:a("input",{ref:o,type:"password",required:!0,pattern:_d,autocomplete:"off"})}),a("div",{class:"actions",children:[a("button",{class:"button primary",children:"Use key"}),In()&&a("button",{class:"button",type:"button",onClick:()=>r(""),children:"Forget key"}),!t&&a("button",{class:"button",type:"button",onClick:n,children:"Cancel"})]}),a("p",{class:"note",children:"This browser keeps the key, for the explorer and the playground, until you forget it. That also forgets the changes that you have not saved."})]})})}function of(e,t){for(var r in t)e[r]=t[r];return e}function lc(e,t){for(var r in e)if(r!=="__source"&&!(r in t))return!0;for(var n in t)if(n!=="__source"&&e[n]!==t[n])return!0;return!1}function af(e,t){var r=t(),n=Q({t:{__:r,u:t}}),o=n[0].t,s=n[1];return ce(function(){o.__=r,o.u=t,cc(o)&&s({t:o})},[e,r,t]),rt(function(){return cc(o)&&s({t:o}),e(function(){cc(o)&&s({t:o})})},[e]),r}function cc(e){try{return!((t=e.__)===(r=e.u())&&(t!==0||1/t==1/r)||t!=t&&r!=r)}catch{return!0}var t,r}function sf(e){e()}function uf(e){return e}function cf(){return[!1,sf]}var lf=ce;function pc(e,t){this.props=e,this.context=t}function Pn(e,t){function r(o){var s=this.props.ref;return s!=o.ref&&s&&(typeof s=="function"?s(null):s.current=null),t?!t(this.props,o)||s!=o.ref:lc(this.props,o)}function n(o){return this.shouldComponentUpdate=r,Tr(e,o)}return n.displayName="Memo("+(e.displayName||e.name)+")",n.__f=n.prototype.isReactComponent=!0,n.type=e,n}(pc.prototype=new Ir).isPureReactComponent=!0,pc.prototype.shouldComponentUpdate=function(e,t){return lc(this.props,e)||lc(this.state,t)};var Ym=Pe.__b;Pe.__b=function(e){e.type&&e.type.__f&&e.ref&&(e.props.ref=e.ref,e.ref=null),Ym&&Ym(e)};var FS=typeof Symbol<"u"&&Symbol.for&&Symbol.for("react.forward_ref")||3911;function Vs(e){function t(r){var n=of({},r);return delete n.ref,e(n,r.ref||null)}return t.$$typeof=FS,t.render=e,t.prototype.isReactComponent=t.__f=!0,t.displayName="ForwardRef("+(e.displayName||e.name)+")",t}var Zm=function(e,t){return e==null?null:Nr(Nr(e).map(t))},LS={map:Zm,forEach:Zm,count:function(e){return e?Nr(e).length:0},only:function(e){var t=Nr(e);if(t.length!==1)throw"Children.only";return t[0]},toArray:Nr},VS=Pe.__e;Pe.__e=function(e,t,r,n){if(e.then){for(var o,s=t;s=s.__;)if((o=s.__c)&&o.__c)return t.__e==null&&(t.__e=r.__e,t.__k=r.__k||[]),o.__c(e,t)}VS(e,t,r,n)};var Xm=Pe.unmount;function pf(e,t,r){return e&&(e.__c&&e.__c.__H&&(e.__c.__H.__.forEach(function(n){typeof n.__c=="function"&&n.__c()}),e.__c.__H=null),(e=of({},e)).__c!=null&&(e.__c.__P===r&&(e.__c.__P=t),e.__c.__e=!0,e.__c=null),e.__k=e.__k&&e.__k.map(function(n){return pf(n,t,r)})),e}function df(e,t,r){return e&&r&&(e.__v=null,e.__k=e.__k&&e.__k.map(function(n){return df(n,t,r)}),e.__c&&e.__c.__P===t&&(e.__e&&r.appendChild(e.__e),e.__c.__e=!0,e.__c.__P=r)),e}function Ls(){this.__u=0,this.o=null,this.__b=null}function mf(e){var t=e.__&&e.__.__c;return t&&t.__a&&t.__a(e)}function NS(e){var t,r,n,o=null;function s(i){if(t||(t=e()).then(function(u){u&&(o=u.default||u),n=!0},function(u){r=u,n=!0}),r)throw r;if(!n)throw t;return o?Tr(o,i):null}return s.displayName="Lazy",s.__f=!0,s}function ma(){this.i=null,this.l=null}Pe.unmount=function(e){var t=e.__c;t&&(t.__z=!0),t&&t.__R&&t.__R(),t&&32&e.__u&&(e.type=null),Xm&&Xm(e)},(Ls.prototype=new Ir).__c=function(e,t){var r=t.__c,n=this;n.o==null&&(n.o=[]),n.o.push(r);var o=mf(n.__v),s=!1,i=function(){s||n.__z||(s=!0,r.__R=null,o?o(c):c())};r.__R=i;var u=r.__P;r.__P=null;var c=function(){if(!--n.__u){if(n.state.__a){var l=n.state.__a;n.__v.__k[0]=df(l,l.__c.__P,l.__c.__O)}var d;for(n.setState({__a:n.__b=null});d=n.o.pop();)d.__P=u,d.forceUpdate()}};n.__u++||32&t.__u||n.setState({__a:n.__b=n.__v.__k[0]}),e.then(i,i)},Ls.prototype.componentWillUnmount=function(){this.o=[]},Ls.prototype.render=function(e,t){if(this.__b){if(this.__v.__k){var r=document.createElement("div"),n=this.__v.__k[0].__c;this.__v.__k[0]=pf(this.__b,r,n.__O=n.__P)}this.__b=null}var o=t.__a&&Tr(L,null,e.fallback);return o&&(o.__u&=-33),[Tr(L,null,t.__a?null:e.children),o]};var Jm=function(e,t,r){if(++r[1]===r[0]&&e.l.delete(t),e.props.revealOrder&&(e.props.revealOrder[0]!=="t"||!e.l.size))for(r=e.i;r;){for(;r.length>3;)r.pop()();if(r[1]<r[0])break;e.i=r=r[2]}};function $S(e){return this.getChildContext=function(){return e.context},e.children}function QS(e){var t=this,r=e.h;if(t.componentWillUnmount=function(){gn(null,t.v),t.v=null,t.h=null},t.h&&t.h!==r&&t.componentWillUnmount(),!t.v){for(var n=t.__v;n!==null&&!n.__m&&n.__!==null;)n=n.__;t.h=r,t.v={nodeType:1,parentNode:r,childNodes:[],__k:{__m:n.__m},contains:function(){return!0},namespaceURI:r.namespaceURI,insertBefore:function(o,s){this.childNodes.push(o),t.h.insertBefore(o,s)},removeChild:function(o){this.childNodes.splice(this.childNodes.indexOf(o)>>>1,1),t.h.removeChild(o)}}}gn(Tr($S,{context:t.context},e.__v),t.v)}function dc(e,t){var r=Tr(QS,{__v:e,h:t});return r.containerInfo=t,r}(ma.prototype=new Ir).__a=function(e){var t=this,r=mf(t.__v),n=t.l.get(e);return n[0]++,function(o){var s=function(){t.props.revealOrder?(n.push(o),Jm(t,e,n)):o()};r?r(s):s()}},ma.prototype.render=function(e){this.i=null,this.l=new Map;var t=Nr(e.children);e.revealOrder&&e.revealOrder[0]==="b"&&t.reverse();for(var r=t.length;r--;)this.l.set(t[r],this.i=[1,0,this.i]);return e.children},ma.prototype.componentDidUpdate=ma.prototype.componentDidMount=function(){var e=this;this.l.forEach(function(t,r){Jm(e,r,t)})};var ff=typeof Symbol<"u"&&Symbol.for&&Symbol.for("react.element")||60103,US=/^(?:accent|alignment|arabic|baseline|cap|clip(?!PathU)|color|dominant|fill|flood|font|glyph(?!R)|horiz|image(!S)|letter|lighting|marker(?!H|W|U)|overline|paint|pointer|shape|stop|strikethrough|stroke|text(?!L)|transform|underline|unicode|units|v|vector|vert|word|writing|x(?!C))[A-Z]/,qS=/^on(Ani|Tra|Tou|BeforeInp|Compo)/,BS=/[A-Z0-9]/g,GS=typeof document<"u",WS=function(e){return(typeof Symbol<"u"&&typeof Symbol()=="symbol"?/fil|che|rad/:/fil|che|ra/).test(e)};function HS(e,t,r){return t.__k==null&&(t.textContent=""),gn(e,t),typeof r=="function"&&r(),e?e.__c:null}function KS(e,t,r){return Du(e,t),typeof r=="function"&&r(),e?e.__c:null}Ir.prototype.isReactComponent=!0,["componentWillMount","componentWillReceiveProps","componentWillUpdate"].forEach(function(e){Object.defineProperty(Ir.prototype,e,{configurable:!0,get:function(){return this["UNSAFE_"+e]},set:function(t){Object.defineProperty(this,e,{configurable:!0,writable:!0,value:t})}})});var ef=Pe.event;Pe.event=function(e){return ef&&(e=ef(e)),e.persist=function(){},e.isPropagationStopped=function(){return this.cancelBubble},e.isDefaultPrevented=function(){return this.defaultPrevented},e.nativeEvent=e};var mc,jS={configurable:!0,get:function(){return this.class}},tf=Pe.vnode;Pe.vnode=function(e){typeof e.type=="string"&&(function(t){var r=t.props,n=t.type,o={},s=n.indexOf("-")==-1;for(var i in r){var u=r[i];if(!(i==="value"&&"defaultValue"in r&&u==null||GS&&i==="children"&&n==="noscript"||i==="class"||i==="className")){var c=i.toLowerCase();i==="defaultValue"&&"value"in r&&r.value==null?i="value":i==="download"&&u===!0?u="":c==="translate"&&u==="no"?u=!1:c[0]==="o"&&c[1]==="n"?c==="ondoubleclick"?i="ondblclick":c!=="onchange"||n!=="input"&&n!=="textarea"||WS(r.type)?c==="onfocus"?i="onfocusin":c==="onblur"?i="onfocusout":qS.test(i)&&(i=c):c=i="oninput":s&&US.test(i)?i=i.replace(BS,"-$&").toLowerCase():u===null&&(u=void 0),c==="oninput"&&o[i=c]&&(i="oninputCapture"),o[i]=u}}n=="select"&&(o.multiple&&Array.isArray(o.value)&&(o.value=Nr(r.children).forEach(function(l){l.props.selected=o.value.indexOf(l.props.value)!=-1})),o.defaultValue!=null&&(o.value=Nr(r.children).forEach(function(l){l.props.selected=o.multiple?o.defaultValue.indexOf(l.props.value)!=-1:o.defaultValue==l.props.value}))),r.class&&!r.className?(o.class=r.class,Object.defineProperty(o,"className",jS)):r.className&&(o.class=o.className=r.className),t.props=o})(e),e.$$typeof=ff,tf&&tf(e)};var rf=Pe.__r;Pe.__r=function(e){rf&&rf(e),mc=e.__c};var nf=Pe.diffed;Pe.diffed=function(e){nf&&nf(e);var t=e.props,r=e.__e;r!=null&&e.type==="textarea"&&"value"in t&&t.value!==r.value&&(r.value=t.value==null?"":t.value),mc=null};var zS={ReactCurrentDispatcher:{current:{readContext:function(e){return mc.__n[e.__c].props.value},useCallback:Zr,useContext:Be,useDebugValue:Eu,useDeferredValue:uf,useEffect:rt,useId:dr,useImperativeHandle:Jo,useInsertionEffect:lf,useLayoutEffect:ce,useMemo:nt,useReducer:es,useRef:ie,useState:Q,useSyncExternalStore:af,useTransition:cf}}};function YS(e){return Tr.bind(null,e)}function Ns(e){return!!e&&e.$$typeof===ff}function ZS(e){return Ns(e)&&e.type===L}function XS(e){return!!e&&typeof e.displayName=="string"&&e.displayName.indexOf("Memo(")==0}function JS(e){return Ns(e)?Vp.apply(null,arguments):e}function eI(e){return!!e.__k&&(gn(null,e),!0)}function tI(e){return e&&(e.base||e.nodeType===1&&e)||null}var rI=function(e,t){return e(t)},go=function(e,t){var r,n=Pe.debounceRendering;Pe.debounceRendering=function(s){r=s};try{var o=e(t);return r&&r(),o}finally{Pe.debounceRendering=n}},nI=Ns,re={useState:Q,useId:dr,useReducer:es,useEffect:rt,useLayoutEffect:ce,useInsertionEffect:lf,useTransition:cf,useDeferredValue:uf,useSyncExternalStore:af,startTransition:sf,useRef:ie,useImperativeHandle:Jo,useMemo:nt,useCallback:Zr,useContext:Be,useDebugValue:Eu,version:"18.3.1",Children:LS,render:HS,hydrate:KS,unmountComponentAtNode:eI,createPortal:dc,createElement:Tr,createContext:et,createFactory:YS,cloneElement:JS,createRef:vu,Fragment:L,isValidElement:Ns,isElement:nI,isFragment:ZS,isMemo:XS,findDOMNode:tI,Component:Ir,PureComponent:pc,memo:Pn,forwardRef:Vs,flushSync:go,unstable_batchedUpdates:rI,StrictMode:L,Suspense:Ls,SuspenseList:ma,lazy:NS,__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED:zS};var oI="No answer came, so it may or may not have been done. What you entered is kept: try again.";function Rt(){let{scope:e}=Xt(),t=ea(),r=ie(),[{busy:n,failure:o},s]=Q({busy:!1}),i=async c=>{if(r.current)return;let{signal:l}=r.current=new AbortController;s({busy:!0});let d=await c({scope:e,signal:l}).then(()=>{},p=>at.of(l.aborted?oI:p));t.invalidateQueries(),r.current=void 0,s({busy:!1,failure:d})},u=()=>s(c=>c.failure?{busy:c.busy}:c);return{busy:n,slow:oa(n),failure:o,run:i,giveUp:()=>r.current?.abort(),clear:u}}function Ar({title:e,onClose:t,children:r}){let n=ie(null),o=dr();return ce(()=>{let s=n.current;return s.showModal(),()=>s.close()},[]),dc(a("dialog",{ref:n,class:"card dialog","aria-labelledby":o,onClose:()=>t?t():n.current?.showModal(),children:[a("h2",{id:o,children:e}),r]}),document.body)}function Qt(e){let{title:t,button:r,act:n,onClose:o,children:s}=e,i=Rt();return a(Ar,{title:t,onClose:o,children:a("form",{class:"stack",onSubmit:c=>{c.preventDefault(),i.run(async l=>await n(l)!==!1&&o())},children:[s,a(Et,{action:i}),a("div",{class:"actions",children:[a("button",{class:"button primary","aria-disabled":i.busy,children:r}),a("button",{class:"button",type:"button",onClick:o,children:"Cancel"})]})]})})}function $e(e){let[t,r]=Q(!1);return a(L,{children:[a("button",{type:"button",class:e.class??"button","aria-label":e.name,"aria-haspopup":"dialog",onClick:()=>r(!0),children:e.label}),t&&e.children(()=>r(!1))]})}function bo({onMade:e,onClose:t}){let[r,n]=Q(""),o=ie(new Set).current;return a(Qt,{title:"Start a draft",button:"Start the draft",act:async i=>{let u=o.has(r)?(await k(As,{},ct(i))).open.nodes:[];o.add(r);let c=u.find(l=>l.name===r.trim());e((c??(await k(Nm,{name:r},ct(i))).createDraft).id)},onClose:t,children:[a("p",{children:"A draft gathers changes while the live prices stay as they are. Publish it at once, or on a date."}),a(yt,{label:"What is it for?",children:a("input",{required:!0,maxLength:200,placeholder:"Next year's prices",value:r,onInput:i=>n(i.currentTarget.value)})})]})}var yf=(e,t)=>`${e??"live"}.${t}`;function en(){let{draft:e}=Y();return t=>yf(e?.id,t)}var hf=e=>Hu().find(t=>t.startsWith(Gn+e))?.slice((Gn+e).length),gf=new EventTarget;function fc(e){gf.dispatchEvent(new CustomEvent("switch",{detail:e,cancelable:!0}))&&De({draft:e})}function mr(e){try{return JSON.parse(mo(Gn+e))}catch{return}}var Cr=(e,t)=>Wn(Gn+e,t===void 0?"":JSON.stringify(t));function $s(e,t){let r=ie(t);r.current=t,ce(()=>{let n=({key:o})=>o===Gn+e&&r.current(mr(e));return addEventListener("storage",n),()=>removeEventListener("storage",n)},[e])}function So({name:e,onDiscard:t}){let r=en(),[n,o]=Q();if(ce(()=>{let l=new AbortController,d=m=>{let f=m.target.closest("a[href^='#']");!f||f.hash===location.hash||m.ctrlKey||m.metaKey||m.shiftKey||(m.preventDefault(),o({hash:f.hash}))},p=m=>{let f=m.detail??void 0;m.preventDefault(),o({hash:rc({draft:f}),nameThere:yf(f,e)})};return addEventListener("click",d,{signal:l.signal}),addEventListener("beforeunload",m=>m.preventDefault(),{signal:l.signal}),e&&gf.addEventListener("switch",p,{signal:l.signal}),()=>l.abort()},[e]),!n)return null;let{hash:s,nameThere:i}=n,u=l=>{o(void 0),location.hash=s,l?.()},c=()=>{Cr(i,mr(r(e))),u(t)};return a(Ar,{title:"You have changes that are not saved",onClose:()=>o(void 0),children:[a("p",{children:"This browser can keep them until you come back."}),a("div",{class:"actions",children:[a("button",{class:"button primary",onClick:()=>o(void 0),children:"Stay"}),i&&!mr(i)&&a("button",{class:"button",onClick:c,children:"Take them along"}),a("button",{class:"button",onClick:()=>u(),children:"Leave, and keep them"}),a("button",{class:"button",onClick:()=>u(t),children:"Discard them"})]})]})}var bf="new";function Sf({route:e,alwaysLive:t}){let{admin:r,draft:n,pastAt:o,missed:s,format:i}=Y();return o?a("section",{class:"mode past","aria-label":"Mode",children:[a("strong",{children:"As it was"}),a("span",{children:["Prices after the change of ",i.fullDateTime(o),"."]}),a("a",{href:J(e.view,{...e.params,asOf:void 0}),children:"Show today's"})]}):!r&&!s?null:a("section",{class:n?"mode draft":"mode","aria-label":"Mode",children:[a("strong",{children:n?"Draft":"Live"}),r&&a(aI,{}),a("span",{role:s?"alert":void 0,children:s==="past"?"The history no longer has the link's moment, so these are today's prices.":s?r?"The link's draft is over, so changes now count at once.":"The link's draft needs an admin key.":n?t?"This screen is about the live prices, not the draft.":n.status!=="SCHEDULED"?"Nothing counts until you publish it.":`Goes live ${i.fullDateTime(n.publishAt)}. To change it, take it off the schedule.`:"Saved changes count at once."}),n&&e.view!=="review"&&a("a",{href:J("review",{id:n.id}),children:"Review and publish"})]})}function aI(){let{draft:e}=Y(),[t,r]=Q(!1),{data:n,retry:o}=fe("unfinished drafts",null,c=>k(As,{},ct(c))),s=n?[...n.open.nodes,...n.failed.nodes,...n.scheduled.nodes]:[],i=e&&!s.some(({id:c})=>c===e.id)?[e,...s]:s,u=c=>{let l=c.value;c.value=e?.id??"",l===bf?r(!0):fc(l||void 0)};return a(L,{children:[a("select",{"aria-label":"Work in",value:e?.id??"",onFocus:o,onInput:c=>u(c.currentTarget),children:[a("option",{value:"",children:"Live prices"}),i.map(({id:c,name:l})=>a("option",{value:c,children:l},c)),a("option",{value:bf,children:"Start a draft\u2026"})]}),t&&a(bo,{onClose:()=>r(!1),onMade:fc})]})}var fr=e=>t=>{t.detail<2&&e()};var yc=3,If=new EventTarget,hc;function Ut(e){hc=e,If.dispatchEvent(new Event("told"))}ms(()=>Ut());async function gc(e,t,r=!1){let{undoRevision:n}=await k(Vm,{number:e},ct(t));Ut(n?{text:r?"Done again.":"Undone.",revision:n,isUndo:!r}:{text:"There was nothing left to undo."})}function Cf(){let{draft:e,withAmounts:t}=Y(),r=Rt(),[n,o]=Q(hc);ce(()=>{let c=()=>(o(hc),r.clear()),l=new AbortController;return If.addEventListener("told",c,{signal:l.signal}),addEventListener("click",({target:d})=>d.closest("a")&&Ut(),{signal:l.signal}),()=>l.abort()},[]);let{text:s,revision:i,warnings:u=[]}=n??{};return a("section",{class:"notices","aria-label":"Notice","aria-live":"polite",children:n&&a("div",{class:"card",children:[a("div",{class:"actions",children:[a("strong",{children:[s," ",e&&i===null&&`It is in the draft \u201C${e.name}\u201D.`]}),i&&a("button",{class:"button",onClick:fr(()=>r.run(c=>gc(i.number,c,n.isUndo))),children:n.isUndo?"Redo":"Undo"}),a("button",{class:"remove","aria-label":"Dismiss",onClick:()=>Ut(),children:"\xD7"})]}),u.slice(0,yc).map(c=>a("p",{class:"note",children:t(Lt(c))})),u.length>yc&&a("p",{class:"note",children:["And ",u.length-yc," more such warnings."]}),a(Et,{action:r})]})})}var Mt=25,Io=e=>({page:tr(e.page).find(t=>t<1e6)??1,onPage:t=>De({page:t>1?String(t):void 0})});function jt({page:e,total:t,size:r=Mt,onPage:n}){let{number:o}=Y().format,s=Math.max(1,Math.ceil(t/r));if(s===1&&e===1)return null;let i=(u,c)=>a("button",{type:"button",class:"button","aria-disabled":c<1||c>s,onClick:()=>c>=1&&c<=s&&n(c),children:u});return a("div",{class:"actions pager",children:[i("Previous",Math.min(e-1,s)),a("span",{class:"note",children:[o(Math.min((e-1)*r+1,t))," to ",o(Math.min(e*r,t))," of"," ",o(t)]}),i("Next",e+1)]})}var sI={OPEN:"open",SCHEDULED:"warning",PUBLISHED:"accepted",FAILED:"warning",DISCARDED:""};function Qs({draft:{status:e,publishAt:t}}){let{format:r}=Y(),n={OPEN:"Open",SCHEDULED:`Goes live ${t&&r.fullDateTime(t)}`,PUBLISHED:"Published",FAILED:"Could not be published",DISCARDED:"Discarded"};return a("span",{class:`badge ${sI[e]}`,children:n[e]})}function wf({params:e}){let t=Io(e),r={number:t.page,size:Mt},n=fe("drafts",r,s=>k(kd,{page:r},ct(s)));return a("main",{class:"page",children:[a(We,{title:"Drafts",aside:a($e,{class:"button primary",label:"Start a draft",children:s=>a(bo,{onClose:s,onMade:i=>location.hash=J("grid",{draft:i})})})}),a(ye,{answer:n,children:({drafts:{nodes:s,totalCount:i}})=>i===0?a(Fe,{title:"No drafts yet",children:"Start one to prepare next year's prices, look them over, and have them go live on a date."}):a(L,{children:[a("ul",{class:"card choices",children:s.map(u=>a("li",{children:a("a",{href:J("review",{id:u.id}),children:[u.name," ",a(Qs,{draft:u})," ",a("small",{children:Oe(u.changes.totalCount,"changed record")})]})},u.id))}),a(jt,{...t,total:i})]})})]})}var xf=100;async function Us(e,t,r,n,o){let s=[];for(let i=0;i<n.length;i+=xf){let u=n.slice(i,i+xf).map((p,m)=>[r+m,p]),c=u.map(([p])=>p),{data:l,errors:d=[]}=await ju(iI(e.toString(),r,c),{...t,...Object.fromEntries(u)},o);if(!l||d.some(hs))throw new at(d);s.push(...c.map(p=>l[p]??null))}return s}function iI(e,t,r){let n=e.indexOf("{"),o=e.slice(0,n).replace(new RegExp(`\\$${t}(: [\\w!]+)`),(u,c)=>r.map(l=>`$${l}${c}`).join(", ")),s=e.slice(n+1,e.lastIndexOf("}")),i=new RegExp(`\\$${t}\\b`,"g");return`${o}{${r.map(u=>`${u}:${s.replace(i,()=>`$${u}`)}`).join("")}}`}async function vf(e,t){let r=await Us(rm,{},"id",e,t);return new Map(r.flatMap(n=>n?[[n.id,uI(n)]]:[]))}function uI(e){return{groups:e.customerGroups.find(t=>!t.includes(",")),currency:e.currency??void 0,at:cI(e)}}function cI({validFrom:e,validTill:t}){if(e&&Date.parse(e)>Date.now())return Ht(Ke(e));if(t&&Date.parse(t)<=Date.now())return Ht(Ke(t)-60)}var Pf={LONGER_IS_CHEAPER:"Longer is cheaper",FREE_EXTRA_TIME:"Extra time is free",EMPTY_STRUCTURE:"Empty price structure",RULE_NEVER_APPLIES:"Rule never applies",CAN_BE_FREE:"Can be rented for free",RUN_SIZE_WITHOUT_PRICE:"Run size without a price",MORE_IS_CHEAPER:"More is cheaper",PRICE_LIST_NEVER_WINS:"Price list never wins",ABOVE_REGULAR_PRICE:"Above the regular price"},_f=({kind:e,subjectId:t,itemId:r})=>e==="EMPTY_STRUCTURE"&&t===r,lI=e=>_f(e)?"Empty rate card":Pf[e.kind];function pI(e,t,r){let n={...Wm,...r,item:t,fill:"1"};if(_f(e))return J("price",n);switch(e.kind){case"LONGER_IS_CHEAPER":case"FREE_EXTRA_TIME":case"EMPTY_STRUCTURE":return J("plot",{...n,case:e.chargeLengths.join()||void 0});case"MORE_IS_CHEAPER":return J("quantity",{...n,case:e.quantities.join(),bare:"1"});case"RUN_SIZE_WITHOUT_PRICE":return J("price",{...n,quantity:e.quantities[0]?.toString(),options:e.subjectId});case"PRICE_LIST_NEVER_WINS":case"ABOVE_REGULAR_PRICE":{let o=e.quantities[0]?.toString();return J("price",{...n,quantity:o,length:String(86400)})}case"RULE_NEVER_APPLIES":case"CAN_BE_FREE":{let[o,s]=[e.from,e.till].map(i=>i?Ht(Ke(i)):void 0);return J("price",{...n,from:o,till:s})}}}function Df(){return a("main",{class:"page",children:[a(We,{title:"Findings",children:"Likely pricing mistakes, each with a case that shows it."}),a(mI,{})]})}async function dI(e){let{catalogFindings:t}=await k(tm,{},e),r=t.filter(({kind:n})=>n==="ABOVE_REGULAR_PRICE").map(({subjectId:n})=>n);return{catalogFindings:t,buyers:await vf(r,e)}}function mI(){let e=fe("findings",null,dI);return a(ye,{answer:e,children:({catalogFindings:t,buyers:r})=>t.length===0?a(Fe,{title:"No mistakes found",children:["Structures, rate cards, rules, run sizes, options and price lists were checked for all"," ",Object.keys(Pf).length," kinds."]}):a(bc,{findings:t,buyers:r})})}function bc({findings:e,buyers:t,more:r}){let{withAmounts:n}=Y();return a("ul",{class:"findings",children:e.map(o=>a("li",{class:"card",children:[a("div",{children:[a("span",{class:"badge warning",children:lI(o)}),a("h2",{children:o.subjectName}),a("p",{children:n(Lt(o.description))})]}),o.itemId?a("a",{class:"button",href:pI(o,o.itemId,{...t?.get(o.subjectId),...r}),children:"Show the case"}):o.kind!=="PRICE_LIST_NEVER_WINS"&&a("span",{class:"note",children:"No product uses it yet"})]}))})}var fI=1e3,zn;async function Sc(e,{scope:t}){if(zn?.scope!==JSON.stringify(t)||zn.ids.length===fI){let r=[],n=new Promise(o=>setTimeout(o)).then(async()=>(zn?.ids===r&&(zn=void 0),(await k(Gd,{ids:r},{scope:t})).recordNames));zn={scope:JSON.stringify(t),ids:r,names:n}}return zn.ids.push(e),(await zn.names).find(r=>r.id===e)??null}function qr({id:e,otherwise:t="(removed)"}){let{data:r,pending:n}=fe("name",e,o=>Sc(e,o));return r?.id===e?a(L,{children:r.name}):a("span",{"aria-busy":n,children:r===null&&!n?t:"\u2026"})}var rr={verb:"Archive"};function Br({record:e}){return e&&{name:e.name,archived:e.archived,record:e}}var zt=e=>"spec"in e,Yn=({shape:e})=>e==="rows"||e==="parts",Er=e=>Object.entries(e),ur=()=>null,Ic=()=>!1,qs=e=>(t,r,n={})=>({label:t,spec:r,shape:e,...n}),Cc=qs("object"),Co=qs("patch"),yr=qs("rows"),Gr=qs("parts"),Wr=(e="",t={})=>({label:e,typed:r=>r??null,read:r=>r,words:r=>r===null?null:[r].flat().join(", "),Control:()=>null,...t});var _n=(...e)=>e.filter(Boolean).join(" \xB7 "),xc=(e,t)=>e.filter(({name:r})=>r.toLowerCase().includes(t.trim().toLowerCase()));function Bs(e,{search:t,page:r}){let n=xc(e,t);return{rows:n.slice((r-1)*Mt,r*Mt),total:n.length}}function Dn({list:e},t){return{rows:e.nodes.map(r=>({id:r.id,name:r.name,detail:t(r)})),total:e.totalCount}}var Tn=({search:e,archived:t,page:r})=>({search:e.trim(),archived:t,page:{number:r,size:Mt}}),Tf=(e,{format:t})=>`${e.percentage?`${t.number(e.percentage)}%`:t.money(e.amountInCents??0)} off`,wc=({validFrom:e,validTill:t},{format:r})=>[e&&`from ${r.date(e)}`,t&&`until ${r.date(t)}`].filter(Boolean).join(" "),vc={ALWAYS:"Always charged",OPT_OUT:"The customer may decline it",OPT_IN:"Only if the customer wants it"},yI={product:async(e,t,r)=>Dn(await k(Wd,Tn(e),r),({name:n,sku:o,productGroup:s})=>_n(o,s.name!==n&&s.name)),group:async(e,t,r)=>Dn(await k(Hd,Tn(e),r),n=>_n(!n.showInStore&&"Hidden from the store")),bundle:async(e,t,r)=>Dn(await k(Kd,Tn(e),r),n=>Oe(n.bundleItems.length,"item")),ruleset:async(e,t,r)=>Dn(await k(jd,Tn(e),r),n=>Oe(n.priceRules.length,"rule")),structure:async(e,t,r)=>Dn(await k(zd,Tn(e),r),({priceTiles:n})=>_n(...n.slice(0,6).map(({name:o})=>o))),list:async(e,t,r)=>Dn(await k(Yd,Tn(e),r),n=>_n(n.customerGroups.slice(0,3).join(", ")||"Everybody",n.currency,wc(n,t))),coupon:async(e,t,r)=>Dn(await k(Zd,Tn(e),r),n=>_n(Tf(n,t),wc(n,t),`used ${Oe(n.redemptions,"time")}`)),promotion:async(e,t,r)=>Dn(await k(Xd,Tn(e),r),n=>_n(Tf(n,t),wc(n,t))),async fee(e,t,r){let{fees:n}=await k(Jd,{archived:e.archived},r);return Bs(n.map(({id:o,name:s,mode:i})=>({id:o,name:s,detail:vc[i]})),e)},async tax(e,{format:t},r){let{taxCategories:n}=await k(em,{},r),o=({taxRates:s})=>_n(...s.map(i=>`${i.name} ${t.number(i.percentage)}%`));return Bs(n.map(s=>({...s,detail:o(s)||"No tax"})),e)},async options(e,t,r){let{sharedOptionGroups:n}=await k(Yu,{},r);return Bs(n.map(({id:o,name:s,options:i})=>({id:o,name:s,detail:_n(...i.slice(0,6).map(u=>u.name))})),e)},async option(e,t,r){let{sharedOptionGroups:n}=await k(Yu,{},r);return Bs(n.flatMap(o=>o.options.map(s=>({...s,detail:o.name}))),e)}},Gs=(e,t,r,n)=>yI[e](t,r,n);function tn({title:e,kind:t,none:r,first:n=[],without:o=[],onPick:s,onClose:i}){let u=Y(),[c,l]=Q({search:"",page:1}),d=fe("picker",[t,c],m=>Gs(t,{...c,archived:!1},u,m)),p=({id:m,name:f,detail:y})=>a("li",{children:a("button",{type:"button",onClick:()=>(s(m),i()),children:[f," ",a("small",{children:y})]})},m);return a(Ar,{title:e,onClose:i,children:[a("input",{type:"search","aria-label":"Search",placeholder:"Search",maxLength:200,value:c.search,onInput:m=>l({search:m.currentTarget.value,page:1})}),a(ye,{answer:d,children:({rows:m,total:f})=>{let S=[...c.page===1?xc(n,c.search):[],...m.filter(x=>!n.some(({id:C})=>C===x.id))].filter(({id:x})=>!o.includes(x));return a(L,{children:[a("ul",{class:"choices",children:[r&&p({id:null,name:r}),S.map(p)]}),S.length===0&&a("p",{class:"note",children:c.search?"Nothing matches.":"There is nothing to choose yet. Add it under Catalog."}),a(jt,{page:c.page,total:f,onPage:x=>l({...c,page:x})})]})}}),a("div",{class:"actions",children:a("button",{type:"button",class:"button",onClick:i,children:"Cancel"})})]})}var Zn="Fill this in.";function Ce(e,{optional:t,lines:r,placeholder:n,suggest:o,...s}={}){return{label:e,size:r?"wide":void 0,typed:i=>i??"",read(i){if(i.trim()===""&&!t)throw Zn;return i.trim()||null},words:i=>i,Control({value:i,onChange:u,input:c,place:l}){if(r)return a("textarea",{...c,rows:r,value:i,onInput:p=>u(p.currentTarget.value)});let d=o&&`${c.id}-suggestions`;return a(L,{children:[a("input",{...c,list:d,placeholder:n,autoComplete:"off",value:i,onInput:p=>u(p.currentTarget.value)}),o&&a("datalist",{id:d,children:o(l).map(p=>a("option",{value:p}))})]})},...s}}function Af(e,t={}){return{...Ce(e,{lines:2,...t}),size:void 0,typed:r=>(r??[]).join(", "),read:r=>r.split(/[,\n]/).flatMap(n=>n.trim()||[]),words:r=>r.join(", ")}}function we(e,t,r={}){let n=s=>typeof t=="function"?t(s):t,o={"":null,true:!0,false:!1};return{label:e,typed:(s,i)=>s===null?Object.keys(n(i))[0]??"":String(s),read:s=>s in o?o[s]:s,words:(s,i)=>n(i)[s]??String(s),Control({value:s,onChange:i,input:u,place:c}){let l={...n(c)};return l[s]??=s,a("select",{...u,value:s,onInput:d=>i(d.currentTarget.value),children:Object.entries(l).map(([d,p])=>a("option",{value:d,children:p},d))})},...r}}function st(e,t={}){return{label:e,size:"toggle",typed:Boolean,read:Boolean,words:r=>r?"yes":"no",Control:({value:r,onChange:n,input:o})=>a("input",{...o,type:"checkbox",checked:r,onChange:s=>n(s.currentTarget.checked)}),...t}}function Ws(e,t,r={}){return{label:e,size:"wide",typed:n=>n??[],read:n=>n,words:n=>n.map(o=>t[o]??o).join(", "),Control:({value:n,onChange:o,input:s})=>a("div",{class:"chips",role:"group",id:s.id,"aria-label":e,children:Object.entries(t).map(([i,u])=>a("label",{class:"chip",children:[a("input",{type:"checkbox",checked:n.includes(i),onChange:()=>o(Object.keys(t).filter(c=>n.includes(c)!==(c===i)))}),u]}))}),...r}}function ht(e,t,{none:r,...n}={}){return{label:e,typed:o=>o,read(o){if(o===null&&!r)throw Zn;return o},words:o=>a(qr,{id:o}),Control:({value:o,onChange:s})=>a("span",{role:"group","aria-label":e,class:"chosen",children:a($e,{class:"button pick",label:o?a(qr,{id:o}):r??"Choose\u2026",children:i=>a(tn,{title:e,kind:t,none:r,onPick:s,onClose:i})})}),...n}}function Rr(e,t,{ofForm:r,...n}={}){let o=(s,i)=>r?.(i).find(u=>u.id===s)?.name??a(qr,{id:s});return{label:e,size:"wide",typed:s=>s??[],read:s=>s,words:(s,i)=>s.map((u,c)=>[c>0&&", ",o(u,i)]),Control:({value:s,onChange:i,place:u})=>a("div",{role:"group","aria-label":e,class:"chips",children:[s.map(c=>a("button",{type:"button",class:"chip",onClick:()=>i(s.filter(l=>l!==c)),children:[a("span",{class:"unseen",children:"Remove "}),o(c,u)," ",a("span",{"aria-hidden":"true",children:"\xD7"})]},c)),a($e,{label:"Add\u2026",children:c=>a(tn,{title:e,kind:t,first:r?.(u),without:[...s,u.row.id],onPick:l=>i([...s,l]),onClose:c})})]}),...n}}var Ef=(e,t=Number.MAX_SAFE_INTEGER)=>e!==void 0&&BigInt(e)<=t?Number(e):void 0,wo=(e,t)=>Ef(t.readMoney(e)),fa=e=>`Enter an amount such as ${e.typedMoney(750)} or ${e.typedMoney(125e3)}, from 0.`,Rf={typed:(e,t)=>t.typedMoney(e),read:wo,words:(e,t)=>t.money(e),unreadable:fa,sign:e=>e.symbol},Pc={typed:(e,t)=>t.typed(e),read:e=>wn(e),words:(e,t)=>t.number(e),unreadable:()=>"Enter a number such as 7.5 or 7,5, with up to 6 decimals."},hI={typed:String,read(e,t){let r=Ef(t.readWhole(e.replace(/^\s*-/,"")),2147483647);return r&&/^\s*-/.test(e)?-r:r},words:Pc.words,unreadable:()=>"Enter a whole number."};function ya(e,t,{empty:r,neededIf:n,currency:o,...s}){let i=u=>u.catalog.formatIn(o?.(u));return{label:e,size:"short",typed:(u,c)=>u===null||u===r&&!n?.(c.row,c.root)?"":t.typed(u,i(c)),read(u,c){if(u.trim()===""&&(r===void 0||n?.(c.row,c.root)))throw Zn;let l=u.trim()===""?r:t.read(u,i(c));if(l===void 0)throw t.unreadable(i(c));return l},words:(u,c)=>t.words(u,i(c)),understood(u,c){let l=t.read(u,i(c));return l===void 0||!/\d\D\d/.test(u)||t.typed(l,i(c))===u.trim()&&!/\D\d{3}$/.test(u)?void 0:t.words(l,i(c))},Control:u=>a(_c,{...u,sign:t.sign?.(i(u.place))}),...s}}function _c({value:e,onChange:t,input:r,sign:n}){return a("span",{class:"number",children:[a("input",{...r,inputMode:"decimal",autoComplete:"off",value:e,onInput:o=>t(o.currentTarget.value)}),n&&a("span",{"aria-hidden":"true",children:n})]})}var it=(e,t={})=>ya(e,Rf,t),Dc=(e,t={})=>ya(e,{...Rf,read:(r,n)=>n.readMoney(r,6),words:(r,n)=>n.exactMoney(r)},t),qt=(e,t={})=>ya(e,Pc,t),gt=(e,t={})=>ya(e,hI,t),Ct=(e,t={})=>ya(e,{...Pc,read:r=>wn(r.replace(/%\s*$/,"")),words:(r,n)=>`${n.number(r)}%`,sign:()=>"%"},t);function Tc(e,t,r){return{...e,size:void 0,typed(n,o){let[s,i]=n===null?[null,Object.keys(t)[0]]:r.split(n);return{size:e.typed(s,o),unit:i}},read({size:n,unit:o},s){let i=e.read(n,s);return i===null?null:r.join(i,o)},words(n,o){let[s,i]=r.split(n);return`${e.words(s,o)} ${t[i]}`},understood:({size:n},o)=>e.understood?.(n,o),Control:({value:n,onChange:o,input:s,place:i})=>a("span",{class:"pair",children:[a(e.Control,{value:n.size,onChange:u=>o({...n,size:u}),input:s,place:i}),a("select",{"aria-label":`${s["aria-label"]}: ${r.unitLabel}`,value:n.unit,onInput:u=>o({...n,unit:u.currentTarget.value}),children:Object.entries(t).map(([u,c])=>a("option",{value:u,children:c}))})]})}}var hr=(e,t={up:"more",down:"less"})=>Tc(e,t,{unitLabel:"direction",split(r){let n=typeof r=="number"?Math.abs(r):r.replace("-","");return[n,n===r?"up":"down"]},join(r,n){if(String(r).startsWith("-"))throw"Leave out the minus sign, and choose the direction beside it.";return n==="up"||Number(r)===0?r:typeof r=="number"?-r:`-${r}`}});var Do=e=>e.type==="checkbox",Xs=e=>e.type==="file",Xn=e=>e instanceof Date,St=e=>e==null,Gc=e=>typeof e=="object",He=e=>!St(e)&&!Array.isArray(e)&&Gc(e)&&!Xn(e),Vc=e=>He(e)&&e.target?Do(e.target)?e.target.checked:Xs(e.target)?e.target.files:e.target.value:e,gI=/[.[\]'"]/,To=e=>e.split(gI).filter(Boolean);function bI(e,t){let r=To(t),n=e._formValues,o=e._defaultValues;for(let s=0;s<r.length-1;s++){let i=r[s];if(n=n==null?n:n[i],o=o==null?o:o[i],n===null||o===null)return null}}var Kf=(e,t)=>t.split(".").some((r,n,o)=>!isNaN(Number(r))&&e.has(o.slice(0,n).join("."))),jf=e=>typeof FileList<"u"&&e instanceof FileList,Wc=typeof window<"u"&&typeof window.HTMLElement<"u"&&typeof document<"u";function Ee(e){if(e===null||typeof e!="object")return e;if(e instanceof Date)return new Date(e);if(Wc&&(typeof Blob<"u"&&e instanceof Blob||jf(e)))return e;let t=Array.isArray(e),r=Object.getPrototypeOf(e);if(!t&&r&&r.constructor!==Object)return e;let n=t?new Array(e.length):Object.create(r);for(let o of Object.keys(e))n[o]=Ee(e[o]);return n}var Hr={BLUR:"blur",FOCUS_OUT:"focusout",CHANGE:"change",SUBMIT:"submit",TRIGGER:"trigger",VALID:"valid"},gr={onBlur:"onBlur",onChange:"onChange",onSubmit:"onSubmit",onTouched:"onTouched",all:"all"},Bt={max:"max",min:"min",maxLength:"maxLength",minLength:"minLength",pattern:"pattern",required:"required",validate:"validate"},SI=[Bt.required,Bt.min,Bt.max,Bt.minLength,Bt.maxLength,Bt.pattern,Bt.validate,"deps"],Po="form",ga="root",Hc=["__proto__","constructor","prototype"],II=/^\w*$/,ba=e=>II.test(e),_e=e=>e===void 0,q=(e,t,r)=>{if(!t||!He(e))return r;let n=ba(t)?[t]:To(t);if(n.some(s=>Hc.includes(s)))return r;let o=n.reduce((s,i)=>St(s)?void 0:s[i],e);return _e(o)||o===e?_e(e[t])?r:e[t]:o},Jt=e=>typeof e=="boolean",vt=e=>typeof e=="function",Le=(e,t,r)=>{let n=-1,o=ba(t)?[t]:To(t),s=o.length,i=s-1;for(;++n<s;){let u=o[n],c=r;if(n!==i){let l=e[u];c=He(l)||Array.isArray(l)?l:isNaN(+o[n+1])?{}:[]}if(Hc.includes(u))return;e[u]=c,e=e[u]}},Kc=re.createContext(null);Kc.displayName="HookFormControlContext";var Js=()=>re.useContext(Kc),zf=(e,t,r,n=!0)=>{let o={};for(let s in e)Object.defineProperty(o,s,{get:()=>{let i=s;return t._proxyFormState[i]!==gr.all&&(t._proxyFormState[i]=!n||gr.all),r&&(r[i]=!0),e[i]}});return o},ei=typeof window<"u"?re.useLayoutEffect:re.useEffect,CI=e=>{let t=e.constructor&&e.constructor.prototype;return He(t)&&t.hasOwnProperty("isPrototypeOf")},Nc=e=>St(e)||!Gc(e),Mf=(e,t)=>t.length===0&&!Array.isArray(e)&&Object.getPrototypeOf(e)!==null&&!CI(e);function kt(e,t,r=!1,n=new WeakMap){if(e===t)return!0;if(Nc(e)||Nc(t))return Object.is(e,t);if(Xn(e)&&Xn(t))return Object.is(e.getTime(),t.getTime());if(Array.isArray(e)&&Array.isArray(t)&&e.length!==t.length)return!1;let o=Object.keys(e),s=Object.keys(t);if(o.length!==s.length)return!1;if(Mf(e,o)||Mf(t,s))return Object.is(e,t);if(!o.length&&Array.isArray(e)!==Array.isArray(t))return!1;let i=n.get(e);if(i&&i.has(t))return!0;if(i)i.add(t);else{let u=new WeakSet;u.add(t),n.set(e,u)}for(let u of o){let c=e[u];if(!Object.prototype.hasOwnProperty.call(t,u))return!1;if(!r||u!=="ref"){let l=t[u];if(Xn(c)&&Xn(l)||(He(c)||Array.isArray(c))&&(He(l)||Array.isArray(l))?!kt(c,l,r,n):!Object.is(c,l))return!1}}return!0}var Yf=({defaultValues:e,...t})=>({...Ee(t),defaultValues:e});function ti(e,t=Ee){let r=re.useRef(!1),n=re.useRef(!1),o=re.useRef(void 0),s=re.useRef(0);s.current++,!n.current&&e&&(n.current=!0,o.current=t(e()));let i=re.useCallback((c,l,d)=>{if(c&&(r.current||n.current&&s.current>1)){let p=l();kt(o.current,p)||d(p)}r.current=!0},[]),u=re.useCallback((c,l)=>{c&&(o.current=t(l()))},[t]);return{resyncIfNeeded:i,snapshot:u}}function wI(e){let t=Js(),{control:r=t,disabled:n,name:o,exact:s}=e||{},i=()=>({...r._formState,defaultValues:r._defaultValues}),[u,c]=re.useState(i),l=re.useRef({isDirty:!1,isLoading:!1,dirtyFields:!1,touchedFields:!1,validatingFields:!1,isValidating:!1,isValid:!1,errors:!1}),{resyncIfNeeded:d,snapshot:p}=ti(i,Yf);return ei(()=>{d(!n,i,c);let m=r._subscribe({name:o,formState:l.current,exact:s,callback:f=>{!n&&c({...r._formState,...f,defaultValues:r._defaultValues})}});return()=>{m(),p(!n,i)}},[r,o,n,s,d,p]),re.useEffect(()=>{l.current.isValid&&r._setValid(!0)},[r]),re.useMemo(()=>zf(u,r,l.current,!1),[u,r])}var Ot=e=>typeof e=="string",$c=(e,t,r,n,o)=>Ot(e)?(n&&t.watch.add(e),q(r,e,o)):Array.isArray(e)?e.map(s=>(n&&t.watch.add(s),q(r,s,q(o,s)))):(n&&(t.watchAll=!0),r);function xI(e){let t=Js(),{control:r=t,name:n,defaultValue:o,disabled:s,exact:i,compute:u}=e||{},c=re.useRef(o),l=re.useRef(u),d=re.useRef(r),p=re.useRef(n);l.current=u;let m=()=>{let R=r._getWatch(n,c.current);return l.current?l.current(R):R},[f,y]=re.useState(m),S=re.useRef(f),x=re.useCallback(R=>{let V=$c(n,r._names,R||r._formValues,!1,c.current);return l.current?l.current(V):V},[r._formValues,r._names,n]),C=re.useCallback(R=>{if(!s){let V=$c(n,r._names,R||r._formValues,!1,c.current);if(l.current){let j=l.current(V);kt(j,S.current)||(y(()=>j),S.current=j)}else y(()=>V),S.current=V}},[r._formValues,r._names,s,n]),{resyncIfNeeded:_,snapshot:I}=ti(m),w=re.useRef(C);w.current=C;let A=re.useRef(x);A.current=x,ei(()=>{d.current!==r||!kt(p.current,n)?(d.current=r,p.current=n,w.current()):_(!s,()=>A.current(),V=>{let j=Ee(V);y(()=>j),S.current=j});let R=r._subscribe({name:n,formState:{values:!0},exact:i,callback:V=>{w.current(V.values)}});return()=>{R(),I(!s,()=>l.current?S.current:A.current())}},[r,i,n,s,_,I]),re.useEffect(()=>r._removeUnmounted());let b=d.current!==r,h=p.current,v=re.useMemo(()=>!b&&!kt(h,n),[b,n,h]);return(b||v)&&(c.current=o),!s&&(b||v)?x():f}function Zf(e){let t=Js(),{name:r,disabled:n,control:o=t,shouldUnregister:s,defaultValue:i,exact:u=!0}=e,c=Kf(o._names.array,r),l=re.useMemo(()=>{let b=q(o._formValues,r,q(o._defaultValues,r,i));return _e(b)?bI(o,r):b},[o,r,i]),d=xI({control:o,name:r,defaultValue:l,exact:u}),p=wI({control:o,name:r,exact:u}),m=re.useRef(e),f=re.useRef(s),y=re.useRef(null),S=re.useRef(void 0),x=re.useRef(o.register(r,{...e.rules,value:S.current===r&&!q(o._fields,r)?void 0:d,...Jt(e.disabled)?{disabled:e.disabled}:{}}));S.current=r,m.current=e;let C=re.useMemo(()=>Object.defineProperties({},{invalid:{enumerable:!0,get:()=>!!q(p.errors,r)},isDirty:{enumerable:!0,get:()=>!!q(p.dirtyFields,r)},isTouched:{enumerable:!0,get:()=>!!q(p.touchedFields,r)},isValidating:{enumerable:!0,get:()=>!!q(p.validatingFields,r)},error:{enumerable:!0,get:()=>q(p.errors,r)}}),[p,r]),_=re.useCallback(b=>{let h=Vc(b);return q(o._fields,r)||(x.current=o.register(r,{...m.current.rules,value:h})),x.current.onChange({target:{value:Vc(b),name:r},type:Hr.CHANGE})},[r,o]),I=re.useCallback(()=>{let b=q(o._formValues,r);return q(o._fields,r)||(x.current=o.register(r,{...m.current.rules,value:b})),x.current.onBlur({target:{value:b,name:r},type:Hr.BLUR})},[r,o]),w=re.useCallback(b=>{b&&(y.current={focus:()=>vt(b.focus)&&b.focus(),select:()=>vt(b.select)&&b.select(),setCustomValidity:v=>vt(b.setCustomValidity)&&b.setCustomValidity(v),reportValidity:()=>vt(b.reportValidity)&&b.reportValidity()});let h=q(o._fields,r);h&&h._f&&b&&(h._f.ref=y.current,h._f._c=!0)},[o._fields,r]),A=re.useMemo(()=>({name:r,value:d,...Jt(n)||p.disabled?{disabled:p.disabled||n}:{},onChange:_,onBlur:I,ref:w}),[r,n,p.disabled,_,I,w,d]);return re.useEffect(()=>{if(f.current=s,o._options.shouldUnregister||s){let b=Ee(q(s?o._defaultValues:o._options.values||o._defaultValues,r,q(o._options.defaultValues,r,m.current.defaultValue)));Le(o._defaultValues,r,b),_e(q(o._formValues,r))&&(Le(o._formValues,r,b),o._subjects.state.next({isDirty:o._getDirty()}))}else!c&&!_e(m.current.defaultValue)&&_e(q(o._defaultValues,r))&&(Le(o._defaultValues,r,Ee(m.current.defaultValue)),o._subjects.state.next({defaultValues:o._defaultValues}))},[o,r,c,s]),re.useEffect(()=>{x.current=o.register(r,{...m.current.rules,...Jt(m.current.disabled)?{disabled:m.current.disabled}:{}});let b=(h,v)=>{let E=q(o._fields,h);E&&E._f&&(E._f.mount=v,E._f._c=v)};if(b(r,!0),!c&&o.register(r,{...m.current.rules,...Jt(m.current.disabled)?{disabled:m.current.disabled}:{}}),y.current){let h=q(o._fields,r);h&&h._f&&(h._f.ref=y.current)}return()=>{let h=o._options.shouldUnregister||f.current;(c?h&&!o._state.action:h)?o.unregister(r):b(r,!1)}},[r,o,c]),re.useEffect(()=>{o._setDisabledField({disabled:n,name:r})},[n,r,o]),re.useMemo(()=>({field:A,formState:p,fieldState:C}),[A,p,C])}var An=()=>typeof crypto<"u"&&crypto.randomUUID?crypto.randomUUID():"xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g,e=>{let t=Math.random()*16|0;return(e==="x"?t:t&3|8).toString(16)}),Ac=(e,t,r={})=>r.shouldFocus||_e(r.shouldFocus)?r.focusName||`${e}.${_e(r.focusIndex)?t:r.focusIndex}.`:"",_o=e=>({isOnSubmit:!e||e===gr.onSubmit,isOnBlur:e===gr.onBlur,isOnChange:e===gr.onChange,isOnAll:e===gr.all,isOnTouch:e===gr.onTouched}),Ks=(e,t,r)=>{if(r)return!1;if(t.watchAll||t.watch.has(e))return!0;for(let n of t.watch)if(e.startsWith(n)&&e.charAt(n.length)==="."||n.startsWith(e)&&n.charAt(e.length)===".")return!0;return!1},En=(e,t,r)=>{var n;for(let o of r||Object.keys(e)){if(o==="_f")continue;let s=r?q(e,o):e[o];if(s){let{_f:i}=s;if(i){let u=(n=i.refs)===null||n===void 0?void 0:n.find(c=>!c.disabled);if(u&&t(u,i.name,i))return!0;if(i.ref&&t(i.ref,i.name,i))return!0;if(En(s,t))return!0}else if((He(s)||Array.isArray(s))&&En(s,t))return!0}}},zs=(e,t,r)=>{let n=q(e,r),o=Array.isArray(n)?n:[];return Le(o,ga,q(t[r],ga,t[r])),Le(e,r,o),e},bt=e=>He(e)&&!Object.keys(e).length,Ys=e=>{if(!Wc)return!1;let t=e?e.ownerDocument:0;return e instanceof(t&&t.defaultView?t.defaultView.HTMLElement:HTMLElement)},ri=e=>e.type==="radio",Zs=e=>e instanceof RegExp,vI=(e,t,r,n,o)=>t?{...r[e],types:{...r[e]&&r[e].types?r[e].types:{},[n]:o||!0}}:{},kf={value:!1,isValid:!1},Of={value:!0,isValid:!0},Xf=e=>{if(!Array.isArray(e))return kf;if(e.length>1){let r=e.filter(n=>n&&n.checked&&!n.disabled).map(n=>n.value);return{value:r,isValid:!!r.length}}let t=e[0];return!t||!t.checked||t.disabled?kf:!t.attributes||!("value"in t.attributes)||_e(t.value)||t.value===""?Of:{value:t.value,isValid:!0}},Ff={isValid:!1,value:null},Jf=e=>Array.isArray(e)?e.reduce((t,r)=>r&&r.checked&&!r.disabled?{isValid:!0,value:r.value}:t,Ff):Ff;function Lf(e,t,r="validate"){if(Ot(e)||Array.isArray(e)&&e.length&&e.every(Ot)||Jt(e)&&!e)return{type:r,message:Ot(e)?e:"",ref:t}}var xo=e=>He(e)&&!Zs(e)?e:{value:e,message:""},Qc=async(e,t,r,n,o,s)=>{let{ref:i,refs:u,required:c,maxLength:l,minLength:d,min:p,max:m,pattern:f,validate:y,name:S,valueAsNumber:x,mount:C,_c:_}=e._f,I=q(r,S);if(!C||t.has(S))return{};let w=u?u[0]:i,A=O=>{if(o&&vt(w.reportValidity)){let F=u?.find(K=>!K.disabled&&vt(K.reportValidity))||w,Z=Jt(O)?"":O||"";u?u.forEach(K=>vt(K.setCustomValidity)&&K.setCustomValidity(Z)):w.setCustomValidity(Z),F.reportValidity()}},b={},h=!_&&ri(i),v=!_&&Do(i),E=h||v,R=(x||Xs(i))&&_e(i.value)&&_e(I)||Ys(i)&&i.value===""&&!_||I===""||(Array.isArray(I)||jf(I))&&!I.length,V=vI.bind(null,S,n,b),j=(O,F,Z,K=Bt.maxLength,$=Bt.minLength)=>{let z=O?F:Z;b[S]={type:O?K:$,message:z,ref:i,...V(O?K:$,z)}};if(s?!Array.isArray(I)||!I.length:c&&(!E&&(R||St(I))||Jt(I)&&!I||v&&!Xf(u).isValid||h&&!Jf(u).isValid)){let{value:O,message:F}=Ot(c)?{value:!!c,message:c}:xo(c);if(O&&(b[S]={type:Bt.required,message:F,ref:w,...V(Bt.required,F)},!n))return A(F),b}if(!R&&(!St(p)||!St(m))){let O,F,Z=xo(m),K=xo(p);if(!St(I)&&!Xn(I)&&!isNaN(I)){let $=!_&&i.valueAsNumber||I&&+I;St(Z.value)||(O=$>Z.value),St(K.value)||(F=$<K.value)}else{let $=!_&&i.valueAsDate||new Date(I),z=Re=>new Date(new Date().toDateString()+" "+Re),ae=i.type=="time",ne=i.type=="week";Ot(Z.value)&&I&&(O=ae?z(I)>z(Z.value):ne?I>Z.value:$>new Date(Z.value)),Ot(K.value)&&I&&(F=ae?z(I)<z(K.value):ne?I<K.value:$<new Date(K.value)),ae&&Ot(Z.value)&&Ot(K.value)&&z(K.value)>z(Z.value)&&(O=O&&F,F=!1)}if((O||F)&&(j(!!O,Z.message,K.message,Bt.max,Bt.min),!n))return A(b[S].message),b}if((!St(l)||!St(d))&&!R&&(Ot(I)||s&&Array.isArray(I))){let O=xo(l),F=xo(d),Z=!St(O.value)&&I.length>+O.value,K=!St(F.value)&&I.length<+F.value;if((Z||K)&&(j(Z,O.message,F.message),!n))return A(b[S].message),b}if(f&&!R&&Ot(I)){let{value:O,message:F}=xo(f);if(Zs(O)&&!I.match(O)&&(b[S]={type:Bt.pattern,message:F,ref:i,...V(Bt.pattern,F)},!n))return A(F),b}if(y){if(vt(y)){let O=await y(I,r),F=Lf(O,w);if(F&&(b[S]={...F,...V(Bt.validate,F.message)},!n))return A(F.message),b}else if(He(y)){let O={};for(let F in y){if(!bt(O)&&!n)break;let Z=Lf(await y[F](I,r),w,F);Z&&(O={...Z,...V(F,Z.message)},n||A(Z.message),n&&(b[S]=O))}if(!bt(O)&&(b[S]={ref:w,...O},!n))return b}}let N=b[S];return A(N?N.message:!0),b},cr=e=>Array.isArray(e)?e:[e],Ec=(e,t)=>[...e,...cr(t)],Hs=e=>Array.isArray(e)?e.map(()=>{}):void 0;function Rc(e,t,r){return[...e.slice(0,t),...cr(r),...e.slice(t)]}var ey=e=>!!e.focus&&!e.disabled&&e.type!=="hidden",Mc=(e,t,r)=>Array.isArray(e)?(_e(e[r])&&(e[r]=void 0),e.splice(r,0,e.splice(t,1)[0]),e):[],kc=(e,t)=>[...cr(t),...cr(e)],jc=e=>Array.isArray(e)?e.filter(Boolean):[];function PI(e,t){let r=0,n=[...e];for(let o of t)n.splice(o-r,1),r++;return jc(n).length?n:[]}var Oc=(e,t)=>_e(t)?[]:PI(e,[...new Set(cr(t))].sort((r,n)=>r-n)),Fc=(e,t,r)=>{[e[t],e[r]]=[e[r],e[t]]};function _I(e,t){let r=t.length-1,n=0;for(;n<r;){if(St(e)){e=void 0;break}e=e[t[n]],n++}return e}function DI(e){for(let t in e)if(e.hasOwnProperty(t)&&!_e(e[t]))return!1;return!0}function lt(e,t){if(!He(e)&&!Array.isArray(e))return e;if(Ot(t)&&Object.prototype.hasOwnProperty.call(e,t))return delete e[t],e;let r=Array.isArray(t)?t:ba(t)?[t]:To(t);if(r.some(i=>Hc.includes(String(i))))return e;let n=r.length===1?e:_I(e,r),o=r.length-1,s=r[o];return n&&(He(n)||Array.isArray(n))&&delete n[s],o!==0&&(He(n)&&bt(n)||Array.isArray(n)&&DI(n))&&lt(e,r.slice(0,-1)),e}var Vf=(e,t,r)=>(e[t]=r,e);function ty(e){let t=Js(),{control:r=t,name:n,keyName:o="id",disabled:s,shouldUnregister:i,rules:u}=e,c=()=>r._getFieldArray(n),[l,d]=re.useState(c),p=re.useRef(r._getFieldArray(n).map(An)),m=re.useRef(!1),f=re.useRef(new Set),y=()=>{let N=An();return f.current.add(N),N},{resyncIfNeeded:S,snapshot:x}=ti(c),C=re.useRef(r),_=re.useRef(n),I=re.useRef({control:r,name:n,rules:u});s||r._names.array.add(n),re.useMemo(()=>{!s&&l&&((u||I.current.rules&&I.current.control===r&&I.current.name===n)&&r.register(n,u),I.current={control:r,name:n,rules:u})},[r,n,l,u,s]),ei(()=>{if(s)return;if(C.current===r&&_.current===n)S(!0,c,O=>{d(O),p.current=O.map(An)});else{C.current=r,_.current=n;let O=c();kt(l,O)||(d(O),p.current=O.map(An)),x(!0,c)}let N=r._subjects.array.subscribe({next:({values:O,name:F})=>{if(F===n||!F){let Z=q(O,n);Array.isArray(Z)?(d(Z),p.current=Z.map(An)):(d([]),p.current=[])}}}).unsubscribe;return()=>{N(),x(!0,c)}},[r,n,s,S,x]);let w=re.useCallback(N=>{m.current=!0,r._setFieldArray(n,N)},[r,n]),A=(N,O)=>{if(s)return;let F=cr(Ee(N)),Z=Ec(r._getFieldArray(n),F);r._names.focus=Ac(n,Z.length-1,O),p.current=Ec(p.current,F.map(y)),w(Z),d(Z),r._setFieldArray(n,Z,Ec,{argA:Hs(N)})},b=(N,O)=>{if(s)return;let F=cr(Ee(N)),Z=kc(r._getFieldArray(n),F);r._names.focus=Ac(n,0,O),p.current=kc(p.current,F.map(y)),w(Z),d(Z),r._setFieldArray(n,Z,kc,{argA:Hs(N)})},h=N=>{if(s)return;let O=r._getFieldArray(n),F=_e(N)?void 0:cr(N).map(K=>K<0?Math.max(0,O.length+K):K),Z=Oc(O,F);p.current=Oc(p.current,F),w(Z),d(Z),r._setFieldArray(n,Z,Oc,{argA:F})},v=(N,O,F)=>{if(s)return;let Z=cr(Ee(O)),K=Rc(r._getFieldArray(n),N,Z);r._names.focus=Ac(n,N,F),p.current=Rc(p.current,N,Z.map(y)),w(K),d(K),r._setFieldArray(n,K,Rc,{argA:N,argB:Hs(O)})},E=(N,O)=>{if(s)return;let F=r._getFieldArray(n);Fc(F,N,O),Fc(p.current,N,O),w(F),d(F),r._setFieldArray(n,F,Fc,{argA:N,argB:O},!1)},R=(N,O)=>{if(s)return;let F=r._getFieldArray(n);Mc(F,N,O),Mc(p.current,N,O),w(F),d(F),r._setFieldArray(n,F,Mc,{argA:N,argB:O},!1)},V=(N,O)=>{if(s)return;let F=Ee(O),Z=Vf(r._getFieldArray(n),N,F);p.current=[...Z].map((K,$)=>!K||$===N?An():p.current[$]),w(Z),d([...Z]),r._setFieldArray(n,Z,Vf,{argA:N,argB:Hs(O)})},j=N=>{if(s)return;let O=cr(Ee(N));p.current=O.map(An),w([...O]),d([...O]),r._setFieldArray(n,[...O],F=>Array.isArray(F)?F.slice(0,O.length):F,{})};return re.useEffect(()=>{if(s){r._state.actionArrayLengths.delete(n);return}r._state.action=!1,r._state.actionArrayLengths.delete(n);let N=f.current;f.current=new Set,Ks(n,r._names)&&r._subjects.state.next({...r._formState});let O=_o(r._options.mode),F=_o(r._options.reValidateMode);if(m.current&&(!O.isOnSubmit||r._formState.isSubmitted)&&!(r._formState.isSubmitted&&F.isOnSubmit)&&(!O.isOnBlur||r._formState.isSubmitted&&F.isOnChange)){let Z=q(r._formValues,n),K=r._state.fieldArrayVersion,$=()=>Z!==q(r._formValues,n)||K!==r._state.fieldArrayVersion;if(r._options.resolver)r._runSchema([n]).then(z=>{if(r._updateIsValidating([n]),$())return;let ae=q(r._formState.errors,n),ne=Ee(q(z.errors,n));if(ne)for(let be of Object.keys(ne))!Number.isNaN(+be)&&N.has(p.current[+be])&&!(ae&&ae[be])&&delete ne[be];let Re=ne&&Object.keys(ne).length?ne:void 0;kt(ae,Re,!0)||(Re?He(Re)&&!Object.keys(Re).some(be=>!Number.isNaN(+be))?zs(r._formState.errors,{[n]:Re},n):Le(r._formState.errors,n,Re):lt(r._formState.errors,n),r._formState.errors={...r._formState.errors},r._subjects.state.next({errors:r._formState.errors}))});else{let z=q(r._fields,n);z&&z._f&&Qc(z,r._names.disabled,r._formValues,r._options.criteriaMode===gr.all,r._options.shouldUseNativeValidation,!0).then(ae=>{if(!$())if(!bt(ae))zs(r._formState.errors,ae,n),r._formState.errors={...r._formState.errors},r._subjects.state.next({errors:r._formState.errors});else{let ne=q(r._formState.errors,n);ne&&ne[ga]&&(lt(r._formState.errors,`${n}.${ga}`),r._formState.errors={...r._formState.errors},r._subjects.state.next({errors:r._formState.errors}))}})}}m.current&&r._subjects.state.next({name:n,values:Ee(r._formValues)}),r._names.focus&&En(r._fields,(Z,K)=>{if(r._names.focus&&K.startsWith(r._names.focus)&&ey(Z))return Z.focus(),1}),r._names.focus="",r._setValid(),m.current=!1},[l,n,r,s]),re.useEffect(()=>{let N=(O,F)=>{let Z=q(r._fields,O);Z&&Z._f&&(Z._f.mount=F)};return s||(N(n,!0),_e(q(r._formValues,n))&&r._setFieldArray(n)),()=>{if(r._state.actionArrayLengths.delete(n),r._state.actionArrayLengths.size||(r._state.action=!1),s)return;let O=!(r._options.shouldUnregister||i);m.current&&O&&r._subjects.state.next({name:n,values:Ee(r._formValues)}),!(!O&&r._state.action&&[...r._state.actionArrayLengths.keys()].some(F=>n.startsWith(F+".")))&&(O?N(n,!1):r.unregister(n))}},[n,r,o,i,s]),{swap:re.useCallback(E,[w,n,r,s]),move:re.useCallback(R,[w,n,r,s]),prepend:re.useCallback(b,[w,n,r,s]),append:re.useCallback(A,[w,n,r,s]),remove:re.useCallback(h,[w,n,r,s]),insert:re.useCallback(v,[w,n,r,s]),update:re.useCallback(V,[w,n,r,s]),replace:re.useCallback(j,[w,n,r,s]),fields:re.useMemo(()=>l.map((N,O)=>({...N,...Jt(s)?{disabled:s}:{},[o]:p.current[O]||An()})),[l,o,s])}}var Nf=()=>{let e=new Set,t=0;return{get observers(){return Array.from(e)},next:s=>{let i=e;t++;for(let u of i)u.next&&u.next(s);i===e&&t--},subscribe:s=>(e.add(s),{unsubscribe:()=>{t&&(e=new Set(e),t=0),e.delete(s)}}),unsubscribe:()=>{e=new Set,t=0}}};function ry(e,t){let r=Array.isArray(e)?[]:{};for(let n in e)if(Object.prototype.hasOwnProperty.call(e,n)){let o=e[n],s=t[n];o&&(He(o)||Array.isArray(o))&&s?r[n]=ry(o,s):e[n]&&(r[n]=s)}return r}var $f=(e,t)=>e!==null&&Gc(e)&&Object.prototype.hasOwnProperty.call(e,t),ha=(e,t)=>{if(!t)return!1;let r=e;for(let n of ba(t)?[t]:To(t)){if(!$f(r,n))return $f(e,t);r=r[n]}return!0},zc=e=>e.type==="select-multiple",TI=e=>{let t=[...e.options];return!e.multiple&&e.size<2&&!t.some(r=>r.defaultSelected)?e.selectedIndex!==t.findIndex(r=>{var n;return!r.disabled&&!(!((n=r.parentElement)===null||n===void 0)&&n.matches("optgroup[disabled]"))}):t.some(r=>r.selected!==r.defaultSelected)},AI=e=>Do(e)?e.checked!==e.defaultChecked:e.type==="select-one"||zc(e)?TI(e):!ri(e)&&e.type!=="range"&&e.type!=="color"&&"defaultValue"in e&&e.value!==e.defaultValue,EI=e=>ri(e)||Do(e),RI=e=>{for(let t in e)if(vt(e[t]))return!0;return!1},Yc=e=>Array.isArray(e)||He(e)&&!RI(e),Lc=e=>Ys(e)&&e.isConnected;function Qf(e){return Array.isArray(e)||He(e)}function ny(e,t,r="",n=[]){for(let o in e){let s=r?`${r}.${o}`:o,i=e[o];Qf(i)&&Qf(q(t,s))?ny(i,t,s,n):i&&n.push(s)}return n}function oy(e,t){return!!(e&&"_f"in e&&!(t&&t.has(e._f.name)))}function ay(e){return Array.isArray(e)?!e.some(t=>!_e(t)):!Object.keys(e).length}function Uc(e,t){Array.isArray(e)?e[t]=void 0:delete e[t]}function qc(e,t={},r,n){for(let o in e){let s=e[o],i=r&&r[o];Yc(s)&&!oy(i,n)?(t[o]=Array.isArray(s)?[]:{},qc(s,t[o],i,n),ay(t[o])&&Uc(t,o)):_e(s)||(t[o]=!0)}return t}function rn(e,t,r,n,o){r||(r=qc(t,Array.isArray(St(t)?e:t)?[]:{},n,o));for(let s in e){let i=e[s],u=n&&n[s];Yc(i)&&!oy(u,o)?(_e(t)||Nc(r[s])?r[s]=qc(i,Array.isArray(i)?[]:{},u,o):rn(i,St(t)?{}:t[s],r[s],u,o),ay(r[s])&&Uc(r,s)):kt(i,St(t)?void 0:t[s])?Uc(r,s):r[s]=!0}return r}var MI=(e,t)=>{let r=t.split("."),n=[],o=r[0];for(let s=1;s<r.length;o+="."+r[s++])!isNaN(+r[s])&&e.has(o)&&n.push(`${o}.${r[s]}`);return n},Bc=(e,{valueAsNumber:t,valueAsDate:r,setValueAs:n})=>_e(e)?e:t?e===""?NaN:e&&+e:r&&Ot(e)?new Date(e):n?n(e):e;function Uf(e){let t=e.ref;return Xs(t)?t.files:ri(t)?Jf(e.refs).value:zc(t)?[...t.selectedOptions].filter(r=>{var n;return!r.disabled&&!(!((n=r.closest)===null||n===void 0)&&n.call(r,"optgroup[disabled]"))}).map(({value:r})=>r):Do(t)?Xf(e.refs).value:Bc(t.value,e)}var kI=(e,t,r,n)=>{let o={};for(let s of e){let i=q(t,s);i&&Le(o,s,Ee(i._f))}return{criteriaMode:r,names:[...e],fields:o,shouldUseNativeValidation:n}},vo=e=>_e(e)?e:Zs(e)?e.source:He(e)?Zs(e.value)?e.value.source:e.value:e,qf="AsyncFunction",OI=e=>{if(!e||!e.validate)return!1;if(vt(e.validate))return e.validate.constructor.name===qf;if(He(e.validate)){for(let t in e.validate)if(e.validate[t].constructor.name===qf)return!0}return!1},FI=e=>e.mount&&(e.required||!_e(e.required)&&e.required!==!1||!_e(e.min)||!_e(e.max)||!_e(e.maxLength)||!_e(e.minLength)||e.pattern||e.validate);function Bf(e,t,r){let n=q(e,r);if(n&&(n.type||n.message)||Array.isArray(n))return{error:n,name:r};let o=r.split(".");for(;o.length;){let s=o.join("."),i=q(t,s),u=q(e,s);if(i&&!Array.isArray(i)&&r!==s)return{name:r};if(u&&u.type)return{name:s,error:u};if(u&&u.root&&u.root.type)return{name:`${s}.root`,error:u.root};o.pop()}return{name:r}}var sy=(e,t,r)=>{let n=Object.keys(e).filter(o=>o!=="name");return!n.length||r&&n.length>=Object.keys(t).length||n.find(o=>t[o]===(!r||gr.all))},Gf=(e,t,r)=>r?e===t||e.startsWith(t+"."):e.startsWith(t)||t.startsWith(e),Wf=(e,t,r)=>{if(!e||!t||e===t)return!0;if(!Array.isArray(e))return Gf(e,t,r);for(let n of e)if(n&&Gf(n,t,r))return!0;return!1},LI=(e,t,r,n,o)=>o.isOnAll?!1:!r&&o.isOnTouch?!(t||e):(r?n.isOnBlur:o.isOnBlur)?!e:(r?n.isOnChange:o.isOnChange)?e:!0,VI=(e,t)=>{let r=q(e,t);!jc(r).length&&!(r&&r.root)&&lt(e,t)},js={mode:gr.onSubmit,reValidateMode:gr.onChange,shouldFocusError:!0},NI=(e,t)=>{for(let r in e)delete e[r];Object.assign(e,t)},iy={submitCount:0,isDirty:!1,isReady:!1,isValidating:!1,isSubmitted:!1,isSubmitting:!1,isSubmitSuccessful:!1,isValid:!1,touchedFields:{},dirtyFields:{},validatingFields:{}};function $I(e={}){let t={...js,...e},r={...Ee(iy),isLoading:vt(t.defaultValues),errors:Ee(t.errors)||{},disabled:t.disabled||!1},n={},o=He(t.defaultValues)||He(t.values)?Ee(t.defaultValues||t.values)||{}:{},s=t.shouldUnregister?{}:Ee(o),i={action:!1,actionArrayLengths:new Map,fieldArrayVersion:0,mount:!1,watch:!1,keepIsValid:!1},u=!1,c={mount:new Set,disabled:new Set,unMount:new Set,array:new Set,watch:new Set,registerName:new Set},l={},d={},p=new Set,m=_o(t.mode),f=_o(t.reValidateMode),y={isDirty:!1,dirtyFields:!1,validatingFields:!1,touchedFields:!1,isValidating:!1,isValid:!1,errors:!1},S={...y},x={},C=(...g)=>g.some(P=>S[P]||x[P]),_=g=>{for(let P of p)if(Wf(P.name,g,P.exact))return!0;return!1},I={array:Nf(),state:Nf()},w=0,A=0,b=0,h=0,v=0,E={},R=t.criteriaMode===gr.all,V=(g,P)=>T=>{clearTimeout(d[g]),d[g]=setTimeout(P,T)},j=g=>{clearTimeout(d[g]),delete d[g],delete l[g]},N=g=>{j(g);let P=`${g}.`;for(let T of Object.keys(l))T.startsWith(P)&&j(T)},O=async g=>{if(!i.keepIsValid&&!t.disabled&&(C("isValid")||g)){let P=++w,T=h,D;if(t.resolver?(D=bt((await Qe(void 0,!0)).errors),P===w&&$()):D=await pe({fields:n,onlyCheckValid:!0,eventType:Hr.VALID}),P!==w)return;if(T!==h)return O(g);D!==r.isValid&&I.state.next({isValid:D})}},F=(g,P)=>{let T=[...g];if(!T.some(M=>M&&(P?q(r.validatingFields,M)!==!0:ha(r.validatingFields,M))))return;let D=Ee(r.validatingFields);for(let M of T)M&&(P?Le(D,M,!0):lt(D,M));kt(r.validatingFields,D)||(r.validatingFields=D)},Z=(g,P)=>E[g]>P,K=(g,P)=>g.filter(T=>!Z(T,P)),$=(g,P)=>{!t.disabled&&C("isValidating","validatingFields")&&(F(g||c.mount,P),I.state.next({validatingFields:r.validatingFields,isValidating:!bt(r.validatingFields)}))},z=()=>{r.dirtyFields=rn(o,s,void 0,n,c.array)},ae=g=>{for(let P of c.array)if(g.startsWith(`${P}.`)){i.fieldArrayVersion++;return}},ne=(g,P=[],T,D,M=!0,U=!0)=>{if(D&&T&&!t.disabled){i.action=!0,i.keepIsValid=!1;let B=q(n,g),oe=B&&B._f,G=oe?Object.assign([],B):B;if(i.actionArrayLengths.has(g)||i.actionArrayLengths.set(g,Array.isArray(G)?G.length:0),U&&Array.isArray(G)){let je=T(G,D.argA,D.argB)||G;oe?Le(n,g,{...je,_f:oe}):M&&Le(n,g,je)}let te=q(r.errors,g);if(U&&Array.isArray(te)){let je=te.root,Wt=T(te,D.argA,D.argB)||te;je&&(Wt.root=je),M&&Le(r.errors,g,Wt),VI(r.errors,g),r.errors={...r.errors}}let Ie=q(r.touchedFields,g),Ve=U&&Array.isArray(Ie);if(Ve){let je=T(Ie,D.argA,D.argB);M&&Le(r.touchedFields,g,je)}let Ae=q(r.dirtyFields,g);if(U&&Array.isArray(Ae)){let je=T(Ae,D.argA,D.argB)||Ae;M&&Le(r.dirtyFields,g,je)}C("dirtyFields")?z():u=!0,I.state.next({name:g,isDirty:ve(g,P),dirtyFields:r.dirtyFields,...Ve&&{touchedFields:r.touchedFields},errors:r.errors,isValid:r.isValid})}else Le(s,g,P)},Re=(g,P)=>{Le(r.errors,g,P),r.errors={...r.errors},I.state.next({errors:r.errors})},be=g=>{Object.keys(l).forEach(j);let P=!bt(g);r.errors=Ee(g),I.state.next({errors:r.errors,...P?{isValid:!1}:{}}),!P&&i.mount&&O()},Me=g=>ba(g)?[g]:To(g),Se=g=>{let P=Me(g),T=s,D=o;for(let M=0;M<P.length-1;M++){let U=P[M];if(T=St(T)?T:T[U],D=St(D)?D:D[U],T===null&&D!==null)return!0}return!1},me=g=>{if(!i.actionArrayLengths.size)return!1;let P=Me(g),T=s,D="",M=-1,U=0;for(let B=0;B<P.length;B++){if(St(T))return!1;let oe=P[B];if(D=D?`${D}.${oe}`:oe,Array.isArray(T)&&+oe>=T.length)return M===-1?!1:B===M?+oe<U:!0;if(i.actionArrayLengths.has(D)&&(M=B+1,U=i.actionArrayLengths.get(D)),T=T[oe],_e(T)&&M!==-1&&B>M&&+P[M]<U)return!0}return!1},ee=g=>{let P=s;for(let T of Me(g)){if(Array.isArray(P)&&+T>=P.length)return!0;P=P&&P[T]}return!1},le=(g,P,T,D)=>{let M=q(n,g);if(M){if(Se(g)||me(g))return;let U=_e(q(s,g)),B=q(s,g,_e(T)?q(o,g):T),oe=!!D&&!r.isReady&&AI(D);if(_e(B)||D&&D.defaultChecked||oe||P){let G=P?B:Uf(M._f);(!_e(G)||!ee(g))&&(C("dirtyFields")&&!kt(q(s,g),G)&&(u=!0),Le(s,g,G),oe&&ue(g,G))}else Vt(g,B);i.mount&&!i.action&&(t.resolver&&C("isValidating","validatingFields")?Promise.resolve().then(()=>O()):O(),U&&r.isDirty&&C("isDirty")&&(ve()||(r.isDirty=!1,I.state.next({...r}))),t.shouldUnregister&&U&&!_e(q(s,g))&&(Ks(g,c)||_(g))&&(i.watch=!0))}},ue=(g,P,T,D,M)=>{let U=!1,B=!1,oe={name:g};if(!t.disabled||D===!0){if(!T||D){let G=kt(q(o,g),P);if(C("isDirty")&&(B=r.isDirty,r.isDirty=oe.isDirty=!G||ve(),U=B!==oe.isDirty),B=!!q(r.dirtyFields,g),G)lt(r.dirtyFields,g);else{let Ie=q(o,g),Ve=q(n,g),Ae=(!(Ve&&Ve._f)||c.array.has(g))&&Yc(Ie)?rn(Ie,P,void 0,Ve,c.array):!0;Le(r.dirtyFields,g,Ae)}let te=!1;if(u||G&&(C("isDirty")?r.isDirty:ve())){u=!1;let Ie=rn(o,s,void 0,n,c.array);kt(r.dirtyFields,Ie)||(te=!0,NI(r.dirtyFields,Ie))}oe.dirtyFields=r.dirtyFields,U=U||C("dirtyFields")&&(te||B!==!G)}if(T){let G=ha(r.touchedFields,g)?q(r.touchedFields,g):void 0;G||(Le(r.touchedFields,g,T),oe.touchedFields=r.touchedFields,U=U||C("touchedFields")&&G!==T)}U&&M&&I.state.next(oe)}return U?oe:{}},Te=(g,P,T,D)=>{let M=q(r.errors,g),U=C("isValid")&&Jt(P)&&r.isValid!==P;if(t.delayError&&T?(l[g]=V(g,()=>Re(g,T)),l[g](t.delayError)):(j(g),T?Le(r.errors,g,T):lt(r.errors,g),r.errors={...r.errors}),(T?!kt(M,T,!0):M)||!bt(D)||U){let B={...D,...U&&Jt(P)?{isValid:P}:{},errors:r.errors,name:g};I.state.next(B)}},Qe=async(g,P)=>($(g,!0),await t.resolver(s,t.context,kI(g||c.mount,n,t.criteriaMode,t.shouldUseNativeValidation&&!P))),qe=async g=>{let P=h,T=v,D=g?g.filter(U=>q(n,U)):[],{errors:M}=await Qe(g);if(P!==h)return M;if($(K(g||[...c.mount],T)),g){for(let U of g){if(D.includes(U)&&!q(n,U)||Z(U,T)){lt(M,U);continue}let B=q(M,U);N(U);let oe=c.array.has(U)&&He(B)&&!Object.keys(B).some(Ie=>!Number.isNaN(Number(Ie))),G=q(n,U),te=He(G)&&Object.keys(G).some(Ie=>Ie!=="_f");oe?zs(r.errors,{[U]:B},U):B&&(B.type||B.message)||Array.isArray(B)||He(B)&&te?Le(r.errors,U,B):lt(r.errors,U)}r.errors={...r.errors}}else{Object.keys(l).forEach(j);for(let U of c.mount)if(Z(U,T)){let B=q(r.errors,U);B?Le(M,U,B):lt(M,U)}r.errors=M}return M},xe=async({name:g,eventType:P,onlyCheckValid:T})=>{if(t.validate){let D=h,M=T?A:++A,U=T?++b:b,B=await t.validate({formValues:s,formState:r,name:g,eventType:P});if(D!==h||P!==Hr.SUBMIT&&M!==A||T&&U!==b)return!0;if(T&&(He(B)?Object.values(B).some(Boolean):Ot(B)||!B))return!1;if(He(B)){let oe=!0;pr(Po);for(let G in B){let te=B[G];te&&(oe=!1,er(`${Po}.${G}`,{message:Ot(te.message)?te.message:"",type:te.type||Bt.validate}))}return oe}else return Ot(B)||!B?(pr(Po),er(Po,{message:B||"",type:Bt.validate}),!1):(pr(Po),!0)}return!0},pe=async({fields:g,onlyCheckValid:P,name:T,eventType:D,context:M={valid:!0,runRootValidation:!1}})=>{let U=h;if(t.validate&&!M.runRootValidation&&(M.runRootValidation=!0,!await xe({name:T,eventType:D,onlyCheckValid:P})&&(M.valid=!1,P)))return M.valid;for(let B in g){let oe=g[B];if(oe){let{_f:G,...te}=oe;if(G){let Ie=c.array.has(G.name),Ve=OI(G),Ae=C("isValidating","validatingFields");Ve&&Ae&&$([G.name],!0);let je=v,Wt=await Qc(oe,c.disabled,s,R,t.shouldUseNativeValidation&&!P,Ie);if(U!==h)return M.valid;if(Ve&&Ae&&$(K([G.name],je)),!q(n,G.name)||Z(G.name,je))continue;if(Wt[G.name]&&(M.valid=!1,P))break;if(P||(j(G.name),q(Wt,G.name)?Ie?zs(r.errors,Wt,G.name):Le(r.errors,G.name,Wt[G.name]):lt(r.errors,G.name)),t.shouldUseNativeValidation&&Wt[G.name]){M.hasNativeError=!0;break}}if(!bt(te)&&await pe({context:M,onlyCheckValid:P,fields:te,name:B,eventType:D}),M.hasNativeError||P&&!M.valid)break}}return M.valid},Je=()=>{let g=[];for(let P of c.unMount){let T=q(n,P);T&&(T._f.refs?T._f.refs.every(D=>!Lc(D)):!Lc(T._f.ref))&&g.push(P)}g.length&&wt(g),c.unMount=new Set},ve=(g,P)=>(g&&!_e(P)&&Le(s,g,P),!kt(i.mount?s:o,o)),Ue=(g,P,T)=>{let D=i.mount?s:_e(P)||!_e(g)?o:P;return $c(g,c,_e(g)?{...D}:D,T,P)},ze=g=>jc(q(i.mount?s:o,g,t.shouldUnregister?q(o,g,[]):[])),Vt=(g,P,T={},D=!1,M=!1,U=!1)=>{let B=q(n,g),oe=P;if(B){let G=B._f;if(G)if(!G.disabled&&Le(s,g,Bc(P,G)),oe=Ys(G.ref)&&St(P)?"":P,zc(G.ref)){let te=St(P)?[]:cr(P);[...G.ref.options].forEach(Ie=>Ie.selected=te.includes(Ie.value))}else G.refs?Do(G.ref)?G.refs.forEach(te=>{(!te.defaultChecked||!te.disabled)&&(Array.isArray(oe)?te.checked=!_e(te.value)&&oe.includes(te.value):te.checked=oe===te.value||!!oe)}):G.refs.forEach(te=>te.checked=te.value===oe):Xs(G.ref)?G.ref.value="":(G.ref.value=oe,!G.ref.type&&!M&&!U&&I.state.next({name:g,values:D?s:_(g)?Ee(s):void 0}))}(T.shouldDirty||T.shouldTouch)&&ue(g,B&&B._f&&!B._f.disabled&&(B._f.valueAsNumber||B._f.valueAsDate||B._f.setValueAs)?Bc(P,B._f):oe,T.shouldTouch,T.shouldDirty,!M),T.shouldValidate&&Gt(g,{delayError:T.delayError}),T.shouldValidate&&B&&B._f&&B._f.deps&&(!Array.isArray(B._f.deps)||B._f.deps.length>0)&&Gt(B._f.deps)},Nt=(g,P,T,D=!1,M=!1,U=!1)=>{for(let B in P){if(!Object.prototype.hasOwnProperty.call(P,B))continue;let oe=P[B],G=g+"."+B,te=q(n,G);if(c.array.has(G)&&I.array.next({name:G,values:D?s:Ee(s)}),te&&te._f&&He(oe)){Nt(G,oe,{},D,M,U),Vt(G,oe,T,D,M,U);continue}(c.array.has(g)||He(oe)||te&&!te._f)&&!Xn(oe)?Nt(G,oe,T,D,M,U):Vt(G,oe,T,D,M,U)}},nr=(g,P,T,D,M=!1,U)=>{let B=q(n,g),oe=c.array.has(g),G=D?P:Ee(P),te=q(s,g),Ie=kt(te,G);if(Ie||(ae(g),Le(s,g,G)),oe)(!U||!kt(q(U,g),G))&&I.array.next({name:g,values:D?s:Ee(s)}),C("isDirty","dirtyFields")&&T.shouldDirty&&(z(),r.isDirty=ve(g,G),M||I.state.next({name:g,dirtyFields:r.dirtyFields,isDirty:r.isDirty})),T.shouldValidate&&Gt(g,{delayError:T.delayError});else{let Ve=Array.isArray(G)&&!G.length||bt(G),Ae=!Ie&&!M;!B||B._f||St(G)||Ve?Vt(g,G,T,D,M,Ae):Nt(g,G,T,D,M,Ae)}if(!Ie&&!M){let Ve=Ks(g,c),Ae=i.mount||Ve?g:void 0,je=oe?[]:MI(c.array,g),Wt=D?s:_(Ae)||je.some(_)?Ee(s):void 0;I.state.next({...Ve&&r,name:Ae,values:Wt});for(let mn of je)I.state.next({name:mn,values:Wt&&Ee(s)})}},Ge=(g,P,T={})=>nr(g,P,T,!1),Ft=(g,P={})=>{let T=vt(g)?g(s):g;if(!kt(s,T)||P.shouldValidate||P.shouldDirty||P.shouldTouch){let D=Ee(T),M=s;s={...s,...D};for(let U of new Set([...c.mount,...c.array]))ha(D,U)&&nr(U,q(D,U),P,!0,!0,M);if(P.shouldDirty&&C("isDirty","dirtyFields"))for(let U of Object.keys(D))ue(U,s[U],!1,!0);I.state.next({...r,name:void 0,type:void 0,...p.size?{values:s}:{}}),P.shouldValidate&&O()}},ut=async g=>{i.mount=!0;let P=g.target,T=P.name,D=!0,M=q(n,T),U=v,B=h,oe=G=>{D=!!q(n,T)&&!Z(T,U)&&kt(G,q(s,T,G))};if(M){i.keepIsValid=!1;let G,te,Ie=!1,Ve=P.type?Uf(M._f):Vc(g),Ae=g.type===Hr.BLUR||g.type===Hr.FOCUS_OUT,je=!FI(M._f)&&!t.validate&&!t.resolver&&!q(r.errors,T)&&!M._f.deps,Wt=je||LI(Ae,q(r.touchedFields,T),r.isSubmitted,f,m),mn=Ks(T,c,Ae);!Ae&&ae(T),Le(s,T,Ee(Ve)),Ae?(!P||!P.readOnly)&&(M._f.onBlur&&M._f.onBlur(g),Object.prototype.hasOwnProperty.call(l,T)&&(Ie=!0,l[T](0))):M._f.onChange&&M._f.onChange(g);let Qn=ue(T,Ve,Ae),Ba=!bt(Qn)||mn;if(!Ae&&I.state.next({name:T,type:g.type,..._(T)?{values:Ee(s)}:{}}),Wt)return(!je||!r.isValid)&&C("isValid")&&(t.mode==="onBlur"?Ae&&O():Ae||O()),Ba&&I.state.next({name:T,...mn?{}:Qn});if(!t.resolver&&t.validate&&(await xe({name:T,eventType:g.type}),B!==h))return;if(!Ae&&mn&&I.state.next({...r}),t.resolver){let Un=h,{errors:oo}=await Qe([T]);if(Un!==h)return;if($(K([T],U)),oe(Ve),!D){!bt(Qn)&&I.state.next(Qn);return}let lu=Bf(r.errors,n,T),fn=Bf(oo,n,lu.name||T);G=fn.error,T=fn.name,te=bt(oo)}else{let Un=h,oo=++w;if($([T],!0),G=(await Qc(M,c.disabled,s,R,t.shouldUseNativeValidation))[T],Un!==h)return;if($(K([T],U)),oe(Ve),D){if(G)te=!1;else if(C("isValid")){if(te=await pe({fields:n,onlyCheckValid:!0,name:T,eventType:g.type}),Un!==h)return;oe(Ve),oo!==w&&(te=void 0)}}}D&&(M._f.deps&&(!Array.isArray(M._f.deps)||M._f.deps.length>0)&&Gt(M._f.deps),Te(T,te,G,Qn),Ie&&Object.prototype.hasOwnProperty.call(l,T)&&l[T](0))}},Dt=(g,P)=>{if(q(r.errors,P)&&ey(g))return g.focus(),1},Gt=async(g,P={})=>{i.keepIsValid=!1;let T,D,M=cr(g),U=h;if(t.resolver){let B=await qe(_e(g)?g:M);T=bt(B),D=g?!M.some(oe=>q(B,oe)):T}else if(g){let B=M.map(G=>{let te=q(n,G);return te&&te._f?{[G]:te}:te}),oe=!t.validate||await xe({name:g,eventType:Hr.TRIGGER});D=(await Promise.all(B.map(G=>pe({fields:G,context:{valid:!0,runRootValidation:!0},eventType:Hr.TRIGGER})))).every(Boolean)&&oe,!(!D&&!r.isValid)&&O()}else D=T=await pe({fields:n,name:g,eventType:Hr.TRIGGER});if(U!==h)return D;if(P.delayError&&t.delayError&&Ot(g)){let B=q(r.errors,g);B?(lt(r.errors,g),l[g]=V(g,()=>Re(g,B)),l[g](t.delayError)):j(g)}if(P.shouldTouch){let B=oe=>{!c.array.has(oe)&&Le(r.touchedFields,oe,!0)};for(let oe of g?M:c.mount){let G=q(n,oe);He(G)||Array.isArray(G)?En(n,(te,Ie)=>B(Ie),[oe]):B(oe)}}return r.errors={...r.errors},I.state.next({...!Ot(g)||C("isValid")&&T!==r.isValid?{}:{name:g},...t.resolver||!g?{isValid:T}:{},...P.shouldTouch&&C("touchedFields")?{touchedFields:r.touchedFields}:{},errors:r.errors}),P.shouldFocus&&!D&&En(n,Dt,g?M:c.mount),D},_r=((g,P)=>{let T=P?.dirtyFields?r.dirtyFields:P?.touchedFields?r.touchedFields:void 0,D=_e(g)&&!T?{...i.mount?s:o}:i.mount?s:o;return T&&(D=ry(T,D)),_e(g)?D:Ot(g)?q(D,g):g.map(M=>q(D,M))}),ro=(g=>_e(g)?{...r.errors}:Ot(g)?q(r.errors,g):g.map(P=>q(r.errors,P))),or=(g,P)=>{let T=P||r,D=q(T.errors,g);return{invalid:!!D,isDirty:!!q(T.dirtyFields,g),error:D,isValidating:!!q(T.validatingFields,g),isTouched:!!q(T.touchedFields,g)}},$t=(g,P)=>t.shouldUseNativeValidation&&En(g,(T,D,M)=>(M.refs||[T]).forEach(U=>vt(U.setCustomValidity)&&U.setCustomValidity("")),P),pr=g=>{let P=g?cr(g):void 0;P?P.forEach(T=>{N(T),$t(n,[T]),lt(r.errors,T),r.errors={...r.errors},I.state.next({name:T,errors:r.errors})}):(Object.keys(l).forEach(j),$t(n),r.errors={},I.state.next({errors:r.errors}))},er=(g,P,T)=>{var D;N(g);let M=q(n,g,{_f:{}}),U=M._f&&M._f.ref,B=q(r.errors,g)||{},{ref:oe,message:G,type:te,types:Ie,...Ve}=B;if(Le(r.errors,g,{...Ve,...P,ref:U}),r.errors={...r.errors},I.state.next({name:g,errors:r.errors,isValid:!1}),T&&T.shouldFocus){let Ae=!((D=M._f)===null||D===void 0)&&D.refs?M._f.refs.find(je=>!je.disabled)||M._f.refs[0]:U;Ae&&Ae.focus&&Ae.focus()}},Qa=(g,P)=>{if(vt(g)){let T={};p.add(T);let{unsubscribe:D}=I.state.subscribe({next:M=>"values"in M&&g(M.values||Ue(void 0,P),M)});return{unsubscribe:()=>{p.delete(T),D()}}}return Ue(g,P,!0)},Bo=g=>{let P={name:g.name,exact:g.exact};g.formState&&g.formState.values&&p.add(P);let{unsubscribe:T}=I.state.subscribe({next:D=>{if(Wf(g.name,D.name,g.exact)&&sy(D,g.formState||S)){let M=D.values||{...s};g.callback({...r,...D,validatingFields:r.validatingFields,isValidating:r.isValidating,values:M,defaultValues:o})}}});return()=>{p.delete(P),T()}},su=g=>{i.mount=!0;let P=Object.keys(g.formState||{}).filter(D=>g.formState&&g.formState[D]);for(let D of P)x[D]=(x[D]||0)+1;let T=Bo({...g,formState:{...y,...g.formState}});return()=>{for(let D of P.splice(0))x[D]--;T()}},wt=(g,P={})=>{let T=g?cr(g):[...c.mount],D=new Set(T);if(g)for(let M of c.mount)T.some(U=>M.startsWith(`${U}.`))&&D.add(M);if(P.keepIsValidating||F(D),D.size){let M=++v;for(let U of D)E[U]=M}for(let M of D)c.mount.delete(M),c.array.delete(M),c.disabled.delete(M),lt(n,M),!P.keepValue&&lt(s,M),P.keepError||(N(M),lt(r.errors,M)),!P.keepDirty&&lt(r.dirtyFields,M),!P.keepTouched&&lt(r.touchedFields,M),!t.shouldUnregister&&!P.keepDefaultValue&&lt(o,M);P.keepError||(r.errors={...r.errors}),I.state.next({...r,...P.keepDirty?{}:{isDirty:ve()},...P.keepIsValidating?{}:{isValidating:!bt(r.validatingFields)},...p.size?{values:Ee(s)}:{}}),!P.keepIsValid&&O()},Go=({disabled:g,name:P})=>{if(Jt(g)&&i.mount||g||c.disabled.has(P)){let M=c.disabled.has(P)!==!!g;g?c.disabled.add(P):c.disabled.delete(P),M&&i.mount&&!i.action&&O()}},Zt=(g,P={})=>{let T=q(n,g),D=Jt(P.disabled)||Jt(t.disabled),M=!c.registerName.has(g)&&T&&T._f&&!T._f.mount;if(Le(n,g,{...T||{},_f:{...T&&T._f?T._f:{ref:{name:g}},name:g,mount:!0,...P}}),c.mount.add(g),T&&T._f){let U=q(n,g);for(let B of SI)B in P||delete U._f[B];M&&(U._f.ref={name:g},delete U._f.refs)}return Go({disabled:Jt(P.disabled)?P.disabled:t.disabled,name:g}),(!T||M)&&le(g,!0,P.value),{...D?{disabled:P.disabled||t.disabled}:{},...t.progressive?{required:!!vo(P.required),min:vo(P.min),max:vo(P.max),minLength:vo(P.minLength),maxLength:vo(P.maxLength),pattern:vo(P.pattern)}:{},name:g,onChange:ut,onBlur:ut,ref:U=>{if(U){c.registerName.add(g),Zt(g,P),c.registerName.delete(g),T=q(n,g);let B=_e(U.value)&&U.querySelectorAll&&U.querySelectorAll("input,select,textarea")[0]||U,oe=EI(B),G=T._f.refs||[];if(oe?G.find(Ie=>Ie===B):B===T._f.ref)return;let te={...T._f};oe?(te.refs=[...G.filter(Lc),B,...Array.isArray(q(o,g))?[{}]:[]],te.ref={type:B.type,name:g}):(te.ref=B,delete te.refs),Le(n,g,{_f:te}),le(g,!1,void 0,B)}else T=q(n,g,{}),T._f&&(T._f.mount=!1),(t.shouldUnregister||P.shouldUnregister)&&!(Kf(c.array,g)&&i.action)&&c.unMount.add(g)}}},Dr=()=>t.shouldFocusError&&!t.shouldUseNativeValidation&&En(n,Dt,c.mount),iu=g=>{Jt(g)&&(I.state.next({disabled:g}),En(n,(P,T,D)=>{P.disabled=D.disabled||g,Array.isArray(D.refs)&&D.refs.forEach(M=>{M.disabled=D.disabled||g})},0))},Wo=(g,P)=>async T=>{let D,M,U=!1;T&&(T.preventDefault&&T.preventDefault(),T.persist&&T.persist());let B=Ee(s);I.state.next({isSubmitting:!0});let oe=h,G=te=>{throw oe===h&&I.state.next({isSubmitting:!1}),te};if(t.resolver){let te;try{te=await Qe()}catch(Ae){G(Ae)}let{errors:Ie,values:Ve}=te;if(oe!==h)return;$(),Object.keys(l).forEach(j),r.errors=Ie,B=Ee(Ve)}else{try{await pe({fields:n,eventType:Hr.SUBMIT})}catch(te){G(te)}if(oe!==h)return;lt(r.errors,ga),r.errors={...r.errors}}if(c.disabled.size&&(He(B)||Array.isArray(B)))for(let te of c.disabled)lt(B,te);if(bt(r.errors)){I.state.next({errors:{}});try{D=await g(B,T)}catch(te){U=!0,M=te}}else{if(P)try{await P({...r.errors},T)}catch(te){G(te)}oe===h&&(Dr(),setTimeout(Dr))}if(oe===h&&I.state.next({isSubmitted:!0,isSubmitting:!1,isSubmitSuccessful:bt(r.errors)&&!U,submitCount:r.submitCount+1,errors:r.errors}),U)throw M;return D},uu=(g,P={})=>{if(q(n,g)){let T=++v;E[g]=T;for(let D of c.mount)D.startsWith(`${g}.`)&&(E[D]=T);F([g]),_e(P.defaultValue)?Ge(g,Ee(q(o,g))):(Ge(g,P.defaultValue),o=Ee(o),Le(o,g,Ee(P.defaultValue))),P.keepTouched||lt(r.touchedFields,g),P.keepDirty||(lt(r.dirtyFields,g),r.isDirty=_e(P.defaultValue)?ve():ve(g,Ee(q(o,g)))),P.keepError||(N(g),$t(n,[g]),lt(r.errors,g),r.errors={...r.errors},O()),I.state.next({...r,isValidating:!bt(r.validatingFields)})}},Ua=(g,P={})=>{h++;let T=g?Ee(g):o,D=Ee(T),M=bt(g),U=D,B=n,oe=c.array;if(Object.keys(l).forEach(j),P.keepDefaultValues||(o=T),!P.keepValues){if(P.keepDirtyValues){let te=new Set([...c.mount,...ny(rn(o,s,void 0,B,oe),r.dirtyFields)]);for(let Ie of te){let Ve=q(r.dirtyFields,Ie),Ae=q(s,Ie);if(oe.has(Ie)&&Array.isArray(Ae)&&Ae.length)continue;let je=q(U,Ie);Ve&&(!_e(Ae)||ha(s,Ie))?Le(U,Ie,Ae):!Ve&&(!_e(je)||ha(U,Ie))&&Ge(Ie,je)}}else{if(Wc&&_e(g))for(let te of c.mount){let Ie=q(n,te);if(Ie&&Ie._f){let Ve=Array.isArray(Ie._f.refs)?Ie._f.refs[0]:Ie._f.ref;if(Ys(Ve)){let Ae=Ve.closest("form");if(Ae){vt(Ae.reset)?Ae.reset():HTMLFormElement.prototype.reset.call(Ae);break}}}}if(P.keepFieldsRef)for(let te of c.mount)Ge(te,q(U,te));else n={}}if(t.shouldUnregister){if(s=P.keepDefaultValues?Ee(U):{},P.keepFieldsRef||P.keepDirtyValues)for(let te of c.mount)Le(s,te,q(U,te))}else s=Ee(U);I.array.next({values:{...U}}),I.state.next({name:void 0,type:void 0,values:{...U}})}let G=P.keepValues||P.keepDirtyValues||P.keepFieldsRef;c={mount:G?c.mount:new Set,unMount:new Set,array:G?c.array:new Set,registerName:new Set,disabled:G?new Set([...c.disabled].filter(te=>q(n,te))):new Set,watch:new Set,watchAll:!1,focus:""},i.mount=!S.isValid||!!P.keepIsValid||!!P.keepValues||!!P.keepDirtyValues||!t.shouldUnregister&&!bt(U),i.watch=!!t.shouldUnregister,i.keepIsValid=!!P.keepIsValid,i.action=!1,i.actionArrayLengths.clear(),u=!1,P.keepErrors||($t(B),r.errors={}),I.state.next({submitCount:P.keepSubmitCount?r.submitCount:0,isDirty:M?!1:P.keepDirty?r.isDirty:P.keepValues?ve():!!(P.keepDefaultValues&&g&&!kt(g,o)),isSubmitted:P.keepIsSubmitted?r.isSubmitted:!1,dirtyFields:M?{}:P.keepDirtyValues?P.keepDefaultValues&&s?rn(o,s,void 0,B,oe):r.dirtyFields:P.keepDefaultValues&&g?rn(o,g,void 0,B,oe):P.keepDirty?r.dirtyFields:P.keepValues?rn(o,s,void 0,B,oe):{},touchedFields:P.keepTouched?r.touchedFields:{},...!P.keepIsValidating&&(r.isValidating||!bt(r.validatingFields))?{validatingFields:{},isValidating:!1}:null,errors:P.keepErrors?r.errors:{},isSubmitSuccessful:P.keepIsSubmitSuccessful?r.isSubmitSuccessful:!1,isSubmitting:!1,defaultValues:o})},qa=(g,P)=>Ua(vt(g)?g(s):g,{...t.resetOptions,...P}),Nn=(g,P={})=>{let T=q(n,g),D=T&&T._f;if(D){let M=D.refs?D.refs.find(U=>!U.disabled)||D.refs[0]:D.ref;M.focus&&setTimeout(()=>{M.focus(),P.shouldSelect&&vt(M.select)&&M.select()})}},dn=g=>{let{name:P,type:T,values:D,...M}=g;Object.keys(M).length&&(r={...r,...M})};I.state.subscribe({next:dn});let no={control:{register:Zt,unregister:wt,getFieldState:or,handleSubmit:Wo,setError:er,_subscribe:Bo,_runSchema:Qe,_updateIsValidating:$,_focusError:Dr,_getWatch:Ue,_getDirty:ve,_setValid:O,_setFieldArray:ne,_setDisabledField:Go,_setErrors:be,_getFieldArray:ze,_reset:Ua,_resetDefaultValues:()=>vt(t.defaultValues)&&t.defaultValues().then(g=>{qa(g,t.resetOptions),I.state.next({isLoading:!1})}),_removeUnmounted:Je,_disableForm:iu,_subjects:I,_proxyFormState:S,get _fields(){return n},get _formValues(){return s},get _state(){return i},set _state(g){i=g},get _defaultValues(){return o},get _names(){return c},set _names(g){c=g},get _formState(){return r},get _options(){return t},set _options(g){t={...t,...g},m=_o(t.mode),f=_o(t.reValidateMode),R=t.criteriaMode===gr.all}},subscribe:su,trigger:Gt,register:Zt,handleSubmit:Wo,watch:Qa,setValue:Ge,setValues:Ft,getValues:_r,getErrors:ro,reset:qa,resetField:uu,resetDefaultValues:(g,P={})=>{if(o=Ee(g),!P.keepDirty){let T=rn(o,s,void 0,n,c.array);r.dirtyFields=T,r.isDirty=!bt(T)}P.keepIsValid||O(),I.state.next({...r,defaultValues:o})},clearErrors:pr,unregister:wt,setError:er,setFocus:Nn,getFieldState:or};return{...no,formControl:no}}var Hf={mode:js.mode,reValidateMode:js.reValidateMode,shouldFocusError:js.shouldFocusError,resolver:void 0,criteriaMode:void 0,delayError:void 0,shouldUnregister:void 0,shouldUseNativeValidation:void 0,context:void 0,progressive:void 0,resetOptions:void 0,validate:void 0};function uy(e={}){let t=re.useRef(void 0),r=re.useRef(void 0),n=re.useRef(e.formControl),o=re.useRef(e),s=re.useRef(!1),i=re.useRef(!!e.validate),u=re.useRef(!!e.errors),c=re.useRef(!1);if(!t.current||e.formControl&&n.current!==e.formControl)if(n.current=e.formControl,o.current=e,s.current=!1,e.formControl)t.current={...e.formControl,formState:{}},e.defaultValues&&!vt(e.defaultValues)&&e.formControl.reset(e.defaultValues,e.resetOptions);else{let{formControl:x,...C}=$I(e);t.current={...C,formState:{}}}let l=t.current.control,[d,p]=re.useState(()=>e.formControl?{...l._formState,isReady:!1,errors:e.errors||l._formState.errors,disabled:Jt(e.disabled)?e.disabled:l._formState.disabled,defaultValues:l._formState.isLoading&&bt(l._defaultValues)?void 0:l._defaultValues}:{...Ee(iy),isLoading:vt(e.defaultValues),errors:e.errors||{},disabled:e.disabled||!1,defaultValues:vt(e.defaultValues)?void 0:e.defaultValues}),m={};for(let x in Hf)x in o.current&&!(x in e)&&(m[x]=Hf[x]);s.current&&!e.disabled&&(m.disabled=!1),l._options={...m,...e},o.current=e;let f=()=>({...l._formState,defaultValues:l._defaultValues}),{resyncIfNeeded:y,snapshot:S}=ti(f,Yf);return ei(()=>{y(!0,f,p);let{unsubscribe:x}=l._subjects.state.subscribe({next:C=>sy(C,l._proxyFormState,!0)&&p({...l._formState,defaultValues:l._defaultValues})});return p(C=>({...C,isReady:!0})),l._formState.isReady=!0,l._subjects.state.next({isReady:!0}),()=>{x(),S(!0,f)}},[l,y,S]),re.useEffect(()=>{l._disableForm(s.current&&!e.disabled?!1:e.disabled),s.current=!!e.disabled},[l,e.disabled]),re.useEffect(()=>{e.mode&&(l._options.mode=e.mode),e.reValidateMode&&(l._options.reValidateMode=e.reValidateMode)},[l,e.mode,e.reValidateMode]),re.useEffect(()=>{e.errors?(l._setErrors(e.errors),l._focusError()):u.current&&l._setErrors({}),u.current=!!e.errors},[l,e.errors]),re.useEffect(()=>{i.current&&!e.validate&&t.current&&t.current.clearErrors(Po),i.current=!!e.validate},[e.validate]),re.useEffect(()=>{e.shouldUnregister&&l._subjects.state.next({values:l._getWatch()})},[l,e.shouldUnregister]),re.useEffect(()=>{if(l._proxyFormState.isDirty){let x=l._getDirty();x!==d.isDirty&&l._subjects.state.next({isDirty:x})}},[l,d.isDirty]),re.useEffect(()=>{e.values&&!kt(e.values,r.current)?(l._reset(e.values,{keepFieldsRef:!0,...l._options.resetOptions}),l._options.resetOptions&&l._options.resetOptions.keepIsValid||l._setValid(),r.current=e.values,p(x=>({...x}))):l._resetDefaultValues()},[l,e.values]),re.useEffect(()=>{(!l._state.mount||!c.current&&!e.values)&&(l._setValid(),l._state.mount=!0),c.current=!0,l._state.watch&&(l._state.watch=!1,l._subjects.state.next({...l._formState,values:{...l._formValues}})),l._removeUnmounted()}),t.current.formState=re.useMemo(()=>zf(d,l),[l,d]),t.current}var Zc=re.createContext(null);Zc.displayName="HookFormContext";var Xc=()=>re.useContext(Zc),cy=({children:e,watch:t,getValues:r,getErrors:n,getFieldState:o,setError:s,clearErrors:i,setValue:u,setValues:c,trigger:l,formState:d,resetField:p,reset:m,resetDefaultValues:f,handleSubmit:y,unregister:S,control:x,register:C,setFocus:_,subscribe:I})=>{let w=re.useMemo(()=>({watch:t,getValues:r,getErrors:n,getFieldState:o,setError:s,clearErrors:i,setValue:u,setValues:c,trigger:l,formState:d,resetField:p,reset:m,resetDefaultValues:f,handleSubmit:y,unregister:S,control:x,register:C,setFocus:_,subscribe:I}),[i,x,d,n,o,r,y,C,m,f,p,s,_,u,c,I,l,S,t]);return re.createElement(Zc.Provider,{value:w},re.createElement(Kc.Provider,{value:w.control},e))};var Yt=[];for(let e=0;e<256;++e)Yt.push((e+256).toString(16).slice(1));function ly(e,t=0){return(Yt[e[t+0]]+Yt[e[t+1]]+Yt[e[t+2]]+Yt[e[t+3]]+"-"+Yt[e[t+4]]+Yt[e[t+5]]+"-"+Yt[e[t+6]]+Yt[e[t+7]]+"-"+Yt[e[t+8]]+Yt[e[t+9]]+"-"+Yt[e[t+10]]+Yt[e[t+11]]+Yt[e[t+12]]+Yt[e[t+13]]+Yt[e[t+14]]+Yt[e[t+15]]).toLowerCase()}var QI=new Uint8Array(16);function ni(){return crypto.getRandomValues(QI)}var Jc={};function UI(e,t,r){let n;if(e)n=py(e.random??e.rng?.()??ni(),e.msecs,e.seq,t,r);else{let o=Date.now(),s=ni();qI(Jc,o,s),n=py(s,Jc.msecs,Jc.seq,t,r)}return t??ly(n)}function qI(e,t,r){return e.msecs??=-1/0,e.seq??=0,t>e.msecs?(e.seq=dy(r),e.msecs=t):(e.seq=e.seq+1|0,e.seq===0&&e.msecs++),e}function py(e,t,r,n,o=0){if(e.length<16)throw new Error("Random bytes length must be >= 16");if(!n)n=new Uint8Array(16),o=0;else if(o<0||o+16>n.length)throw new RangeError(`UUID byte range ${o}:${o+15} is out of buffer bounds`);return t??=Date.now(),r??=dy(e),n[o++]=t/1099511627776&255,n[o++]=t/4294967296&255,n[o++]=t/16777216&255,n[o++]=t/65536&255,n[o++]=t/256&255,n[o++]=t&255,n[o++]=112|r>>>28&15,n[o++]=r>>>20&255,n[o++]=128|r>>>14&63,n[o++]=r>>>6&255,n[o++]=r<<2&255|e[10]&3,n[o++]=e[11],n[o++]=e[12],n[o++]=e[13],n[o++]=e[14],n[o++]=e[15],n}function dy(e){return(e[6]&127)<<24|e[7]<<16|e[8]<<8|e[9]}var nn=UI;var pt=(e,t)=>JSON.stringify(e)===JSON.stringify(t);function Rn(e,t,r,n=t,o){let s=t.id===void 0?{}:{id:t.id};for(let[i,u]of Er(e)){let c=u.derive&&!(i in t)?u.derive(t):t[i];zt(u)?Yn(u)?s[i]=(c??[]).map(l=>el(u,l,r,n)):s[i]=Rn(u.spec,{...c,id:void 0},r,n,t):s[i]=u.typed(c??null,{catalog:r,row:{...t,...s},outer:o,root:n})}return s}function el(e,t,r,n){return Rn(e.spec,{...t,id:e.shape==="parts"?t.id??nn():void 0},r,n)}function on(e,t,r){let n=new Map,o=(s,i,u,c)=>{let l=i.id===void 0?{}:{id:i.id};for(let[d,p]of Er(s)){let m=u+d;if(p.when&&!p.when(i,t)){l[d]=p.otherwise?.(l);continue}if(p.label&&n.set(m,{label:p.label}),zt(p)&&Yn(p))l[d]=(i[d]??[]).map((f,y)=>(n.set(`${m}.${y}`,{label:p.label}),o(p.spec,f,`${m}.${y}.`)));else if(zt(p))l[d]=o(p.spec,i[d]??{},`${m}.`,i);else try{l[d]=p.read(i[d],{catalog:r,row:i,outer:c,root:t})}catch(f){n.set(m,{label:p.label,problem:String(f)})}}return l};return{input:o(e,t,""),fields:n}}function tl(e,t,r={}){let n={...r};for(let[o,s]of Er(e))zt(s)&&(s.shape==="parts"&&(n[o]??=t[o].map(({id:i})=>({id:i}))),s.shape==="patch"&&(n[o]=tl(s.spec,t[o],n[o])));return n}function ai(e,t,r){let n={};for(let[o,s]of Er(e)){let[i,u]=[t?.[o],r[o]];if(u===void 0||t&&pt(oi(i),oi(u)))continue;let c=zt(s)&&s.shape;c==="parts"?n[o]=BI(s,i??[],u):n[o]=c==="patch"?ai(s.spec,i,u):u}return n}function BI({spec:e},t,r){let n=r.map(s=>{let i=t.find(({id:u})=>u===s.id);return{id:s.id,...!i&&{create:!0},...ai(e,i,s)}}),o=t.filter(s=>!r.some(({id:i})=>i===s.id));return[...n,...o.map(({id:s})=>({id:s,destroy:!0}))]}function oi(e){return e===void 0?e:JSON.parse(JSON.stringify(e,(t,r)=>t.startsWith("_")?void 0:r))}var Ao=et({problems:new Map,showAll:!1}),Kr=et({spec:{},prefix:""});function Mn(){let{prefix:e}=Be(Kr);Be(Ao);let t=Xc().getValues(),r=o=>(o.length>0?q(t,o.join(".")):t)??{},n=e.split(".").slice(0,-1);return{catalog:Y(),root:t,row:r(n),outer:r(n.slice(0,-1))}}function Xe({only:e,except:t=[]}){let{spec:r}=Be(Kr),n=e??Er(r).map(([o])=>o).filter(o=>!t.includes(o));return a("div",{class:"form-fields",children:n.map(o=>a(an,{name:o},o))})}function an(e){let{spec:t,prefix:r}=Be(Kr),n=Mn(),[o,s]=[t[e.name],r+e.name];if(!o.label||o.when&&!o.when(n.row,n.root))return null;if(!zt(o))return a(GI,{field:o,path:s,place:n,inline:e.inline});if(Yn(o))return a(WI,{...e,list:o,path:s});let{Content:i=Xe}=e;return a(si,{spec:o.spec,path:s,children:a("div",{class:"stack wide",children:[a(i,{}),a(rl,{path:s})]})})}function si({spec:e,path:t,children:r}){return a(Kr.Provider,{value:{spec:e,prefix:`${t}.`},children:r})}function rl({path:e}){let t=Be(Ao).problems.get(e);return t?a("p",{class:"problem",tabIndex:-1,children:t}):null}function GI({field:e,path:t,place:r,inline:n}){let o=dr(),s=Xc(),{prefix:i}=Be(Kr),{problems:u,showAll:c}=Be(Ao),{field:l,fieldState:d}=Zf({name:t}),p=s.getValues(t);if(p===void 0)return null;let m=c||d.isTouched?u.get(t):void 0,f=e.understood?.(p,r),y=x=>{for(let[C,_]of Object.entries(e.then?.(x,r.row)??{}))s.setValue(i+C,_);l.onChange(x)},S={id:o,"aria-label":e.label,"aria-invalid":!!m,"aria-describedby":`${o}-notes`,onBlur:l.onBlur};return a("div",{class:`form-field ${n?"blank":""} ${e.size??""}`,children:[(!n||e.size==="toggle")&&a("label",{for:o,children:e.label}),a(e.Control,{value:p,onChange:y,place:r,input:S}),a("div",{id:`${o}-notes`,class:"notes","aria-live":"polite",children:[m&&a("p",{class:"problem",tabIndex:-1,children:m}),f&&a("p",{class:"note",children:["Read as ",f,"."]}),e.hint&&!n&&a("p",{class:"note",children:e.hint})]})]})}function WI({list:e,path:t,Content:r=Xe,adder:n,ordered:o}){let{catalog:s,root:i}=Mn(),{fields:u,append:c,remove:l,move:d}=ty({name:t,keyName:"key"}),p=e.noun??"row",m=ie(null),f=ie();ce(()=>{if(f.current===void 0)return;m.current?.querySelectorAll(":scope > .row, :scope > .actions")[Math.min(f.current,u.length)]?.querySelector("input, select, button")?.focus(),f.current=void 0},[u.length]);let y=(...S)=>{f.current=u.length,c(S.map(x=>el(e,x,s,i)),{shouldFocus:!1})};return a("fieldset",{class:"form-list wide",ref:m,children:[a("legend",{children:e.label}),e.hint&&a("p",{class:"note",children:e.hint}),u.map(({key:S},x)=>{let C=`${p} ${x+1}`,_=(I,w,A)=>a("button",{type:"button",class:"remove","aria-label":`Move ${C} ${A}`,"aria-disabled":!u[x+I],onClick:()=>u[x+I]&&d(x,x+I),children:w});return a("div",{class:"row",role:"group","aria-label":At(C),children:[a(si,{spec:e.spec,path:`${t}.${x}`,children:a("div",{class:"stack",children:[a(r,{}),a(rl,{path:`${t}.${x}`})]})}),a("div",{class:"row-buttons",children:[a("button",{type:"button",class:"remove","aria-label":`Remove ${C}`,onClick:fr(()=>(f.current=1/0,l(x))),children:"\xD7"}),o&&_(-1,"\u2191","up"),o&&_(1,"\u2193","down")]})]},S)}),a(rl,{path:t}),a("div",{class:"actions",children:n?.(y)??a("button",{type:"button",class:"button",onClick:fr(()=>y(e.start??{})),children:["Add ",/^[aeiou]/.test(p)?"an":"a"," ",p]})})]})}function Jn({title:e,only:t,startsOpen:r=!1}){let{prefix:n}=Be(Kr),{problems:o}=Be(Ao),[s,i]=Q(r),u=[...o.keys()].some(c=>t.some(l=>`${c}.`.startsWith(`${n}${l}.`)));return ce(()=>{u&&i(!0)},[u]),a("details",{class:"more",open:s,onToggle:c=>i(c.currentTarget.open),children:[a("summary",{children:e}),s&&a(Xe,{only:t})]})}var wr=e=>()=>a(se,{title:e,children:a(Xe,{})});var HI={name:Ce("Name"),showInStore:st("Shown in the store"),bundleItems:Gr("What it holds",{quantity:gt("Quantity"),_of:we("Of",{PRODUCT:"one product",GROUP:"the cheapest of a group"},{derive:e=>e.productGroupId&&!e.productId?"GROUP":"PRODUCT"}),productId:ht("Product","product",{when:e=>e._of==="PRODUCT",otherwise:ur}),productGroupId:ht("Group","group",{when:e=>e._of==="GROUP"}),discountPercentage:Ct("Discount",{empty:"0"})},{noun:"item",start:{quantity:1}})},my={noun:"bundle",spec:HI,async load(e,t){let{record:r}=await k(Dm,{id:e},t);if(!r)return null;let n=r.bundleItems.map(o=>({...o,productId:o.product?.id,productGroupId:o.productGroup.id}));return{name:r.name,archived:r.archived,record:{...r,bundleItems:n}}},blank:async()=>({showInStore:!0,bundleItems:[{quantity:1}]}),changes:({id:e,create:t,input:r})=>({bundles:[{id:e,create:t,input:r}]}),Form:wr("Products that are offered together"),sample:({id:e})=>({item:e}),removal:rr};var ii={days:86400,weeks:7*86400,hours:3600,minutes:60,seconds:1};function jr(e,t={}){let r=Object.fromEntries(Object.keys(ii).map(o=>[o,o]));return{...Tc(qt(e,t),r,{unitLabel:"unit",split(o){let s=["days","hours","minutes","seconds"].find(i=>o%ii[i]===0);return[String(o/ii[s]),s]},join(o,s){let i=BigInt(xn(o,6))*BigInt(ii[s]);if(i%1000000n!==0n)throw"Enter a length that comes to whole seconds.";if(i>=2n**31n*1000000n)throw"That is too long.";return Number(i/1000000n)}}),words:Kt}}function ui(e,{optional:t,...r}={}){let n=o=>{let[,s,i="00",u]=/^(\d{1,2})(?:[:.h]([0-5]\d))?\s*([ap]m)?$/i.exec(o.trim())??[];if(s===void 0||u&&(Number(s)<1||Number(s)>12))return;let c=u?Number(s)%12+(u.toLowerCase()==="pm"?12:0):Number(s),l=`${String(c).padStart(2,"0")}:${i}`;return l<="24:00"?l:void 0};return{...Ce(e,r),size:"short",read(o){if(o.trim()===""&&t)return null;if(n(o)===void 0)throw"Enter a time from 00:00 to 24:00.";return n(o)},understood:o=>n(o)===o.trim()?void 0:n(o)}}var ol=(e,t={})=>we(e,{MONDAY:"Monday",TUESDAY:"Tuesday",WEDNESDAY:"Wednesday",THURSDAY:"Thursday",FRIDAY:"Friday",SATURDAY:"Saturday",SUNDAY:"Sunday"},t),nl="?";function kn(e,{optional:t,end:r,...n}={}){let o=(s,i)=>{let u=s.endsWith("Z")?aa(i,s):s,c=u.slice(11,19);return{date:u.slice(0,10),time:c===(r?"23:59:59":"00:00:00")?"":c.slice(0,5)}};return{label:e,typed:(s,{catalog:i})=>s===null?{date:"",time:""}:o(s,i.timeZone),read({date:s,time:i}){if(s===""&&i===""&&t)return null;if(s===""&&i==="")throw Zn;if(!/^[12]\d{3}-/.test(s))throw"Complete the date.";if(i===nl)throw"Complete the time, or leave it empty.";return`${s} ${i}`.trim()},words(s,{catalog:{format:i,timeZone:u}}){let{date:c,time:l}=o(s,u);return l?i.fullDateTime(`${c}T${l}`):i.date(`${c}T00:00`)},Control({value:s,onChange:i,input:u}){let c=l=>{let d=({currentTarget:p})=>{let m=p.validity.badInput?nl:p.value;m!==s[l]&&i({...s,[l]:m})};return{type:l,value:s[l]===nl?"":s[l],onInput:d,onKeyUp:d}};return a("span",{class:"pair",children:[a("input",{...u,max:"2999-12-31",...c("date")}),a("input",{"aria-label":`${u["aria-label"]}: time, if not the whole day`,onBlur:u.onBlur,...c("time")})]})},...n}}var Ia={DAYS:"days",WEEKS:"weeks",MONTHS:"months",YEARS:"years",HOURS:"hours",MINUTES:"minutes"},al={RENTAL:"Rented out",SALES_ITEM:"Sold",SERVICE:"A service"},Ca={CHEAPEST:"Best rate: the cheapest mix",ROUND_UP:"The next listed length"},wa={validFrom:kn("For orders from",{optional:!0}),validTill:kn("For orders until",{optional:!0,end:!0,hint:"A date alone includes that day."})},ci=Af("Customer groups",{hint:"Separated by commas. With none, it is for everybody."}),li=Cc("Applies to",{productTypes:Ws("Only what is",al,{hint:"With none ticked, every kind."}),productGroupIds:Rr("Only these groups","group",{hint:"With none, every group."})}),Eo=(e={})=>({_rounds:st("Round the prices",{derive:t=>!!t.rounding}),rounding:Cc("Rounding",{direction:we("Round",{NEAREST:"to the nearest",UP:"up",DOWN:"down"}),stepInCents:it("In steps of",e),endingInCents:it("Ending in",{...e,empty:0})},{when:t=>t._rounds,otherwise:ur})}),pi=e=>yr("Rates",{extra:we("Rate",{false:"For",true:"For each further"}),quantity:gt("Length",{when:t=>t.extra!=="true",otherwise:()=>1}),period:we("Unit",({row:t})=>t.extra==="true"||t.extra===!0?{DAYS:"day",WEEKS:"week",MONTHS:"month",YEARS:"year",HOURS:"hour"}:Ia),priceInCents:it("Price",{currency:e.currency})},{noun:"rate",start:{quantity:1},...e}),KI=e=>e.percentage!=null?"PERCENT":Number(e.pricePerQtyInCents??0)!==0?"EACH":"ONCE",Sa=e=>t=>t._charge===e;function yy({currency:e},t){return{_range:we("For",{false:"exactly",true:"at least"},{derive:r=>r.endQty!==r.startQty}),startQty:gt("Quantity"),endQty:gt("Up to",{empty:null,when:r=>r._range==="true",otherwise:r=>r.startQty}),_charge:we("Charged",{ONCE:"once, for all",EACH:"by the piece",...t&&{PERCENT:"as a percentage"}},{derive:KI}),pricePerQtyInCents:Dc("Price by the piece",{currency:e,when:Sa("EACH")}),qty:gt("For every",{when:Sa("EACH")}),priceInCents:it("Price for all",{currency:e,empty:0,neededIf:Sa("ONCE"),when:r=>r._charge!=="PERCENT"}),...t&&{percentage:hr(Ct("Percentage",{when:Sa("PERCENT")})),ofTotal:st("Also on the other options",{when:Sa("PERCENT")}),productId:ht("Only for the product","product",{none:"Any"})}}}var di=e=>yr("Run sizes",yy(e,!1),{noun:"run size",start:{qty:1},...e}),hy=yr("Prices",yy({},!0),{noun:"price",start:{startQty:1,endQty:null,qty:1}}),jI={VALUE:1,AREA:2,PERIMETER:2,PIECES:0},zI=({root:e})=>(e.group?.measures??[]).map(({name:t})=>t),fy=(e,t)=>Ce(e,{suggest:zI,derive:r=>r.measures?.[t],when:r=>t<jI[r.basis]}),mi=yr("Charges by size, distance or quantity",{name:Ce("Name of the charge"),basis:we("Goes by",{VALUE:"one measure",AREA:"the area of two",PERIMETER:"the edge around two",PIECES:"the number of pieces"},{then:e=>e==="PIECES"?{tierScope:"LINE"}:{}}),_first:fy("Measure",0),_second:fy("Second measure",1),measures:Wr("Measures",{when:()=>!1,otherwise:e=>[e._first,e._second].filter(Boolean)}),tiers:yr("Tiers",{upTo:qt("Up to (units)",{empty:null}),unitPriceInCents:Dc("For each unit",{empty:"0",neededIf:e=>!e.flatInCents&&e.flatInCents!==0}),flatInCents:it("Plus, once",{empty:0})},{noun:"tier",hint:"Lowest first. Leave the last one's end empty, or there is no price beyond it."}),per:qt("Divide the units by",{empty:"1",hint:"144 makes square feet of square inches."}),minUnits:qt("At least (units)",{empty:"0"}),roundUpTo:qt("Round units up to",{empty:null}),freeUnitsPerDay:qt("Free units a day",{empty:"0"}),tierScope:we("Tiers count",{PIECE:"the units of one piece",LINE:"all pieces together"}),tierMode:we("Tiers charge",{VOLUME:"all units at the tier reached",GRADUATED:"each tier's own units"})},{noun:"charge",start:{tiers:[{}]}}),sl={_takes:we("Takes off",{PERCENT:"a percentage",AMOUNT:"an amount"},{derive:e=>e.amountInCents==null?"PERCENT":"AMOUNT"}),percentage:Ct("Percentage",{when:e=>e._takes==="PERCENT",otherwise:ur}),amountInCents:it("Amount",{when:e=>e._takes==="AMOUNT",otherwise:ur}),minimumInCents:it("From an order of",{empty:null})};function sn({customerGroups:e,currency:t,validFrom:r}){let n=r&&`${r} 00:00`.slice(0,16).replace(" ","T");return{groups:e?.[0],currency:t??void 0,at:n??void 0}}var fi=e=>({when:t=>(t._for==="GROUP"?"PERCENT":t._gives)===e,currency:({root:t})=>t._list?.currency}),YI=e=>e.basePriceInCents!=null?"PRICE":e.rates?.length?"RATES":e.quantityPrices?.length?"RUNS":"PERCENT",ZI={_list:Wr(),_for:we("For",{PRODUCT:"one product",GROUP:"a whole group"},{derive:e=>e.productGroupId?"GROUP":"PRODUCT"}),productId:ht("Product","product",{when:e=>e._for==="PRODUCT"}),productGroupId:ht("Group","group",{when:e=>e._for==="GROUP"}),minQuantity:gt("From this many pieces"),_gives:we("It gives",{PERCENT:"a percentage",PRICE:"a price",RATES:"a rate card",RUNS:"run sizes"},{derive:YI,when:e=>e._for==="PRODUCT"}),percentage:hr(Ct("Percentage",fi("PERCENT")),{down:"off",up:"more"}),basePriceInCents:it("Price",fi("PRICE")),rates:pi(fi("RATES")),quantityPrices:di(fi("RUNS"))},yi=({productId:e,productGroupId:t,minQuantity:r})=>({productId:e??void 0,productGroupId:t??void 0,minQuantity:r}),il=({_list:e},...t)=>({priceLists:[{id:e.id,input:{entries:t}}]});async function gy(e,t){let{record:r}=await k(Ds,{id:e},t);return r&&{...r,id:e,validFrom:r.validFrom?.slice(0,16)}}var ul=({whole:e})=>[e._list.id,e.productId??e.productGroupId,e.minQuantity].map(encodeURIComponent).join("/"),cl={noun:"entry",spec:ZI,async load(e,t){let{record:r}=await k(Tm,{id:e},t),n=r&&await gy(decodeURIComponent(e.split("/")[0]),t);return!r||!n?null:{name:`${(r.product??r.productGroup)?.name} in ${n.name}`,record:{...r,_list:n}}},blank:async(e,t)=>({minQuantity:1,_list:await gy(e??"",t)??{id:e??""}}),changes:({create:e,whole:t,before:r})=>e||pt(yi(r),yi(t))?il(t,t):il(t,t,{...yi(r),destroy:!0}),locate:e=>e.slice(6).join("."),savedId:ul,async concern(e,t,r){let n=ul(e)===e.id?null:await cl.load(ul(e),r);return n?`There is an entry for ${n.name} from this many pieces already. Saving replaces it.`:void 0},Form:wr("What the list offers"),sample:({whole:e})=>({item:e.productId,ofGroup:e.productGroupId,buyer:{...sn(e._list),quantity:e.minQuantity>1?String(e.minQuantity):void 0}}),removal:{verb:"Delete",changes:({record:e})=>il(e,{...yi(e),destroy:!0})},parent:({_list:e})=>({kind:"list",id:e.id})};var by=({root:e})=>(e.optionGroups??[e]).flatMap(t=>(t.options??[]).map(({id:r,name:n})=>({id:r,name:n,detail:t.name}))),ll={name:Ce("Name of the choice",{placeholder:"Paper, finish, cover\u2026"}),minChoices:gt("Choose at least",{empty:0}),maxChoices:gt("Choose at most"),options:Gr("Options",{name:Ce("Name of the option"),prices:{...hy,hint:"With no price and no charge, it is free."},measurePrices:mi,excludes:Rr("Cannot be chosen with","option",{ofForm:by}),requiresOneOf:Rr("Needs one of","option",{ofForm:by})},{noun:"option"})},pl={maxChoices:1,options:[{}]};function XI(){let{prices:e=[],measurePrices:t=[],excludes:r=[],requiresOneOf:n=[]}=Mn().row,o=t.length+r.length+n.length;return a(L,{children:[a(Xe,{only:["name"]}),a(Jn,{title:`Its prices (${e.length})`,only:["prices"],startsOpen:e.length<=1}),a(Jn,{title:`Charges by size, and what it goes with (${o})`,only:["measurePrices","excludes","requiresOneOf"]})]})}function dl(){return a(L,{children:[a(Xe,{except:["options"]}),a(an,{name:"options",Content:XI})]})}var Sy={noun:"shared choice",spec:ll,load:async(e,t)=>Br(await k(_m,{id:e},t)),blank:async()=>pl,changes:({id:e,create:t,input:r})=>({optionGroups:[{id:e,create:t,input:r}]}),Form:()=>a(se,{title:"Options that any product may offer",children:a(dl,{})}),sample:({id:e})=>({prefers:t=>t.optionGroups.some(r=>r.id===e),tryOn(t){let r=t.optionGroups.filter(n=>n.shared).map(n=>n.id);return{productGroups:[{id:t.id,input:{sharedOptionGroupIds:[...new Set([...r,e])]}}]}}}),removal:{verb:"Delete"}};var ml=({scope:e})=>e.productGroupIds.length>0?{ofGroup:e.productGroupIds[0]}:{prefers:t=>e.productTypes.includes(t.productType)},Ro={empty:null,when:e=>e._sort==="CHARGE",otherwise:ur},Iy=e=>!e.taxFollowsLines,JI={name:Ce("Name",{placeholder:"Delivery, damage waiver\u2026"}),mode:we("Who decides",vc),_sort:we("It is",{CHARGE:"a charge",MINIMUM:"a minimum order"},{derive:e=>e.topUpToInCents==null?"CHARGE":"MINIMUM"}),amountInCents:it("Fixed amount",Ro),perPieceInCents:it("For each piece",Ro),percentage:Ct("Percentage",Ro),atLeastInCents:it("At least",Ro),atMostInCents:it("At most",Ro),waivedFromInCents:it("Free from an order of",Ro),topUpToInCents:it("Top the order up to",{when:e=>e._sort==="MINIMUM",otherwise:ur}),scope:li,beforeDiscounts:st("Counts the order before its discounts"),taxFollowsLines:st("Taxed as the lines that it is for"),taxable:st("Taxed",{when:Iy}),taxCategoryId:ht("Tax","tax",{none:"The shop's usual tax",when:e=>Iy(e)&&e.taxable})},Cy={noun:"fee",spec:JI,load:async(e,t)=>Br(await k(Am,{id:e},t)),blank:async()=>({taxable:!0}),changes:({id:e,create:t,input:r})=>({fees:[{id:e,create:t,input:r}]}),Form:wr("A charge on a whole order"),sample:({id:e,whole:t})=>({...ml(t),quote:t.mode==="OPT_IN"?{feeIds:[e]}:{}}),removal:rr},eC={name:Ce("Name, as customers see it"),...sl,minQuantity:gt("From this many pieces",{empty:null}),scope:li,...wa,customerGroups:ci},wy={noun:"promotion",spec:eC,load:async(e,t)=>Br(await k(Em,{id:e},t)),blank:async()=>({}),changes:({id:e,create:t,input:r})=>({promotions:[{id:e,create:t,input:r}]}),Form:wr("A reduction that needs no code"),sample:({whole:e})=>({...ml(e),quote:{},buyer:sn(e)}),removal:rr},tC={code:Ce("Code"),...sl,maxRedemptions:gt("Times that it may be used",{empty:null}),scope:li,...wa},xy={noun:"coupon",spec:tC,load:async(e,t)=>Br(await k(Rm,{id:e},t)),blank:async()=>({}),changes:({id:e,create:t,input:r})=>({coupons:[{id:e,create:t,input:r}]}),Form:wr("A code that takes something off a quote"),sample:({whole:e})=>({...ml(e),quote:{couponCode:e.code},buyer:sn(e)}),removal:rr};var rC={name:Ce("Name, as customers see it"),customerGroups:ci,percentage:hr(Ct("All other products",{empty:null,hint:"For those that have no entry below."}),{down:"off",up:"more"}),...wa,currency:we("Only in",({catalog:e})=>({"":"any currency",...Object.fromEntries([e.currency,...e.currencies.map(({code:t})=>t)].map(t=>[t,t]))})),priority:gt("Priority",{empty:0,hint:"The highest wins."}),...Eo({currency:({root:e})=>e.currency})};function nC({percentage:e,basePriceInCents:t,rates:r,quantityPrices:n},o){return e?`${o.number(e.replace("-",""))}% ${e.startsWith("-")?"off":"more"}`:t!==null?o.money(t):r.length>0?Oe(r.length,"rate"):Oe(n.length,"run size")}function oC({id:e,stored:t}){let r=Y().formatIn(t.record.currency),n=Io(Ms().params),o={number:n.page,size:Mt},s=fe("entries",[e,o],u=>k(Zu,{id:e,page:o},u)),i=a("div",{class:"actions",children:[a("a",{href:J("edit",{kind:"entry",of:e}),children:"Add an entry"}),a("a",{href:J("grid",{list:e}),children:"Edit in the grid"}),a("a",{href:J("upload",{list:e}),children:"Upload or download"})]});return a(se,{title:"Entries",aside:i,children:a(ye,{answer:s,children:({record:u})=>u?.entries.totalCount?a(L,{children:[a("table",{class:"grid",children:a("tbody",{children:u.entries.nodes.map(c=>a("tr",{children:[a("th",{scope:"row",children:a("a",{href:J("edit",{kind:"entry",id:c.id}),children:c.product?.name??`All of ${c.productGroup?.name}`})}),a("td",{children:c.minQuantity>1&&`from ${r.number(c.minQuantity)} pieces`}),a("td",{class:"amount",children:nC(c,r)})]}))})}),a(jt,{...n,total:u.entries.totalCount})]}):a("p",{class:"note",children:"None yet. An entry is a price or a percentage for one product or group, also from some quantity."})})})}var vy={noun:"price list",spec:rC,load:async(e,t)=>Br(await k(Ds,{id:e},t)),blank:async()=>({}),changes:({id:e,create:t,input:r})=>({priceLists:[{id:e,create:t,input:r}]}),async concern({id:e,create:t,whole:r,before:n},o,s){if(t||r.currency===n.currency)return;let{record:i}=await k(Zu,{id:e,page:{size:1}},s);return i?.entries.totalCount?"The amounts of its entries are not converted. They keep their digits, in the other currency's smallest unit, so check each fixed price afterwards.":void 0},Form:({id:e,stored:t})=>a(L,{children:[a(se,{title:"Other prices for some customers, some time or some currency",children:[a(Xe,{}),!t&&a("p",{class:"note",children:"Once it is saved, it can have prices for single products and groups."})]}),t&&a(oC,{id:e,stored:t})]}),sample:({whole:e})=>({buyer:sn(e)}),removal:rr};var Py=({group:e})=>[e.priceType,e.pricePeriod];async function fl({id:e,whole:t,before:r},n,o,s=!1){let{nodes:i=[],totalCount:u=0}=n?.products??{},c=i.filter(f=>f.id!==e),l=u-i.length+c.length,d=`\u201C${c[0]?.name}\u201D${l>1?` and ${Oe(l-1,"more product")}`:""}`,p=t.group.name,m=[];if(p&&p!==r.group.name){l>0&&!s&&m.push(`This renames the whole group, also for ${d}.`);let{productGroups:f}=await k(Om,{name:p},o);f.nodes.some(y=>y.id!==t._groupId)&&m.push(`There is a group \u201C${p}\u201D already, and this would be a second one with rules and options of its own. For a new product in that one, use \u201CAdd to a group\u201D. A sheet that names the group moves a product there.`)}return l>0&&!pt(Py(t),Py(r))&&m.push(`This changes the way of pricing for ${d} too. No amount is converted, and a product without one for the new way is free or has no price. Check them in the grid, or do this in a draft.`),m.join(" ")||void 0}function xa({group:e}){if(e?.priceType!=="PRIVATE_STRUCTURE")return null;let t=async r=>{let{convertToRateCard:n}=await k(wm,{id:e.id},r);Ut({text:"It has a rate card now.",...n})};return a($e,{label:"Turn into a rate card",children:r=>a(Qt,{title:"Turn it into a rate card?",button:"Turn into a rate card",act:t,onClose:r,children:a("p",{children:"Each product of the group gets rates of its own, at the prices that are saved now. You can then add and remove lengths freely."})})})}var _y=["productType","priceType","pricePeriod","rateStrategy","priceStructureId"],Dy=["priceRulesetId","minChargeLength","chargeStep","betweenRuns"],Ty=["_asMultiples","priceStructure"];function aC({part:e,children:t}){let r=Be(Kr).spec[e].spec;return a(si,{spec:r,path:e,children:t})}var Mr=({part:e,only:t})=>a(aC,{part:e,children:a(Xe,{only:t})}),sC=()=>a($e,{label:"Add to a group\u2026",children:e=>a(tn,{title:"The group whose way of pricing, rules and options it shares",kind:"group",onPick:t=>location.hash=J("edit",{kind:"product",of:t}),onClose:e})});function Ay({id:e,stored:t}){let r=(t?.products?.totalCount??1)-1;return a(L,{children:[a(se,{title:"Product",aside:!t&&a(sC,{}),children:[a(Mr,{part:"product",only:["name","sku"]}),a(Mr,{part:"group",only:["name"]}),r>0&&a("p",{class:"callout",children:"Only its name and its amounts are its own. The rest also holds for the other products of its group."})]}),a(se,{title:"How it is priced",aside:a(xa,{group:t?.record.group}),children:[a(Mr,{part:"group",only:_y}),a(Mr,{part:"product",only:["basePriceInCents","_tableBase","depositInCents","_table","rates","quantityPrices"]}),a(Mr,{part:"group",only:[...Ty,...Dy]}),a(Mr,{part:"product",only:["seasonPrices"]})]}),a(se,{title:"Size, distance and quantity",children:[a(Mr,{part:"group",only:["measures"]}),a(Mr,{part:"product",only:["measurePrices"]})]}),a(Ry,{stored:t,current:e})]})}function Ey({stored:e}){return a(L,{children:[a(se,{title:"How its products are priced",aside:a(xa,{group:e?.record.group}),children:a(Mr,{part:"group",only:["name",..._y,...Ty,...Dy,"measures"]})}),a(Ry,{stored:e})]})}function Ry({stored:e,current:t}){let{root:r}=Mn(),{nodes:n=[],totalCount:o=0}=e?.products??{};return a(L,{children:[a(se,{title:"Options",children:[a(an,{name:"optionGroups",Content:dl}),a(Mr,{part:"group",only:["sharedOptionGroupIds"]})]}),a(se,{title:"Tax and store",children:a(Mr,{part:"group",only:["taxable","discountable","showInStore","taxCategoryId"]})}),e&&!e.archived&&a(se,{title:"Products of this group",aside:a("a",{href:J("edit",{kind:"product",of:r._groupId}),children:"Add a product to it"}),children:a("ul",{class:"chips",children:[n.map(({id:s,name:i})=>a("li",{children:s===t?a("span",{class:"chip",children:i}):a("a",{class:"chip",href:J("edit",{kind:"product",id:s}),children:i})})),o>n.length&&a("li",{children:a("a",{href:J("grid",{q:r.group.name}),children:["All ",o," in the grid"]})})]})})]})}var My=e=>Object.fromEntries(e.sort(([t],[r])=>t<r?-1:1));function ky(e,t,r){return{label:e,size:"wide",typed:(n,{catalog:o})=>My(Object.entries(n??{}).map(([s,i])=>[s,o.format.typedMoney(i)])),read:(n,{catalog:{format:o}})=>My(Object.entries(n).flatMap(([s,i])=>{let u=wo(i,o);if(u===void 0&&i.trim())throw`\u201C${i}\u201D cannot be read. ${fa(o)}`;return u===void 0?[]:[[s,u]]})),words:(n,{catalog:o})=>Object.entries(n).map(([s,i])=>`${s} ${o.format.money(i)}`).join(", "),Control:t,...r}}function Oy({value:e,onChange:t,input:r,place:n,keys:o}){let{format:s}=n.catalog;return a("div",{class:"form-fields",children:o.map(({id:i,name:u})=>{let[c,l]=[e[i]??"",wo(e[i]??"",s)],d={...r,id:`${r.id}-${i}`,"aria-label":u,"aria-invalid":l===void 0&&c.trim()!==""};return a("div",{class:"form-field short",children:[a("label",{for:d.id,children:u}),a(_c,{value:c,onChange:p=>t({...e,[i]:p}),input:d,sign:s.symbol}),l!==void 0&&/\d\D\d/.test(c)&&s.typedMoney(l)!==c&&a("p",{class:"note",children:["Read as ",s.money(l),"."]})]},i)})})}function iC(e){let t=e.place.root.group.priceRulesetId,{data:r=[],pending:n}=fe("seasons",t,async o=>t?(await k(xm,{id:t},o)).record?.priceRules.filter(({seasonal:s})=>s):[]);return r.length>0||n?a(Oy,{...e,keys:r}):a("p",{class:"note",children:"The chosen rules have no season with prices of its own."})}function Fy(e){let t=ky("Season prices",iC,e);return{...t,typed:(r,n)=>t.typed(Object.fromEntries((r??[]).map(o=>[o.priceRuleId,o.basePriceInCents])),n),read:(r,n)=>Object.entries(t.read(r,n)).map(([o,s])=>({priceRuleId:o,basePriceInCents:s})),words:(r,{catalog:n})=>r.map(({priceRuleId:o,basePriceInCents:s})=>a("div",{children:[a(qr,{id:o})," ",n.format.money(s)]}))}}var Ly=e=>ky("Rates",t=>a(Oy,{...t,keys:t.place.root._columns.map(r=>({id:r,name:At(r)}))}),e);var va=e=>qt(`Each further ${e} (times)`,{empty:"0"}),yl={tileStrategy:we("A rental takes",{ROUND_UP:Ca.ROUND_UP,CHEAPEST:Ca.CHEAPEST}),priceTiles:Gr("Rates",{name:Ce("Name of the rate",{placeholder:"3 days"}),quantity:gt("Length"),period:we("Unit",Ia),multiplier:qt("Times the base price")},{noun:"rate"}),hour:va("hour"),day:va("day"),week:va("week"),month:va("month"),year:va("year")},Vy={noun:"rate structure",spec:{name:Ce("Name"),...yl},load:async(e,t)=>Br(await k(Pm,{id:e},t)),blank:async()=>({priceTiles:[{name:"1 day",quantity:1,multiplier:"1"}]}),changes:({id:e,create:t,input:r})=>({priceStructures:[{id:e,create:t,input:r}]}),Form:()=>a(se,{title:"Rates as multiples of a base price",children:[a("p",{class:"note",children:"Many products can share it, each with its own base price: 3 days at 2.5 times, a week at 4."}),a(Xe,{})]}),sample:({id:e})=>({prefers:t=>t.priceStructure?.id===e,tryOn:t=>({productGroups:[{id:t.id,input:{priceType:"STRUCTURE",priceStructureId:e}}]})}),removal:rr};var zr=(...e)=>(t,r)=>e.includes(r.group.priceType),uC=zr("SIMPLE","RATE_CARD","STRUCTURE","PRIVATE_STRUCTURE"),gl=zr("PRIVATE_STRUCTURE"),$y=(e,{group:t})=>t.productType!=="SALES_ITEM"&&t.priceType!=="RUN_SIZE",Qy=(e,t)=>gl(e,t)&&t._columns.length>0&&!t.group._asMultiples,hl=(e,t)=>gl(e,t)&&!Qy(e,t),Ny=zr("SIMPLE","FIXED","STRUCTURE"),hi={name:Ce("Name"),sku:Ce("SKU",{optional:!0}),basePriceInCents:it("Price",{empty:0,neededIf:e=>!e.measurePrices?.length,when:Ny}),_tableBase:it("Base price",{when:hl}),_table:Ly({when:Qy}),depositInCents:it("Deposit",{empty:0}),rates:pi({when:zr("RATE_CARD")}),quantityPrices:di({when:zr("RUN_SIZE")}),seasonPrices:Fy({when:(e,t)=>$y(e,t)&&t.group.priceRulesetId!==null&&(Ny(e,t)||hl(e,t))}),measurePrices:mi},Pa={name:Ce("Group",{optional:!0,hint:"Products of one group share all but their prices."}),productType:we("It is",al,{then:(e,{productType:t,priceType:r,_asRental:n})=>t==="RENTAL"?{priceType:"FIXED",_asRental:r}:e==="RENTAL"&&n?{priceType:n,_asRental:null}:{}}),_asRental:Wr(),priceType:we("Priced",{SIMPLE:"by the hour, day, week or month",RATE_CARD:"by a rate card",FIXED:"at a fixed price, or by size",RUN_SIZE:"by run size",STRUCTURE:"by a shared rate structure",PRIVATE_STRUCTURE:"by a rate table of the group's own",NONE:"free of charge"}),pricePeriod:we("The price is for",{DAY:"a day",HOUR:"an hour",WEEK:"a week",MONTH:"a month"},{when:zr("SIMPLE")}),rateStrategy:we("A rental takes",Ca,{when:zr("RATE_CARD")}),priceStructureId:ht("Rate structure","structure",{when:zr("STRUCTURE")}),betweenRuns:we("A quantity between two rows",{NO_PRICE:"has no price",NEXT_RUN:"costs as much as the next",INTERPOLATE:"is priced between them"},{when:(e,t)=>zr("RUN_SIZE")(e,t)||t.optionGroups.length+e.sharedOptionGroupIds.length>0}),priceRulesetId:ht("Rules","ruleset",{none:"No rules",when:$y}),minChargeLength:jr("Charge at least",{empty:null,when:uC}),chargeStep:jr("Charge in steps of",{empty:null,when:zr("SIMPLE"),hint:"Such as 15 minutes of an hour."}),_asMultiples:st("Edit the table as multiples of a base price",{when:(e,t)=>gl(e,t)&&t._columns.length>0}),priceStructure:Co("Rate table",yl,{when:hl}),measures:yr("Measures",{name:Ce("Name of the measure",{placeholder:"width, pages, distance\u2026"}),unit:Ce("Unit",{optional:!0}),min:qt("At least",{empty:"0"}),max:qt("At most",{empty:null}),step:qt("In steps of",{empty:null}),defaultValue:qt("If not given",{empty:null})},{noun:"measure",hint:"What the customer gives, such as a width, pages or kilometres."}),sharedOptionGroupIds:Rr("Shared choices","options"),taxable:st("Taxed"),taxCategoryId:ht("Tax","tax",{none:"The shop's usual tax",when:e=>e.taxable}),discountable:st("Discounts, promotions and coupons apply"),showInStore:st("Shown in the store")},bl={_groupId:Wr(),_columns:Wr(),group:Co("Group",Pa),optionGroups:Gr("Choices",ll,{noun:"choice",start:pl})},Uy={...bl,product:Co("Product",hi)};var cC=200;async function gi(e,t){let{record:r,products:n}=await k(Im,{id:e},t);if(!r)return null;let o=r.priceType==="PRIVATE_STRUCTURE",s=r.optionGroups.filter(({shared:c})=>!c),i={_groupId:e,_columns:[],group:{...r,id:e,priceRulesetId:r.priceRuleset?.id,taxCategoryId:r.taxCategory?.id,priceStructureId:o?null:r.priceStructure?.id,priceStructure:o?r.priceStructure:{},sharedOptionGroupIds:r.optionGroups.filter(({shared:c})=>c).map(c=>c.id)},optionGroups:s},u=[e,...o?[r.priceStructure.id]:[],...s.map(c=>c.id)];return{name:r.name,archived:r.archived,record:i,products:n,historyIds:u.slice(0,cC-1)}}async function lC(e,t){let r=(await k(Cm,{id:e},t)).priceGrid.columns,n=r.includes("price")?[]:r.filter(s=>s!=="deposit"),[o]=(await k(vs,{id:e,columns:n},t)).priceGrid.rows;return Object.fromEntries(n.map((s,i)=>[s,o?.cells[i]?.amountInCents??null]))}async function pC(e,t){let{record:r}=await k(Sm,{id:e},t),n=r&&await gi(r.productGroup.id,t);if(!r||!n)return null;let o=n.record.group.priceType==="PRIVATE_STRUCTURE",s=o?await lC(e,t):{},i=["RATE_CARD","RUN_SIZE","NONE"].includes(n.record.group.priceType),u=n.products.totalCount<=1&&n.name===r.name,c={...n.record,_columns:Object.keys(s),group:{...n.record.group,name:u?null:n.name},product:{...r,basePriceInCents:o||i&&r.basePriceInCents===0?null:r.basePriceInCents,_tableBase:o?r.basePriceInCents:null,_table:Object.fromEntries(Object.entries(s).filter(([,l])=>l!==null))}};return{...n,name:r.name,archived:r.archived,record:c,historyIds:[e,...n.historyIds]}}function qy({whole:e,input:t},r,n){let o=t.optionGroups??[];return{productGroups:[{id:e._groupId,create:r,input:n}],optionGroups:o.filter(({destroy:s})=>!s).map(({id:s,create:i,...u})=>({id:s,create:i,input:u,productGroupId:i&&e._groupId})),archiveIds:o.filter(({destroy:s})=>s).map(({id:s})=>s)}}function dC(e){let{id:t,create:r,of:n,whole:o,before:s,input:i}=e,u=({group:C,product:_})=>C.name??_.name,c=!!(r&&!n),l=r&&n?e.against(s):i,d=c||u(o)!==u(s)?u(o):void 0,{_tableBase:p}=o.product,m=p===s.product._tableBase?void 0:p,f=o.group.priceType==="RATE_CARD"&&s.product.seasonPrices?.length?[]:void 0,[y,S]=[o.product._table,s.product._table],x=y&&S?o._columns.filter(C=>y[C]!==S[C]):[];return{...qy({...e,input:l},c,{...l.group,name:d}),products:[{id:t,create:r,productGroupId:r&&o._groupId,input:{basePriceInCents:m,seasonPrices:f,...i.product}}],cells:x.map(C=>({productId:t,column:C,amountInCents:y[C]??null}))}}var By=([,e,t,,...r])=>e==="cells"?"product._table":e==="products"?["product",...r].join("."):(e==="optionGroups"?[e,t,...r]:e==="productGroups"?["group",...r]:[]).join("."),Gy=()=>({_groupId:nn(),_columns:[],group:{taxable:!0,discountable:!0,showInStore:!0}}),Wy={noun:"product",spec:Uy,load:pC,blank:async(e,t)=>e&&(await gi(e,t))?.record||Gy(),changes:dC,concern:async(e,t,r)=>fl(e,t??(e.of?await gi(e.of,r):null),r),locate:By,Form:Ay,sample:({id:e})=>({item:e}),removal:{...rr,idOf:(e,{record:t,products:r})=>r&&r.totalCount<=1&&t.group.name===null?t._groupId:e}},Hy={noun:"group",spec:{...bl,group:Co("Group",{...Pa,name:Ce("Name")})},load:gi,blank:async()=>Gy(),changes:e=>qy({...e,whole:{_groupId:e.id}},!!e.create,e.input.group??{}),concern:(e,t,r)=>fl(e,t,r,!0),locate:By,Form:Ey,sample:({id:e})=>({ofGroup:e}),removal:rr};async function kr(e,t,r){let{changeCatalog:n}=await k(qd,{changes:e},r);Ut({text:t,...n})}var On=(...e)=>t=>e.includes(t.ruleType),Cl=On("RANGE_OF_DAYS","RANGE_OF_DATES"),Ky=On("EXCLUDE_WEEK_DAYS","EXCLUDE_DATE_RANGE"),Si=On("MIN_CHARGE","NOT_OFFERED"),Sl=On("PICKUP_DAY","RETURN_DAY"),Il=e=>t=>Cl(t)&&t._effect===e,_a=e=>On("RANGE_OF_DATES","EXCLUDE_DATE_RANGE")(e)||Si(e)&&e._window==="DATES",Ii=e=>On("RANGE_OF_DAYS","EXCLUDE_WEEK_DAYS")(e)||Si(e)&&e._window==="DAYS",jy={when:_a,otherwise:ur},bi={when:Ii,otherwise:ur},wl={OVERLAP:"the time inside it",WITHIN:"the time inside it, if the rental covers all of it",SPAN:"rentals that lie wholly inside it"},zy={STARTS_WITHIN:"rentals that start inside it",STOPS_WITHIN:"rentals that end inside it"},mC={OVERLAP:"rentals that touch it",WITHIN:"rentals that cover all of it",SPAN:wl.SPAN,...zy},Yy={ruleType:Wr(),name:Ce("Name, as customers see it"),_window:we("When",{ANY:"at any time",DATES:"on some dates",DAYS:"on some weekdays"},{when:Si,derive:e=>e.from?"DATES":e.fromDay?"DAYS":"ANY"}),from:kn("First day",jy),till:kn("Last day",{end:!0,...jy}),repeatsYearly:st("Every year",{when:_a,otherwise:Ic}),fromDay:ol("From day",bi),fromTime:ui("From time",{optional:!0,placeholder:"00:00",...bi}),tillDay:ol("Until day",bi),tillTime:ui("Until time",{optional:!0,placeholder:"24:00",...bi}),matchStrategy:we("Counts",({row:e})=>Ky(e)?wl:Si(e)?mC:{...wl,...zy},{when:e=>_a(e)||Ii(e)}),_effect:we("Changes the price by",{PERCENT:"a percentage",AMOUNT:"an amount, once",SEASON:"each product's own season price"},{when:Cl,derive:e=>e.seasonal?"SEASON":e.amountInCents!=null?"AMOUNT":"PERCENT"}),value:hr(Ct("Percentage",{when:Il("PERCENT"),otherwise:ur})),amountInCents:hr(it("Amount",{when:Il("AMOUNT"),otherwise:ur})),seasonal:st("Has season prices",{when:()=>!1,otherwise:e=>e._effect==="SEASON"}),stacked:st("Also on what the rules above it added",{when:Il("PERCENT"),otherwise:Ic}),exclusive:st("Leaves out time that a rule above has claimed in the same way",{when:Cl}),chargeAtMost:jr("Charge at most",{empty:null,when:Ky}),appliesWhen:we("Before or after",{BEFORE:"before",AFTER:"after"},{when:Sl}),time:ui("Time of day",{when:Sl}),charge:we("That day",{true:"is charged in full",false:"is free"},{when:Sl}),length:jr("Length",{when:On("GRACE","MIN_CHARGE")}),period:we("Past whole",{DAY:"days",HOUR:"hours"},{when:On("GRACE")}),minDuration:jr("Only rentals longer than",{empty:null}),maxDuration:jr("Only rentals shorter than",{empty:null}),minLeadTime:jr("Only if booked further ahead than",{empty:null}),maxLeadTime:jr("Only if booked less far ahead than",{empty:null})},xl=["minDuration","maxDuration","minLeadTime","maxLeadTime"],Zy=({ruleType:e,charge:t})=>e==="PICKUP_DAY"===t?"BEFORE":"AFTER";var _t=e=>a(an,{name:e,inline:!0});function Xy(){let{row:e}=Mn(),[t]=Q(()=>xl.filter(l=>e[l]?.size)),r=_a(e)?a(L,{children:["from ",_t("from")," until ",_t("till")," ",_t("repeatsYearly")]}):Ii(e)&&a(L,{children:["from ",_t("fromDay")," ",_t("fromTime")," until ",_t("tillDay")," ",_t("tillTime")]}),n=(l,d)=>a(L,{children:["If it is ",l," ",_t("appliesWhen")," ",_t("time"),", the ",d," day ",_t("charge")]}),o=a(L,{children:["Change the price by ",_t("_effect")," ",_t("value")," ",_t("amountInCents")," ",r]}),s=a(L,{children:["Charge nothing, or at most ",_t("chargeAtMost")," ",r]}),i={RANGE_OF_DAYS:o,RANGE_OF_DATES:o,EXCLUDE_WEEK_DAYS:s,EXCLUDE_DATE_RANGE:s,PICKUP_DAY:n("picked up","first"),RETURN_DAY:n("returned","last"),GRACE:a(L,{children:["Do not charge up to ",_t("length")," past whole ",_t("period")]}),MIN_CHARGE:a(L,{children:["Charge at least ",_t("length")," ",_t("_window")," ",r," ",r&&a(L,{children:["for ",_t("matchStrategy")]})]}),NOT_OFFERED:a(L,{children:["Give no price ",_t("_window")," ",r," ",r&&a(L,{children:["for ",_t("matchStrategy")]})]})},c=[...e.ruleType==="MIN_CHARGE"||e.ruleType==="NOT_OFFERED"?[]:["matchStrategy"],...xl.filter(l=>!t.includes(l)),"stacked","exclusive"];return a(L,{children:[a(Xe,{only:["name"]}),a("div",{class:"sentence",children:i[e.ruleType]}),e._effect==="SEASON"&&e.ruleType.startsWith("RANGE")&&a("p",{class:"note",children:"Enter those prices in the grid, or in each product. Products with a rate card take none: give them a rule with a percentage."}),t.length>0&&a(Xe,{only:t}),a(Jn,{title:"More conditions",only:c})]})}var vl={ruleType:"RANGE_OF_DAYS",fromDay:"MONDAY",tillDay:"SUNDAY"},Pl={fromDay:"SUNDAY",tillDay:"SUNDAY"};function Jy(e){let t={from:`${e}-07-01T00:00:00`,till:`${e}-08-31T23:59:59`,repeatsYearly:!0},r={from:`${e}-12-24T00:00:00`,till:`${e}-12-26T23:59:59`,repeatsYearly:!0},n=(o,s,i)=>({title:o,example:s,rules:[{name:o,...i}]});return[n("Weekend counts as one day","Friday noon to Monday 10:00",{ruleType:"EXCLUDE_WEEK_DAYS",chargeAtMost:86400,fromDay:"FRIDAY",fromTime:"12:00",tillDay:"MONDAY",tillTime:"10:00"}),n("High season","20% more in July and August",{ruleType:"RANGE_OF_DATES",value:"20",...t}),n("Season with its own prices","Each product has a price for these dates",{name:"High season",ruleType:"RANGE_OF_DATES",seasonal:!0,exclusive:!0,...t}),n("Weekend surcharge","10% more on Saturday and Sunday",{ruleType:"RANGE_OF_DAYS",fromDay:"SATURDAY",tillDay:"SUNDAY",value:"10"}),n("A late return is free","Up to 30 minutes",{ruleType:"GRACE",length:1800}),{title:"Per night",example:"Check out by 10:00",rules:[{name:"First night",ruleType:"PICKUP_DAY",charge:!0,appliesWhen:"BEFORE",time:"24:00"},{name:"Check-out",ruleType:"RETURN_DAY",charge:!1,appliesWhen:"BEFORE",time:"10:00"},{name:"Late check-out",ruleType:"RETURN_DAY",charge:!0,appliesWhen:"AFTER",time:"10:00"}]},n("An evening pickup is free","After 16:00, the first day is not charged",{ruleType:"PICKUP_DAY",charge:!1,appliesWhen:"AFTER",time:"16:00"}),n("A morning return is free","Before 10:00, the last day is not charged",{ruleType:"RETURN_DAY",charge:!1,appliesWhen:"BEFORE",time:"10:00"}),{title:"Closed on Sundays",example:"No pickups or returns, and the day is free",rules:[{name:"No pickups on Sundays",ruleType:"NOT_OFFERED",matchStrategy:"STARTS_WITHIN",...Pl},{name:"No returns on Sundays",ruleType:"NOT_OFFERED",matchStrategy:"STOPS_WITHIN",...Pl},{name:"Sunday is free",ruleType:"EXCLUDE_WEEK_DAYS",...Pl}]},n("Holidays are free","24 to 26 December are not charged",{ruleType:"EXCLUDE_DATE_RANGE",...r}),n("Closed on some dates","No pickups from 24 to 26 December",{ruleType:"NOT_OFFERED",matchStrategy:"STARTS_WITHIN",...r}),n("A minimum length","At least a week in summer",{ruleType:"MIN_CHARGE",length:7*86400,matchStrategy:"STARTS_WITHIN",...t}),n("Long rentals cost less","10% off past two weeks",{...vl,value:"-10",stacked:!0,minDuration:14*86400}),n("Early bird","10% off, booked 60 days ahead",{...vl,value:"-10",stacked:!0,minLeadTime:60*86400}),n("Last minute","15% off within 2 days of the pickup",{...vl,value:"-15",stacked:!0,maxLeadTime:2*86400}),n("Longer rentals on request","No price past two weeks",{ruleType:"NOT_OFFERED",minDuration:14*86400}),n("Book ahead","No price within 2 days of the pickup",{ruleType:"NOT_OFFERED",maxLeadTime:2*86400})]}var fC={name:Ce("Name"),description:Ce("What it is for",{optional:!0}),priceRules:Gr("Rules",Yy,{noun:"rule",hint:"Of two rules that compete, the upper one wins."}),_giveTo:Rr("Start using them for these groups","group",{hint:"The grid does this for many products at once."})};function yC({onChoice:e,onClose:t}){let r=Number(Ht(Is(Y().timeZone)).slice(0,4));return a(Ar,{title:"What should the rule say?",onClose:t,children:[a("ul",{class:"choices",children:Jy(r).map(({title:n,example:o,rules:s})=>a("li",{children:a("button",{type:"button",onClick:()=>(e(...s),t()),children:[n," ",a("small",{children:o})]})}))}),a("div",{class:"actions",children:a("button",{type:"button",class:"button",onClick:t,children:"Cancel"})})]})}function hC({stored:e}){let t=Rt(),r=e?.record.archivedRules??[];return a(L,{children:[a(se,{title:"Ruleset",children:a(Xe,{except:["priceRules"]})}),a("div",{class:"card",children:a(an,{name:"priceRules",ordered:!0,Content:Xy,adder:n=>a($e,{label:"Add a rule",children:o=>a(yC,{onChoice:n,onClose:o})})})}),r.length>0&&a(se,{title:"Removed rules",children:[a("div",{class:"actions",children:r.map(({id:n,name:o})=>a("button",{type:"button",class:"chip",onClick:()=>t.run(s=>kr({restoreIds:[n]},"The rule is back.",s)),children:["Restore \u201C",o,"\u201D"]},n))}),a(Et,{action:t})]})]})}function gC({id:e,create:t,input:r,whole:n,before:o}){let s=({priceRules:c})=>c.map(l=>l.id),i=!pt(s(o),s(n)),u=r.priceRules?.map((c,l)=>c.destroy?c:{...c,position:i?l+1:void 0,...c.charge!==void 0&&{appliesWhen:n.priceRules[l].appliesWhen}});return{priceRulesets:[{id:e,create:t,input:{...r,priceRules:u}}],productGroups:n._giveTo.map(c=>({id:c,input:{priceRulesetId:e}}))}}var eh={noun:"ruleset",spec:fC,async load(e,t){let{record:r}=await k(vm,{id:e},t);if(!r)return null;let n=r.priceRules.map(o=>({...o,appliesWhen:o.appliesWhen??Zy(o)}));return{name:r.name,archived:r.archived,record:{...r,priceRules:n}}},blank:async()=>({}),changes:gC,locate:([,e])=>e==="productGroups"?"_giveTo":void 0,Form:hC,sample:({id:e})=>({prefers:t=>t.priceRuleset?.id===e,tryOn:t=>({productGroups:[{id:t.id,input:{priceRulesetId:e}}]})}),removal:{...rr,effect:"Products that used it are now priced without these rules."}};var bC=new Intl.DisplayNames("en",{type:"currency"}),rh=({catalog:e})=>Object.fromEntries(e.knownCurrencies.map(({code:t})=>[t,`${t}: ${bC.of(t)}`])),SC=new Intl.DisplayNames("en",{type:"language"}),IC="en-US en-GB en-AU en-CA en-IE en-IN en-NZ en-ZA de-DE de-AT de-CH fr-FR fr-BE fr-CA fr-CH es-ES es-MX nl-NL nl-BE it-IT pt-PT pt-BR pl-PL sv-SE da-DK nb-NO fi-FI cs-CZ ja-JP",CC={...Ce("Language and country",{suggest:()=>IC.split(" "),hint:"How amounts and dates are written."}),understood(e){try{return SC.of(e.trim())}catch{return}}},_l={sellerName:Ce("Name of the shop",{optional:!0}),currency:we("Currency",rh),timeZone:we("Time zone",()=>Object.fromEntries(["UTC",...Intl.supportedValuesOf("timeZone")].map(e=>[e,e.replaceAll("_"," ")]))),locale:CC,taxMode:we("Your prices are",{EXCLUSIVE:"before tax",INCLUSIVE:"with tax"})},wC=e=>e.percentage!=null?"PERCENT":e.amountInCents!=null?"AMOUNT":"REST",xC={..._l,defaultTaxCategoryId:ht("The usual tax","tax",{none:"No tax"}),sellerAddress:Ce("Address",{optional:!0,lines:3}),quoteTerms:Ce("Terms at the end of a quote",{optional:!0,lines:3}),currencies:yr("Other currencies on offer",{code:we("Currency",rh),exchangeRate:qt("Units for one of yours"),...Eo({currency:({outer:e})=>e?.code})},{noun:"currency",start:{code:"EUR"},hint:"The rates are yours to keep up to date."}),instalments:yr("Instalments",{name:Ce("Name of the instalment",{placeholder:"Down payment"}),_share:we("Is",{PERCENT:"a percentage",AMOUNT:"an amount",REST:"the rest"},{derive:wC}),percentage:Ct("Percentage",{when:e=>e._share==="PERCENT"}),amountInCents:it("Amount",{when:e=>e._share==="AMOUNT"}),daysBeforePickup:gt("Days before the pickup",{empty:null,hint:"Empty: on acceptance."})},{noun:"instalment",start:{_share:"PERCENT"},hint:"The last one is the rest."})},nh={noun:"settings",spec:xC,async load(e,t){let{settings:r}=await k(km,{},t);return{name:"Settings",record:{...r,defaultTaxCategoryId:r.defaultTaxCategory?.id}}},changes:({input:e})=>({settings:e}),Form:()=>a(L,{children:[a(se,{title:"The shop",children:a(Xe,{except:["currencies","instalments"]})}),a(se,{title:"Currencies",children:a(Xe,{only:["currencies"]})}),a(se,{title:"Payment",children:a(Xe,{only:["instalments"]})})]}),sample:()=>({quote:{}})},th=yr("Rates",{name:Ce("Name of the tax",{placeholder:"VAT"}),percentage:Ct("Percentage"),compound:st("Also on the other taxes")},{noun:"rate"}),vC={name:Ce("Name",{placeholder:"Standard, reduced\u2026"}),taxRates:th,regionalRates:yr("Other rates by region",{region:Ce("Region"),taxRates:{...th,hint:"With none, the region has no tax."}},{noun:"region"})},oh={noun:"tax category",spec:vC,async load(e,t){let r=(await k(Mm,{},t)).taxCategories.find(n=>n.id===e);return r?{name:r.name,record:r}:null},blank:async()=>({taxRates:[{}]}),changes:({id:e,create:t,input:r})=>({taxCategories:[{id:e,create:t,input:r}]}),concern({whole:e}){let r=[e,...e.regionalRates].flatMap(n=>n.taxRates).find(({percentage:n})=>/^\d{3}/.test(n));return r&&`${r.name} is ${r.percentage}%, so the tax is at least as much as the price.`},Form:wr("The taxes on one kind of goods"),sample:({id:e})=>({quote:{},prefers:t=>t.taxCategory?.id===e,tryOn:t=>({productGroups:[{id:t.id,input:{taxCategoryId:e}}]})})};var br={product:Wy,group:Hy,bundle:my,ruleset:eh,structure:Vy,options:Sy,list:vy,entry:cl,fee:Cy,promotion:wy,coupon:xy,tax:oh,settings:nh},ah=(e="")=>Object.hasOwn(br,e);var Dl=40,Ci=e=>e==null||e===""||Array.isArray(e)&&e.length===0;function Da({field:e,value:t,place:r}){if(Ci(t))return a("span",{class:"note",children:"nothing"});if(!zt(e))return a(L,{children:e.words(t,r)});let n=o=>Er(e.spec).filter(([s,i])=>i.label&&!s.startsWith("_")&&!Ci(o[s])&&o[s]!==!1).map(([s,i],u)=>a(L,{children:[u>0&&" \xB7 ",a("span",{class:"note",children:i.label})," ",a(Da,{field:i,value:o[s],place:{...r,row:o,outer:r.row}})]}));return Yn(e)?a("ul",{class:"worded",children:[t.slice(0,Dl).map(o=>a("li",{children:n(o)})),t.length>Dl&&a("li",{class:"note",children:["and ",t.length-Dl," more"]})]}):a(L,{children:n(t)})}function wi(e,t){let r=n=>n!==null&&t.formatIn(e.currency).money(n);return{what:At(e.detail??""),old:r(e.oldPriceInCents),new:r(e.newPriceInCents)}}function Mo({lines:e,heads:t=["Old","New"]}){return a("table",{class:"old-and-new",children:[a("thead",{children:a("tr",{children:[a("th",{children:"What"}),a("th",{children:t[0]}),a("th",{children:t[1]})]})}),a("tbody",{children:e.map(r=>a("tr",{children:[a("th",{scope:"row",children:r.what}),a("td",{children:r.old}),a("td",{children:r.new})]}))})]})}var Tl={product:"product","product group":"group",bundle:"bundle",ruleset:"ruleset","price structure":"structure","option group":"options","price list":"list","price list entry":"entry",fee:"fee",promotion:"promotion",coupon:"coupon","tax category":"tax",settings:"settings"},PC={...Object.fromEntries(Object.entries(Tl).map(([e,t])=>[e,br[t].spec])),product:{...hi,productGroupId:ht("Group","group")},"product group":{...Pa,name:hi.name},"option group":{...br.options.spec,productGroupId:ht("Group","group")}},_C=["privateStructureId","priceStructureType","priceListId","ruleType"];function sh(e,t){let r=e.prices.map(o=>{let s=wi(o,t);return o.name===e.name?s:{...s,what:a(L,{children:[o.name," \xB7 ",s.what]})}}),n=e.fields.flatMap(({path:o,...s})=>{let[,i,u,c]=/^([^.]+)(?:\.(.+)\.([^.]+))?$/s.exec(o)??[],[l,d]=[s.before,s.after].map(w=>w===null?null:JSON.parse(w)),p=c??i,m=w=>Ci(w)||w===!1||w===0||w==="0",f=l===null||d===null;if(e.pricedFields.includes(i)||_C.includes(p)||f&&m(l??d)&&e.action!=="UPDATE"||f&&u&&m(l??d))return[];let y=PC[e.kind]?.[i],S=y&&zt(y)&&c?y.spec[c]:y,x=w=>p==="archivedAt"?w?"yes":"no":w===null&&(e.action!=="UPDATE"||u)?null:S?a(Da,{field:S,value:w,place:{catalog:t,row:{},root:{}}}):String(w??""),C=S?.label||(p==="archivedAt"?"Archived":At(ic(p))),_=e.fields.find(w=>w.path===`${i}.${u}.name`),I=_?JSON.parse(_.after??_.before):y&&zt(y)&&u&&a(qr,{id:u,otherwise:At(y.noun)});return[{what:I&&p!=="name"?a(L,{children:[I," \xB7 ",C]}):C,old:x(l),new:x(d)}]});return[...r,...n]}var DC={CREATE:"New",UPDATE:"Changed",DELETE:"Deleted"};function Ta({change:e,heads:t,more:r,children:n}){let o=Y(),{recordId:s,name:i,action:u,problem:c}=e,l=Tl[e.kind],d=l==="options"||l==="structure",p=fe("name",d&&s,async S=>d?Sc(s,S):null).data?.ownerId,m=!l||l==="settings"?"":p?l==="options"?"choice":"rate table":br[l].noun,f=p?{kind:"group",id:p}:{kind:l,id:s},y=sh(e,o);return a("li",{class:"change",children:[a("div",{class:"actions",children:[a("span",{class:u==="CREATE"?"badge accepted":"badge",children:[DC[u]," ",m]}),a("strong",{children:o.admin&&u!=="DELETE"?a("a",{href:J("edit",{...f,...r}),children:i}):i}),n]}),c&&a("p",{class:"problem",children:ft(Lt(c))}),y.length>0&&a(Mo,{lines:y,heads:t})]})}function ko(e,t){let r=uy({defaultValues:t});r.watch();let n=structuredClone(r.getValues()),o=on(e,n,Y()),s=new Map([...o.fields].flatMap(([i,{problem:u}])=>u?[[i,u]]:[]));return{spec:e,form:r,values:n,unreadable:s,...o}}function xi(e,{fields:t},r){let n=new Map,o=[];for(let s of e?.problems??[]){let i=r(s.extensions?.field??[]).split(".");for(;i.length>0&&!t.has(i.join("."));)i.pop();i.length===0?o.push(s):n.set(i.join("."),ft(Lt(da(s))))}return{placed:n,leftOver:o}}function Oo(e){let{typed:t,refused:r=[],showAll:n,children:o}=e;return a(cy,{...t.form,children:a(Ao.Provider,{value:{problems:new Map([...r,...t.unreadable]),showAll:n},children:a(Kr.Provider,{value:{spec:t.spec,prefix:""},children:o})})})}function un({title:e,button:t,spec:r,start:n={},act:o,onClose:s,children:i}){let[u]=Q(r),c=ko(u,Rn(u,n,Y())),[l,d]=Q(),p=JSON.stringify(c.values);return a(Qt,{title:e,button:t,onClose:s,act:async f=>{if(d({of:p}),c.unreadable.size>0)return!1;try{return await o(c.input,f)}catch(y){let{placed:S,leftOver:x}=xi(at.of(y),c,C=>C.filter(_=>_!=="input").join("."));if(d({of:p,placed:S}),x.length>0)throw new at(x);return!1}},children:[i,a(Oo,{typed:c,refused:l?.of===p?l.placed:void 0,showAll:l!==void 0,children:a(Xe,{})})]})}function ih({draft:e,hasConflicts:t}){let{id:r,name:n,status:o,version:s}=e,{timeZone:i,draft:u}=Y(),c=Rt(),l=()=>u?.id===r&&De({draft:void 0}),d=async({at:f,overwrite:y=!1},S)=>{if(f&&f.replace(" ","T")<=aa(i,Date.now()))throw new Error("That time has passed. Choose a later one, or publish now.");let{draft:x}=await k(Ts,{id:r},ct(S));if(x?.version!==s)throw new Error("The draft has changed since you opened this. Cancel, and look it over again.");let{publishDraft:C}=await k(Vd,{id:r,at:f,overwrite:y},ct(S));Ut({text:C.status==="SCHEDULED"?"Scheduled.":"Published.",revision:C.revision??void 0}),l()},p=t?{overwrite:st("Let the draft win where the live prices have changed too")}:{},m=async f=>{await k($d,{id:r},ct(f)),l()};return a("div",{class:"save-bar",children:[a(Et,{action:c}),a("div",{class:"actions",children:[o==="SCHEDULED"?a("button",{class:"button",onClick:()=>c.run(f=>k(Nd,{id:r},ct(f))),children:"Take it off the schedule"}):a($e,{class:"button primary",label:"Publish on a date\u2026",children:f=>a(un,{title:`When does \u201C${n}\u201D go live?`,button:"Schedule it",spec:{at:kn("Goes live on"),...p},act:d,onClose:f,children:a("p",{children:["A date alone means midnight at its start, in ",i.replaceAll("_"," "),". Orders that are placed from then on get these prices."]})})}),a($e,{label:"Publish now\u2026",children:f=>a(un,{title:`Publish \u201C${n}\u201D now?`,button:"Publish",spec:p,act:d,onClose:f,children:a("p",{children:"Customers get these prices at once. Saved quotes keep theirs."})})}),u?.id!==r&&o!=="SCHEDULED"&&a("a",{class:"button",href:J("grid",{draft:r}),children:"Work in it"}),a($e,{label:"Discard\u2026",children:f=>a(Qt,{title:`Discard \u201C${n}\u201D?`,button:"Discard the draft",act:m,onClose:f,children:a("p",{children:"Its changes will never go live. This cannot be undone."})})})]})]})}var uh=["Live","Draft"];function ch({params:{id:e=""}}){let t=fe("review",e,r=>k(Od,{id:e},ct(r)));return a("main",{class:"page",children:a(ye,{answer:t,keepsStale:!0,children:({draft:r})=>r?a(TC,{draft:r},r.id):a(Fe,{title:"There is no such draft",children:"The link may be incomplete, or meant for another server."})})})}function TC({draft:e}){let{id:t,status:r,conflicts:n}=e,o=r==="PUBLISHED"||r==="DISCARDED",s={...Xt(),scope:o?{}:{draft:t},draftVersion:e.version};return a(Hn.Provider,{value:s,children:[a(We,{title:e.name,children:a(Qs,{draft:e})}),e.failure&&r==="FAILED"&&a(sr,{children:["It did not go live at its time. ",ft(Lt(e.failure))]}),n.totalCount>0&&a(se,{title:"Conflicts",children:[a("p",{children:["These were changed live since the draft changed them, and none of the draft can go live until that is settled. ",r==="SCHEDULED"&&"First take it off the schedule. ","Take each out of the draft, edit it again, or let the draft win when you publish."]}),a("ul",{class:"stack",children:n.nodes.map(i=>a(lh,{draft:e,change:i},i.recordId))}),n.totalCount>n.nodes.length&&a("p",{class:"note",children:["And ",n.totalCount-n.nodes.length," more."]})]}),a(AC,{draft:e,isOver:o}),!o&&a(EC,{id:t}),!o&&a(ih,{draft:e,hasConflicts:n.totalCount>0})]})}function lh({draft:{id:e,status:t},change:r}){return a(Ta,{change:r,heads:uh,more:{draft:e},children:t!=="SCHEDULED"&&a($e,{class:"button end",label:"Take out\u2026",name:`Take out ${r.name}`,children:n=>a(Qt,{title:`Take \u201C${r.name}\u201D out of the draft?`,button:"Take it out",onClose:n,act:o=>k(Qd,{id:e,recordId:r.recordId},ct(o)),children:a("p",{children:"What the draft says about it is lost, and it stays as it is live."})})})})}function AC({draft:e,isOver:t}){let[r,n]=Q(1),o={id:e.id,page:{number:r,size:Mt}},s=fe("draft changes",o,i=>k(Fd,o,ct(i)));return a(se,{title:"What it changes",children:[e.changes.totalCount===0&&a("p",{class:"note",children:["Nothing."," ",!t&&a(L,{children:["Change prices in ",a("a",{href:J("grid",{draft:e.id}),children:"the grid"}),", or"," ",a("a",{href:J("upload",{draft:e.id}),children:"upload a sheet"}),"."]})]}),a(ye,{answer:s,children:i=>a(L,{children:[a("ul",{class:"stack",children:i.draft?.changes.nodes.map(u=>t?a(Ta,{change:u},u.recordId):a(lh,{draft:e,change:u},u.recordId))}),a(jt,{page:r,total:i.draft?.changes.totalCount??0,onPage:n})]})})]})}function EC({id:e}){let{formatIn:t}=Y(),r=fe("draft effects",e,n=>k(Ld,{id:e},ct(n)));return a(ye,{answer:r,children:({draft:n})=>n&&a(L,{children:[a(se,{title:"New findings",children:[n.newFindings.length===0?a("p",{class:"note",children:"It adds no likely pricing mistake."}):a(bc,{findings:n.newFindings.slice(0,Mt),more:{draft:e}}),n.newFindings.length>Mt&&a("a",{href:J("findings",{draft:e}),children:["See all ",n.newFindings.length]})]}),a(se,{title:"What recent quotes would cost",children:[a("p",{class:"note",children:n.quoteEffects.length===0?"No quote has been saved yet.":"Priced again today, without their coupons. The quotes themselves do not change."}),n.quoteEffects.length>0&&a(Mo,{heads:uh,lines:n.quoteEffects.map(({quote:o,liveTotalInCents:s,draftTotalInCents:i,problem:u})=>{let c=d=>d===null?"No price":t(o.calculation.currency).money(d);return{what:a(L,{children:["Quote ",o.number," ",a("small",{children:o.customerName})," ",u&&a("small",{class:"below",children:ft(Lt(u.replace(/^[\w.[\]]+: /,"")))})]}),old:c(s),new:c(i)}})})]})]})})}function Fo({params:e}){let{staff:t,currencies:r,currency:n}=Y(),{currency:o,ignored:s}=ke(),i=s.map(l=>a("p",{class:"note",role:"status",children:l}));if(!t&&r.length===0)return a(L,{children:i});let u=l=>({value:e[l]??"",onInput:d=>De({[l]:d.currentTarget.value||void 0})}),c=l=>De({currency:l===n?void 0:l});return a("form",{class:"card buyer","aria-label":"Who is buying",onSubmit:l=>l.preventDefault(),children:[a("div",{class:"fields",children:[r.length>0&&a(yt,{label:"Currency",children:a("select",{value:o,onChange:l=>c(l.currentTarget.value),children:[n,...r.map(({code:l})=>l)].map(l=>a("option",{value:l,children:l}))})}),t&&a(L,{children:[a(yt,{label:"Customer groups",children:a("input",{placeholder:"Separated by commas",autoComplete:"off",autoCapitalize:"off",...u("groups")})}),a(yt,{label:"Time of the order, if not now",children:a("input",{type:"datetime-local",max:"2999-12-31T23:59",...u("at")})})]})]}),i]})}var Al=3,RC=new Intl.ListFormat("en-GB");function Lo(e){return[...new Set(e.flatMap(({priceList:t})=>t?.name??[]))]}function MC(e){let t=e.slice(0,Al).map(r=>`\u201C${r}\u201D`);return e.length>Al&&t.push(`${e.length-Al} more`),`Price ${e.length>1?"lists":"list"} ${RC.format(t)}`}function xr({names:e}){return e.length>0?a("p",{class:"list-name",children:MC(e)}):null}function vi({regular:e,price:t}){let{format:r}=ke();return e==null||t===void 0||BigInt(e)===BigInt(t)?null:a("span",{class:"regular",children:["Regular price ",a("s",{children:r.money(e)})]})}var kC=new Intl.ListFormat("en-GB");function ph({measurePrices:e,productGroup:t}){let r=e.flatMap(({measures:n})=>n.map(o=>o.toLowerCase()));return t.measures.filter(({name:n})=>r.includes(n.toLowerCase()))}function Pi(e){let t=ph(e).map(({name:n})=>n),r=e.measurePrices.some(({basis:n,tierScope:o})=>n==="PIECES"||o==="LINE");return kC.format(r?[...t,"quantity"]:t)||void 0}function dh({measurePrices:e,basePriceInCents:t,productGroup:r}){let{priceType:n}=r;return e.length===0||n==="RUN_SIZE"||n==="RATE_CARD"?!1:n==="NONE"||t===0}var mh=e=>ph(e).some(({defaultValue:t})=>t===null);var OC={MINUTES:{noun:"minute",seconds:60},HOURS:{noun:"hour",seconds:3600},DAYS:{noun:"day",seconds:86400},WEEKS:{noun:"week",seconds:7*86400},MONTHS:{noun:"month",seconds:30*86400},YEARS:{noun:"year",seconds:365*86400}};function _i({rates:e}){return e.filter(({extra:t,priceInCents:r})=>!t||r>0).map(({quantity:t,period:r,extra:n,priceInCents:o})=>{let{noun:s,seconds:i}=OC[r];return{name:n?`each extra ${s}`:Oe(t,s),length:t*i,extra:n,priceInCents:o}}).sort((t,r)=>Number(t.extra)-Number(r.extra)||t.length-r.length)}var fh=5,FC={NO_PRICE:[],NEXT_RUN:["A quantity between runs costs as much as the next run"],INTERPOLATE:["A quantity between runs is priced between them"]};function yh(e,t){let r=Pi(e);return dh(e)?[`Priced by ${r}`]:[...LC(e,t),...r?[`Plus a charge by ${r}`]:[]]}function LC(e,t){let r=e.productGroup,n=t.money(e.basePriceInCents),o=hh(e,t);switch(r.priceType){case"NONE":return["Free"];case"FIXED":return[`Fixed price of ${n}`,...o];case"SIMPLE":{let s=r.chargeStep?`, in steps of ${Kt(r.chargeStep)}`:"";return[`${n} per ${r.pricePeriod.toLowerCase()}${s}`,...o]}case"STRUCTURE":return[`Base price ${n}, by ${r.priceStructure?.name??"a price structure"}`,...o];case"PRIVATE_STRUCTURE":return VC(e,t);case"RUN_SIZE":return["Priced by run size",...FC[r.betweenRuns]];case"RATE_CARD":return NC(e,t)}}function VC(e,t){let r=e.productGroup.priceStructure?.priceTiles.map(({name:o})=>o)??[];return[r.length>0?`Rates for ${El(r)}`:"Priced by a rate table of its own",...hh(e,t).length>0?["With season prices"]:[]]}function NC(e,t){let r=_i(e).map(({name:o,priceInCents:s})=>`${t.money(s)} for ${o}`);if(r.length===0)return["No rates yet"];let n=e.productGroup.rateStrategy==="CHEAPEST";return[El(r),n?"Takes the best rate":"Rounds up to the next rate"]}function hh({seasonPrices:e,productGroup:{priceRuleset:t}},r){let o=(t&&!t.archived?t.priceRules:[]).flatMap(({id:s,name:i,seasonal:u})=>{let c=u&&e.find(({priceRuleId:l})=>l===s);return c?[`${i} ${r.money(c.basePriceInCents)}`]:[]});return o.length>0?[El(o)]:[]}function El(e){let t=e.length-fh;return e.slice(0,fh).join(", ")+(t>0?` and ${t} more`:"")}async function Di(e,t,r){let{product:n,bundle:o}=await k(um,{id:e},r);if(o){let p=[`Bundle of ${Oe(o.bundleItems.length,"item")}`];return{id:e,name:o.name,kind:"bundle",dated:!0,facts:p,firstQuantity:1,tiles:[],tileNoun:"tile",optionGroups:[],measures:[],measurePrices:[],pricedBetweenRuns:!1,needsMeasure:!1}}if(!n)return null;let{name:s,sku:i,productGroup:u}=n,c=u.priceType==="RUN_SIZE",l=c?n.quantityPrices.map(p=>p.startQty):[],d=[i??"",u.name===s?"":u.name].filter(Boolean);return{id:e,name:s,kind:c?"run":"product",dated:!c&&u.productType!=="SALES_ITEM",facts:[...d,...yh(n,t)],firstQuantity:l.length>0?Math.min(...l):1,tiles:$C(n),tileNoun:u.priceType==="RATE_CARD"?"rate":"tile",chargeStep:u.chargeStep??void 0,optionGroups:u.optionGroups,measures:u.measures,measurePrices:n.measurePrices,chargedBy:Pi(n),pricedBetweenRuns:c&&u.betweenRuns!=="NO_PRICE",needsMeasure:mh(n)}}function $C(e){let{priceType:t,priceStructure:r}=e.productGroup;return t==="RATE_CARD"?_i(e).filter(({extra:o})=>!o):(t==="STRUCTURE"||t==="PRIVATE_STRUCTURE")&&r?.priceTiles||[]}var Rl=(e,t)=>e.measures.find(({name:r,defaultValue:n})=>n===null&&!t.measures?.some(o=>o.name===r));function Ti({item:e,order:t,reason:r}){let n=Rl(e,t);return n?a(Fe,{title:`Enter the ${n.name} to see the price`,children:ft(r)}):a(L,{children:[a(sr,{children:ft(r)}),a(QC,{order:t})]})}function QC({order:e}){let{format:t}=ke(),{failure:r,pending:n}=Tt("nearest quantities",e,(s,i)=>k(Ps,{...e,context:s},i)),o=r?.problems.find(s=>s.extensions?.nearest)?.extensions?.nearest;return a("div",{class:"actions","aria-busy":n,children:[o?.below,o?.above].map(s=>s&&a("button",{type:"button",class:"button",onClick:()=>De({quantity:String(s)}),children:["Price ",t.number(s)," instead"]}))})}var Fn=1e9,UC=4;function Ai(e,t,r){let n=Is(r),o=n+((UC-ia(n)+7)%7||7)*86400+10*3600,s=t.options?.split(",");return{from:t.from??Ht(o),till:t.till??Ht(o+4*86400),length:tr(t.length).find(i=>i<2**31),quantity:t.quantity??String(e.firstQuantity),optionIds:e.optionGroups.flatMap(i=>BC(i,s)),measures:e.measures.map(i=>qC(i,t)),lost:{options:(s??[]).filter(i=>i&&!e.optionGroups.some(({options:u})=>u.some(c=>c.id===i))).length,measures:Rs(t).filter(i=>!e.measures.some(u=>u.name===i))}}}function qC(e,t){let{name:r,min:n,step:o,defaultValue:s}=e,i=(t.fill||t.case)&&s===null?o?ks(n,o):n:"",u=t[ca(r)]??i;return{measure:e,text:u,value:wn(u)}}var Ei=({measures:e})=>Cn(e.flatMap(({measure:{name:t},text:r})=>r?[{name:t,value:r}]:[]));function BC(e,t){let r=e.options.map(s=>s.id),n=r.filter(s=>t?.includes(s));return n.length===0&&(t===void 0||e.maxChoices===1)?r.slice(0,e.minChoices):n}function Ml(e){let[t]=e.includes(",")?[]:tr(e);return t!==void 0&&t<=Fn?t:void 0}function Ri(e,{from:t,till:r,length:n,optionIds:o,...s}){let i=Ml(s.quantity);if(!i)return"Enter a quantity: a whole number from 1 to a billion.";let u=s.measures.flatMap(({measure:{name:l},value:d})=>d?[{name:l,value:d}]:[]),c={id:e.id,quantity:i,optionIds:o,measures:u.length>0?u:void 0};return e.dated?n?{...c,chargeLength:n}:!Kn(t)||!Kn(r)?"Enter a date and a time for both the pickup and the return.":!Ss(r)&&Ke(r)<=Ke(t)?"The return must be after the pickup.":{...c,from:t,till:r}:c}function Mi(e,t){let r=Ai(e,t,Y().timeZone),n=Ri(e,r),[o,s]=typeof n=="string"?[void 0,n]:[n,void 0],{offers:i,measureProblems:u}=GC(e,r,o),c=u.size>0?"Correct the marked fields to see the price.":void 0;return{item:e,fields:r,order:o,offers:i,measureProblems:u,obstacle:s??c}}function GC(e,t,r){let n=e.kind==="run"||e.optionGroups.length>0||e.measures.length>0,{data:o}=Tt("offers",r,async(i,u)=>{if(!(!r||!n))try{return{offers:(await k(fo,{...r,context:i},u)).configurator}}catch(c){return{refused:WC(r,at.of(c))}}}),s=t.measures.filter(({text:i,value:u})=>i.trim()!==""&&u===void 0).map(({measure:i})=>[i.name,"Enter a number such as 7.5 or 7,5, with up to 6 decimals."]);return{offers:s.length>0?void 0:o?.offers,measureProblems:new Map([...o?.refused??[],...s])}}function WC(e,{problems:t}){return t.flatMap(r=>{let[n,o]=r.extensions?.field??[],s=n==="measures"&&typeof o=="number"&&e.measures?.[o];return s?[[s.name,vn(r)]]:[]})}function gh({group:e,chosen:t,offers:r}){let{format:n}=ke(),{minChoices:o,maxChoices:s}=e,i=dr(),u=(f,y)=>{let S=s===1?e.options.map(C=>C.id):[f],x=t.filter(C=>!S.includes(C));De({options:(y?[...x,f]:x).join()})},c=r?.optionGroups.flatMap(({options:f})=>f)??[],l=e.options.map(({id:f,name:y})=>{let S=c.find(({option:_})=>_.id===f),x=S?.priceInCents?n.signedMoney(S.priceInCents):"",C=S?.reason&&S.reason!==r?.reason?S.reason:void 0;return{id:f,name:y,obstacle:C,note:S?.available===!1?"not available":x}}),d=new Set(l.flatMap(({obstacle:f})=>f??[])),p=o===1&&s===1,m=o===s?`choose ${o}`:`choose ${o} to ${s}`;return a("fieldset",{children:[a("legend",{children:[e.name," ",a("small",{children:o>0?m:s>1?`up to ${s}`:"optional"})]}),a("div",{class:"chips",children:l.map(({id:f,name:y,obstacle:S,note:x})=>a("label",{class:"chip",children:[a("input",{type:p?"radio":"checkbox",name:e.id,checked:t.includes(f),disabled:S!==void 0&&!p&&!t.includes(f),"aria-describedby":S&&i,onChange:C=>u(f,C.currentTarget.checked)}),y," ",a("small",{children:x})]}))}),a("div",{id:i,children:[...d].map(f=>a("p",{class:"note",children:ft(f)}))})]})}var Aa=(e,t,r)=>r?`${e.number(t)} ${r}`:e.number(t),ki=(e,{name:t,value:r,unit:n})=>`${t} ${Aa(e,r,n)}`;function bh({measure:e,text:t,value:r,problem:n}){let{format:o}=Y(),{name:s,unit:i,defaultValue:u}=e,c=dr(),l=r!==void 0&&/[.,]/.test(t)&&o.number(r)!==t.trim();return a("div",{class:"measure",children:[a(yt,{label:At(i?`${s} (${i})`:s),children:a("input",{inputMode:"decimal",autoComplete:"off",value:t,placeholder:u===null?void 0:o.number(u),"aria-invalid":n!==void 0,"aria-describedby":c,onInput:d=>De(Cn([{name:s,value:d.currentTarget.value}]))})}),a("div",{id:c,"aria-live":"polite",children:[a("p",{class:n?"problem":"note",children:n??HC(e,o)}),l&&a("p",{class:"note",children:["Read as ",Aa(o,r,i),"."]})]})]})}function HC({min:e,max:t,step:r,unit:n,defaultValue:o},s){let i=t===null?`At least ${Aa(s,e,n)}`:`${s.number(e)} to ${Aa(s,t,n)}`,u=r===null?"":`, in steps of ${s.number(r)}`,c=o===null?"":` ${s.number(o)} if empty.`;return`${i}${u}.${c}`}var KC=12;function Oi({item:e,fields:t,order:r,offers:n,measureProblems:o}){let{format:s,timeZone:i}=Y(),u=n?.runSizes??[],c=(y,S=x=>De({[y]:x}))=>({value:y!=="quantity"&&Ss(t[y])?t[y].slice(0,16):t[y],onInput:x=>S(x.currentTarget.value)}),l=ie(),d=ie(null),p=()=>{r?.from&&r.till&&(l.current={from:r.from,till:r.till})};(!l.current||document.activeElement!==d.current)&&p();let m=y=>{let S=l.current,C=S&&Kn(y)&&Ke(y)>=Ke(S.till)?Ht(Ke(S.till)+Ke(y)-Ke(S.from)):S?.till??t.till;De({from:y,till:C,year:void 0})},f=e.dated&&!t.length;return a("form",{class:"card order","aria-label":"Order",onSubmit:y=>y.preventDefault(),children:[a("div",{class:"fields",children:[e.dated&&t.length&&a("p",{class:"actions",children:["For ",Kt(t.length),", with no dates and so no rules.",a("button",{type:"button",class:"button",onClick:()=>De({length:void 0}),children:"Choose dates"})]}),f&&a(L,{children:[a(yt,{label:"Pickup",children:a("input",{ref:d,type:"datetime-local",max:"2999-12-31T23:59",onBlur:p,...c("from",m)})}),a(yt,{label:"Return",children:a("input",{type:"datetime-local",max:"2999-12-31T23:59",...c("till")})})]}),a(yt,{label:"Quantity",children:a("input",{class:"short",type:"number",min:1,max:Fn,...c("quantity")})}),f&&a("p",{class:"note",children:["Times in ",i.replaceAll("_"," ")]}),u.length>0&&u.length<=KC&&a("div",{class:"chips",role:"group","aria-label":"Run sizes",children:u.map(({quantity:y})=>a("button",{type:"button",class:"chip","aria-pressed":y===r?.quantity,onClick:()=>De({quantity:String(y)}),children:s.number(y)}))})]}),t.lost.options>0&&a("p",{class:"callout warning",role:"status",children:["The link names ",Oe(t.lost.options,"option")," that this item does not have. The price leaves that out."]}),t.lost.measures.length>0&&a("p",{class:"callout warning",role:"status",children:["This item is not priced by ",t.lost.measures.join(" or "),", which the link names."]}),t.measures.length>0&&a("div",{class:"measures",children:t.measures.map(y=>a(bh,{...y,problem:o.get(y.measure.name)},y.measure.name))}),e.optionGroups.length>0&&a("div",{class:"option-groups",children:e.optionGroups.map(y=>a(gh,{group:y,chosen:t.optionIds,offers:n},y.id))})]})}var Sh=366,Vo=({from:e,till:t,chargeLength:r})=>({from:e,till:t,length:r});async function Yr(e,t,r,n){let{id:o,quantity:s,optionIds:i,measures:u}=e,c=[];for(let l=0;l<t.length;l+=Sh){let d=t.slice(l,l+Sh),p={id:o,quantity:s,optionIds:i,measures:u,periods:d,context:r};c.push(...(await k(ym,p,n)).orderPrices)}return{rows:c,lists:[...new Set(c.flatMap(({priceLists:l})=>l.map(({name:d})=>d)))]}}function Fi(e,t,r){return e.kind==="bundle"?zC(t,r):jC(e,t,r)}async function Ih({id:e,from:t,till:r,chargeLength:n},{context:o,via:s}){return(await k(cm,{id:e,from:t,till:r,chargeLength:n,context:o},s)).itemPrices.nodes[0]}async function Ch({id:e,...t},{context:r,via:n}){let o={lines:[{itemId:e,...t}],context:r};return(await k(dm,{input:o},n)).calculateQuote.lines[0]}async function jC(e,t,r){let{context:n,staff:o,via:s}=r,[i,{configurator:u}]=await Promise.all([e.kind==="run"||e.needsMeasure?void 0:Ih(t,r),k(pm,{...t,context:n},s)]),{price:c,reason:l}=u;if(!c)return{order:t,reason:l};let[d,p]=await Promise.all([i&&c.priceList&&t.quantity>1&&!t.chargeLength?Ch(t,r):void 0,o?k(mm,{...t,context:n},s):void 0]);return{order:t,chargeLabel:(d??i)?.chargeLabel,parts:i?[{...i,priceRuleValues:(d??i).priceRuleValues}]:[],measures:c.measures,steps:c.explanation,total:c.priceInCents,regular:c.regularPriceInCents,lists:Lo([c]),skippedLists:(p?.configuredPrice.skippedPriceLists??[]).map(m=>({...m,part:e.name}))}}async function zC(e,t){let{id:r,quantity:n,from:o,till:s,chargeLength:i}=e,{context:u,staff:c,format:l,via:d}=t,p={id:r,from:o,till:s,chargeLength:i,context:u},[m,{bundleBreakdown:f},{rows:y,lists:S},x,C]=await Promise.all([Ih(e,t),k(lm,p,d),Yr(e,[Vo(e)],u,d),i?void 0:Ch(e,t),c?k(fm,p,d):void 0]),{priceInCents:_,regularPriceInCents:I,reason:w}=y[0];if(_===null)return{order:e,reason:w};let A=[...m.explanation],b=BigInt(m.priceEachInCents);if(n>1){let E=`${l.number(n-1)} more at ${l.money(b)}`;A.push({description:E,amountInCents:b*BigInt(n-1)})}let h=x?.children??f.items.map(E=>({...E,name:E.item.name})),v=BigInt(_)-b*BigInt(n);return v!==0n&&A.push({description:"List prices for all these pieces together",amountInCents:v}),{order:e,chargeLabel:m.chargeLabel,parts:f.items.map((E,R)=>{let{name:V,priceRuleValues:j}=h[R];return{...E,item:{name:V},priceRuleValues:j}}),measures:[],steps:A,total:_,regular:I,lists:S,skippedLists:(C?.bundleBreakdown.items??[]).flatMap(({skippedPriceLists:E},R)=>{let{name:V,priceList:j}=h[R],N=x?[j?.name]:S;return(E??[]).filter(({name:F})=>!N.includes(F)).map(F=>({...F,part:V}))})}}var wh="ratebook.quote.v1",xh="ratebook:draft",kl={lines:[],customerName:"",customerReference:"",note:"",validUntil:"",discountPercentage:"",couponCode:"",taxExempt:!1,idempotencyKey:"",triedFor:""};function $o(){try{let e={...kl,...JSON.parse(mo(wh))};return Array.isArray(e.lines)?e:kl}catch{return kl}}function vh(e){Wn(wh,e),dispatchEvent(new Event(xh))}function cn(e){let t=crypto.getRandomValues(new Uint32Array(4)).join("-");vh(JSON.stringify({...$o(),...e,idempotencyKey:t}))}function Ph(e){let t=JSON.stringify(e);return t!==$o().triedFor&&cn({triedFor:t}),$o().idempotencyKey}var _h=()=>vh("");function Dh(e,t){cn({lines:[...$o().lines,{...t,name:e,quantity:String(t.quantity)}]})}function Li(){let[e,t]=Q($o);return ce(()=>{let r=new AbortController;for(let n of[xh,"storage"])addEventListener(n,()=>t($o()),{signal:r.signal});return()=>r.abort()},[]),e}var No=e=>e.trim()||void 0;function Ol(e,t){let r=e.lines.map(({id:o,quantity:s,optionIds:i,measures:u,from:c,till:l})=>({itemId:o,quantity:Ml(s)??0,optionIds:i.length>0?i:void 0,measures:u,from:c,till:l})),n=t&&{discountPercentage:No(e.discountPercentage),taxExempt:e.taxExempt};return{lines:r,couponCode:No(e.couponCode),...n}}function Th(e){return{...Ol(e,!0),customerName:No(e.customerName),customerReference:No(e.customerReference),note:No(e.note),validUntil:No(e.validUntil)}}function Vi({price:{parts:e},named:t}){if(e.length===0)return null;let r=e.flatMap(({item:n,skippedRules:o})=>o.map(s=>({...s,part:n.name})));return a(se,{title:"Rules that did not apply",children:[r.length===0&&a("p",{class:"note",children:"No rule was skipped."}),a(Ah,{skipped:r,named:t})]})}function Ni({price:{skippedLists:e,order:t},named:r}){return e.length===0?null:a(se,{title:"Price lists that did not apply",children:[r&&t.quantity>1&&a("p",{class:"note",children:"The reasons are those for one bundle."}),a(Ah,{skipped:e,named:r})]})}function Ah({skipped:e,named:t}){let r=new Map;for(let{name:n,description:o,part:s}of e){let i=JSON.stringify([n,o]);r.set(i,{name:n,description:o,parts:[...r.get(i)?.parts??[],s]})}return a("ul",{class:"skipped",children:[...r.values()].map(({name:n,description:o,parts:s})=>a("li",{children:[a("strong",{children:n})," ",o,t&&a("small",{children:s.join(", ")})]}))})}function $i(){let[e,t]=Q(null),[r,n]=Q(0);return ce(()=>{if(!e)return;let o=()=>n(e.clientWidth),s=new ResizeObserver(o);return o(),s.observe(e),()=>s.disconnect()},[e]),[t,r]}var Eh=e=>({from:Ke(e.from),till:Ke(e.till)});function YC({priceInCents:e,value:t}){return e<0||t?.startsWith("-")?"discounted":e>0||t!==null?"surcharged":"charged"}function Rh(e,t){if(!e.from||!e.till)return[];let r=e.stretches.map(o=>({kind:o.charged?"charged":"free",...Eh(o),length:o.length})),n=(e.priceRuleValues?.price??[]).map(o=>{let s=YC(o),i=o.adjustments.map(u=>({kind:s,...Eh(u),cents:u.priceInCents}));return{name:o.name,cents:o.priceInCents,stretches:i}});return[{name:t,stretches:r},...n]}var Fl={charged:"Charged",free:"Free",surcharged:"Surcharged",discounted:"Discounted"},ZC=[3600,3*3600,6*3600,12*3600,86400,...[2,7,14,28,91,182,364,1456].map(e=>e*86400)],Mh=64,kh="8px";function Oh({parts:e,named:t,ofSeveral:r}){let{format:n}=ke(),[o,s]=$i(),i=e.flatMap(w=>Rh(w,t?w.item.name:"Rental time")),u=i.flatMap(w=>w.stretches),{from:c,till:l}=e[0]??{};if(!c||!l||u.length===0)return null;let d=u.reduce((w,{from:A})=>Math.min(w,A),Ke(c)),p=u.reduce((w,{till:A})=>Math.max(w,A),Ke(l)),m=w=>`${100*w/(p-d)}%`,f=({kind:w,from:A,till:b})=>{let[h,v]=[m(A-d),m(b-A)];return w!=="free"?{left:h,width:v}:{left:`min(${h}, 100% - ${kh})`,width:v,minWidth:kh}},y=ZC.find(w=>(p-d)/w*Mh<=s)??1/0,S=[];for(let w=Math.ceil(d/y)*y;w<p;w+=y)S.push(w);let x=w=>w%86400!==0?n.clock(w):y<=2*86400?n.dayOfWeek(w):n.dayOfMonth(w),C=({from:w,till:A})=>`${n.dateTime(w)} \u2013 ${n.dateTime(A)}`,_=Object.entries(Fl).filter(([w])=>u.some(A=>A.kind===w)),I=a("ul",{class:"legend",children:_.map(([w,A])=>a("li",{children:[a("i",{class:w})," ",A]}))});return a(se,{title:"Timeline",aside:I,children:[a("div",{class:"timeline",role:"img","aria-label":"The stretches of the period, which the table below lists",children:[i.map(w=>a(L,{children:[a("div",{class:w.cents===void 0?"lane-name":"lane-name rule",children:[w.name," ",w.cents!==void 0&&a("small",{children:[n.signedMoney(w.cents),r&&" each"]})]}),a("div",{class:"lane",children:[w.stretches.map(A=>a("span",{class:A.kind,title:`${Fl[A.kind]}: ${C(A)}`,style:f(A)})),S.map(A=>a("i",{style:{left:m(A-d)}}))]})]})),a("div",{class:"axis",ref:o,children:S.filter(w=>(p-w)/(p-d)*s>Mh*.7).map(w=>a("span",{style:{left:m(w-d)},children:x(w)}))})]}),r&&i.some(w=>w.cents!==void 0)&&a("p",{class:"note",children:"A rule's amount is for one piece, before any discount."}),a(XC,{lanes:i,period:C})]})}function XC({lanes:e,period:t}){let{format:r}=ke();return a("details",{children:[a("summary",{children:"List the stretches"}),a("table",{class:"grid",children:a("tbody",{children:e.flatMap(({name:n,stretches:o})=>o.map(s=>a("tr",{children:[a("th",{scope:"row",children:[n,": ",Fl[s.kind].toLowerCase()]}),a("td",{children:t(s)}),a("td",{class:"amount",children:s.cents===void 0?Kt(s.length):r.signedMoney(s.cents)})]})))})})]})}function Fh({item:e,order:t}){let{staff:r}=Y(),{format:n}=ke(),o=Tt("price",t,(c,l)=>Fi(e,t,{context:c,staff:r,format:n,via:l})),s=e.kind==="bundle",i=ie(null),u=o.data!==void 0||o.failure!==void 0;return ce(()=>{!u||document.activeElement!==document.body||(i.current?.focus({preventScroll:!0}),i.current?.querySelector(".total, .alert")?.scrollIntoView({block:"center"}))},[u]),a("div",{ref:i,class:"result",role:"group","aria-label":"The price",tabIndex:-1,children:a(ye,{answer:o,children:c=>"reason"in c?a(Ti,{item:e,...c}):a("div",{class:"price-view",children:[a(JC,{item:e,price:c,current:!o.pending}),a(Ll,{price:c}),a("div",{class:"reasons",children:[a(Ni,{price:c,named:s}),a(Vi,{price:c,named:s})]}),e.dated&&a(Oh,{parts:c.parts,named:s,ofSeveral:s||c.order.quantity>1})]})})})}function JC({item:e,price:t,current:r}){let{taxMode:n,draft:o,pastAt:s}=Y(),{format:i}=ke(),{order:u,chargeLabel:c,measures:l,total:d,regular:p,lists:m}=t,[f,y]=Q(),S=()=>{Dh(e.name,u),y(u)},x=e.kind==="run"||e.chargedBy&&u.quantity>1,C=[c,...l.map(_=>ki(i,_)),x&&`${i.fineMoney(pa(d,u.quantity))} a piece`,`quantity ${i.number(u.quantity)}`];return a("section",{class:"card total","aria-label":"Total",children:[a("h2",{children:["Total, ",n==="INCLUSIVE"?"with":"before"," tax"]}),a("output",{children:i.money(d)}),a(vi,{regular:p,price:d}),a(xr,{names:m}),a("p",{children:C.filter(Boolean).join(" \xB7 ")}),a("div",{class:"actions",hidden:!!(o||s||u.chargeLength),children:[a("button",{class:"button",disabled:!r,onClick:S,children:"Add to quote"}),a("span",{"aria-live":"polite",children:f===u&&a("a",{href:J("quote"),children:"Added. Open the quote"})})]})]})}function Ll({price:{steps:e,total:t}}){let{format:r}=ke(),{withAmounts:n}=Y(),o=e.findIndex(s=>s.amountInCents);return a(se,{title:"How the price comes about",children:a("table",{class:"sum",children:a("tbody",{children:[e.map(({description:s,amountInCents:i},u)=>a(ir,{label:n(s),kind:i?i<0?"down":void 0:"quiet",amount:i?u===o?r.money(i):r.signedMoney(i):""})),a(ir,{kind:"grand",label:"Total",amount:r.money(t)})]})})})}function Qi({calculation:e,explained:t}){let{format:r}=ke(),{withAmounts:n}=Y(),o=(i,u)=>u!==0&&a(ir,{kind:"down",label:i,amount:r.money(-u)}),s=({missingInCents:i,missingQuantity:u})=>i?`needs ${r.money(i)} more`:u?`needs ${Oe(u,"more piece")}`:"is outdone by another promotion";return a("table",{class:"sum",children:a("tbody",{children:[a(ir,{label:"Subtotal",amount:r.money(e.subtotalInCents)}),o(`Promotion ${e.promotion?.name}`,e.promotionInCents),o("Discount",e.discountInCents),o(`Coupon ${e.couponCode}`,e.couponInCents),t&&e.missedPromotions.map(i=>a(ir,{kind:"quiet",label:`${i.name} ${s(i)}`,amount:""})),e.fees.map(({name:i,priceInCents:u,explanation:c})=>a(ir,{label:a(L,{children:[i," ",t&&c.map(({description:l})=>a("small",{class:"below",children:n(l)}))]}),amount:r.money(u)})),e.netInCents!==e.subtotalInCents&&a(ir,{kind:"subtotal",label:"Without tax",amount:r.money(e.netInCents)}),e.taxValues.map(({name:i,percentage:u,taxInCents:c})=>a(ir,{label:`${i} (${r.number(u)}%)`,amount:r.money(c)})),a(ir,{kind:"grand",label:"Total",amount:r.money(e.totalInCents)}),e.instalments.map(({name:i,amountInCents:u,dueAt:c})=>a(ir,{kind:"quiet",label:`Of which ${i}, due ${c?r.date(c):"on acceptance"}`,amount:r.money(u)})),e.depositInCents!==0&&a(L,{children:[a(ir,{kind:"quiet",label:"Refundable deposit",amount:r.money(e.depositInCents)}),a(ir,{kind:"subtotal",label:"To pay",amount:r.money(e.payableInCents)})]})]})})}function Ui({tried:e,obstacle:t,params:r}){return a("aside",{class:"sample stack","aria-label":"Sample price",children:[t&&a("p",{class:"callout no-price",role:"status",children:["The sample price waits for this. ",t]}),a("div",{class:"stack",hidden:!!t,children:e?.sample&&a(ew,{changes:e.changes,sample:e.sample,params:r})})]})}var Vl=e=>({options:void 0,quantity:void 0,...Object.fromEntries(Rs(e).map(t=>[ca(t),void 0]))});function ew({changes:e,sample:t,params:r}){let[n,o]=[Y(),Xt()],s=t.item?void 0:r.item,i=fe("sample items",[!!t.item,s,t.ofGroup],async y=>t.item?void 0:k(Bd,{id:s??"",ofGroup:t.ofGroup?{eq:t.ofGroup}:null},y)),u=i.data?.products.nodes??[],c=i.data?.product??u.find(({productGroup:y})=>t.prefers?.(y))??u.find(({productGroup:y})=>y.productType==="RENTAL")??u[0],l=t.item??c?.id;if(!l)return a(ye,{answer:i,children:()=>a(Fe,{title:"No sample price yet",children:"Add a product, and its price shows here."})});let d=(c&&t.tryOn?.(c.productGroup))??{},p={...e,productGroups:[...e?.productGroups??[],...d.productGroups??[]]},m={...r,...Object.fromEntries(Object.entries(t.buyer??{}).filter(([y])=>!(y in r)))},f=!t.item&&a($e,{label:"Another product\u2026",children:y=>a(tn,{title:"The product to try it on",kind:"product",onPick:S=>De({...Vl(r),item:S}),onClose:y})});return a(Hn.Provider,{value:{...o,scope:{...o.scope,changes:p}},children:a(ua.Provider,{value:Cs(n,m),children:a(tw,{id:l,sample:t,params:m,other:f},l)})})}function tw({id:e,...t}){let{format:r}=Y(),n=fe("item",e,o=>Di(e,r,o));return a(ye,{answer:n,children:o=>o&&a(nw,{item:o,...t})})}function rw({name:e,min:t,max:r,step:n,defaultValue:o}){let s=t!=="0"?ks(t,n??t):n??(r?.startsWith("0")?r:"1");return o===null?[{name:e,value:s}]:[]}function nw({item:e,sample:t,params:r,other:n}){let o=Mi(e,{...Cn(e.measures.flatMap(rw)),...r}),{order:s,obstacle:i}=o;return a(L,{children:[a("header",{class:"actions",children:[a("h2",{children:["Sample: ",e.name]}),n]}),i||!s?a("p",{class:"callout no-price",children:i}):t.quote?a(aw,{order:s,terms:t.quote}):a(ow,{item:e,order:s}),a(Oi,{...o}),a(Fo,{params:r})]})}function ow({item:e,order:t}){let{format:r}=ke(),n=Tt("sample",t,async(o,s)=>{let i=Yr(t,[Vo(t)],o,Jr(s,{changes:void 0})).catch(()=>{});return{price:await Fi(e,t,{context:o,staff:!0,format:r,via:s}),before:(await i)?.rows[0]?.priceInCents}});return a(ye,{answer:n,children:({price:o,before:s})=>"reason"in o?a(Ti,{item:e,...o}):a(L,{children:[a("section",{class:"card total","aria-label":"Total",children:[a("output",{children:r.money(o.total)}),a(xr,{names:o.lists}),s!=null&&BigInt(s)!==BigInt(o.total)&&a("p",{children:["As saved: ",r.money(s)]})]}),a(Ll,{price:o}),a("details",{class:"more",hidden:o.parts.length+o.skippedLists.length===0,children:[a("summary",{children:"What did not apply"}),a("div",{class:"stack",children:[a(Vi,{price:o,named:e.kind==="bundle"}),a(Ni,{price:o,named:e.kind==="bundle"})]})]})]})})}function aw({order:{id:e,chargeLength:t,...r},terms:n}){let{format:o}=ke(),s={lines:[{itemId:e,...r}],...n},i=Tt("sample quote",s,(u,c)=>k(_s,{input:{...s,context:u}},c));return a(ye,{answer:i,children:({calculateQuote:u})=>a(L,{children:[a("section",{class:"card total","aria-label":"Total",children:a("output",{children:o.money(u.totalInCents)})}),a(se,{title:"A quote for it",children:a(Qi,{calculation:u,explained:!0})})]})})}var Ul=Cp(Ql(),1);var qi=1e4;function Lh(e,t){let r=e.map((o,s)=>({name:o,index:s,title:At(o.replace(/^in /,""))})),n=r.filter(({name:o})=>o!=="deposit"&&!o.startsWith("in "));return[...r,...t?n.map(o=>({...o,title:`${t.name}: ${o.name}`,listId:t.id,currency:t.currency})):[]]}var Bi=(e,t)=>JSON.stringify([e.product.id,t.name,t.listId]),Ln=(e,t)=>(t.listId?e.listCells:e.cells)[t.index],lr=({text:e,column:t},r)=>e.trim()===""?null:wo(e,r.formatIn(t.currency));function Ea(e,t,r,n){let o=Ln(e,t).amountInCents;return r[Bi(e,t)]?.text??(o===null?"":n.formatIn(t.currency).typedMoney(o))}function Ra(e,t,r){let n={...e};for(let{row:o,column:s,text:i}of t){let[u,c]=[Bi(o,s),Ln(o,s).amountInCents],{index:l,...d}=s;lr({text:i,column:s},r)===c?delete n[u]:n[u]={...e[u]??{productId:o.product.id,product:o.product.name,column:d,was:c},text:i}}return n}var Vh=(e,t)=>({productId:e.productId,column:e.column.name,priceListId:e.column.listId,amountInCents:lr(e,t),wasInCents:e.was});var vr=3,Nh=(e,t)=>({top:Math.min(e.rowIdx,t.rowIdx),bottom:Math.max(e.rowIdx,t.rowIdx),left:Math.min(e.idx,t.idx),right:Math.max(e.idx,t.idx)}),$h=({top:e,bottom:t,left:r,right:n},{rowIdx:o,idx:s})=>o>=e&&o<=t&&s>=r&&s<=n,Qh=e=>new Error(`One save takes at most ${e.format.number(qi)} cells. Select fewer, change every price with \u201CRaise or lower\u201D, or upload a sheet.`);async function ql({catalog:e,rows:t},{top:r,bottom:n}){if(n-r>=qi)throw Qh(e);return t.between(r,n)}async function Ma(e,t){return(await ql(e,t)).flatMap((r,n)=>e.columns.flatMap((o,s)=>{let i=s+vr-t.left;return i<0||s+vr>t.right?[]:{row:r,column:o,down:n,across:i,text:Ea(r,o,e.editing.edits,e.catalog),editable:Ln(r,o).editable}}))}function ka({editing:e,catalog:t},r){if(Object.keys(Ra(e.edits,r,t)).length>qi)throw Qh(t);e.change(n=>Ra(n,r,t))}async function Bl(e,t){ka(e,(await Ma(e,t)).filter(({editable:r})=>r).map(r=>({...r,text:""})))}async function Gi(e,t){let r=await Ma(e,{...t,top:Math.max(0,Math.min(t.top,t.bottom-1))}),n=new Map(r.filter(({down:o})=>o===0).map(({across:o,text:s})=>[o,s]));ka(e,r.filter(({editable:o})=>o).map(o=>({...o,text:n.get(o.across)})))}async function Uh(e,t,r){let n=Ul.default.parse(r.replace(/\r?\n$/,""),{delimiter:"	"}).data,o=n.reduce((p,m)=>Math.max(p,m.length),0);if(o===0)return;let s=n.length*o===1,i=s?t:{...t,bottom:Math.min(t.top+n.length,e.total)-1,right:t.left+o-1},c=(await Ma(e,i)).map(p=>({...p,was:p.text,text:(s?n[0][0]:n[p.down][p.across])?.trim()??p.text})).filter(p=>p.editable||lr(p,e.catalog)===lr({...p,text:p.was},e.catalog));ka(e,c.filter(({editable:p})=>p));let l=n.flatMap(p=>p.filter((m,f)=>m.trim()&&f+i.left>=vr)),d=s?+(c.length===0):l.length-c.filter(({text:p,down:m,across:f})=>p&&n[m][f]!==void 0).length;if(d>0)throw new Error(`${Oe(d,"pasted value")} had no cell that can be changed, and ${d===1?"was":"were"} left out.`)}function qh({catalog:e,columns:t,rows:r,editing:n},{top:o,bottom:s,left:i,right:u}){let c=[];for(let l=o;l<=s;l++){let d=r.at(l);if(!d)return;let p=t.map(m=>Ea(d,m,n.edits,e));c.push([d.product.name,d.product.sku??"",d.way,...p].slice(i,u+1))}return Ul.default.unparse(c,{delimiter:"	",escapeFormulae:!0})}var Gl="grid",sw=100;function Bh(){let e=en()(Gl),[t,r]=Q(()=>mr(e)??{}),n=ie({now:t,done:[],undone:[]}).current,o=c=>r(n.now=c),s=c=>{o(c),Cr(e,Object.keys(c).length>0?c:void 0)},i=()=>[n.done,n.undone]=[[],[]];$s(e,c=>(i(),o(c??{})));let u=(c,l)=>{c.length!==0&&(l.push(n.now),s(c.pop()))};return{edits:t,canUndo:n.done.length>0,change(c,l=!1){l||([n.done,n.undone]=[[...n.done.slice(1-sw),n.now],[]]),s(c(n.now))},undo:()=>u(n.done,n.undone),redo:()=>u(n.undone,n.done),settle(c,l){i();let d=Object.entries(n.now).filter(([p,{text:m}])=>c[p]?.text!==m);s(Object.fromEntries(d.map(([p,m])=>[p,c[p]?{...m,was:l(p)}:m])))}}}var Wl=4;function Gh({edits:e,settle:t}){let r=Y(),n=Rt(),o=Object.keys(e).filter(f=>lr(e[f],r)!==void 0),s=o.length>0?{cells:o.map(f=>Vh(e[f],r))}:void 0,i=fe("check",s,async f=>(s&&await k(ws,{},Jr(f,{changes:s})),s)),u=ie();!i.pending&&!i.failure&&(u.current=i.data);let c=new Map,l=new Set;for(let[f,y]of Object.entries(e))lr(y,r)===void 0&&c.set(f,fa(r.formatIn(y.column.currency)));let d=({extensions:f})=>f?.field?.[1]==="cells"?o[f.field[2]]:void 0;for(let f of i.failure?.problems??[]){let y=d(f);y&&c.set(y,ft(r.withAmounts(Lt(da(f))))),y&&f.extensions?.field?.at(-1)==="wasInCents"&&l.add(y)}let p=n.failure?.problems.filter(f=>f.extensions?.field?.[1]!=="cells")??[],m=()=>s&&o.length===Object.keys(e).length&&n.run(async f=>{await kr(s,`Saved ${Oe(o.length,"price")}.`,f),t(e,y=>lr(e[y],r)??null)});return{action:n,failure:p.length>0?new at(p):null,problems:c,clashes:l,sound:u.current,save:m}}async function iw({productId:e,column:t},r){let{priceGrid:n}=await k(vs,{id:e,columns:[t.name],list:t.listId},r);return n.rows[0]?.[t.listId?"listCells":"cells"][0]?.amountInCents??null}function Wh({editing:e,saving:t,button:r}){let{draft:n}=Y(),{edits:o,change:s}=e,{action:i,failure:u,problems:c,clashes:l,save:d}=t,p=Object.keys(o).length,m=()=>s(()=>({})),f=(y,S)=>s(({[y]:x,...C})=>S?{...C,[y]:S}:C);return a("div",{class:"save-bar",children:[c.size>0&&a("ul",{class:"alert",role:"alert",children:[[...c].slice(0,Wl).map(([y,S])=>{let x=o[y];return a("li",{class:"actions",children:[a("span",{children:[x.product,", ",x.column.title,x.text&&`, \u201C${x.text}\u201D`,": ",S]}),l.has(y)&&a("button",{class:"button",onClick:()=>i.run(async C=>f(y,{...x,was:await iw(x,C)})),children:"Keep mine"}),a("button",{class:"button",onClick:fr(()=>f(y)),children:l.has(y)?"Use theirs":"Take it back"})]},y)}),c.size>Wl&&a("li",{children:["And ",c.size-Wl," more."]})]}),a(Et,{action:i,failure:u}),a("div",{class:"actions",children:[a("button",{ref:r,class:"button primary","aria-disabled":p===0||i.busy,onClick:d,children:i.busy?"Saving\u2026":n?"Save in the draft":"Save"}),e.canUndo&&a("button",{class:"button",onClick:e.undo,children:"Step back"}),p>0&&a("button",{class:"button",onClick:m,children:"Discard changes"}),a("span",{class:"note",role:"status",children:p>0?`${Oe(p,"change")} not saved yet.`:"Type or paste in the cells. Escape leaves the grid."})]}),p>0&&a(So,{name:Gl,onDiscard:m})]})}function Hh(e){var t,r,n="";if(typeof e=="string"||typeof e=="number")n+=e;else if(typeof e=="object")if(Array.isArray(e)){var o=e.length;for(t=0;t<o;t++)e[t]&&(r=Hh(e[t]))&&(n&&(n+=" "),n+=r)}else for(r in e)e[r]&&(n&&(n+=" "),n+=r);return n}function uw(){for(var e,t,r=0,n="",o=arguments.length;r<o;r++)(e=arguments[r])&&(t=Hh(e))&&(n&&(n+=" "),n+=t);return n}var ln=uw;function Pr(e,t,r){let n=typeof e.colSpan=="function"?e.colSpan(r):1;if(Number.isInteger(n)&&n>1&&(!e.frozen||e.idx+n-1<=t))return n}function cw(e){e.stopPropagation()}function Wi(e){e?.scrollIntoView({inline:"nearest",block:"nearest"})}function Oa(e){let t=!1,r={...e,preventGridDefault(){t=!0},isGridDefaultPrevented(){return t}};return Object.setPrototypeOf(r,Object.getPrototypeOf(e)),r}var lw=new Set(["Unidentified","Alt","AltGraph","CapsLock","Control","Fn","FnLock","Meta","NumLock","ScrollLock","Shift","Tab","ArrowDown","ArrowLeft","ArrowRight","ArrowUp","End","Home","PageDown","PageUp","Insert","ContextMenu","Escape","Pause","Play","PrintScreen","F1","F3","F4","F5","F6","F7","F8","F9","F10","F11","F12"]);function jl(e){return(e.ctrlKey||e.metaKey)&&e.key!=="Control"}function pw(e){return jl(e)&&e.keyCode!==86?!1:!lw.has(e.key)}function dw({key:e,target:t}){return e==="Tab"&&(t instanceof HTMLInputElement||t instanceof HTMLTextAreaElement||t instanceof HTMLSelectElement)?t.closest(".rdg-editor-container")?.querySelectorAll("input, textarea, select").length===1:!1}var mw="mlln6zg7-0-0-beta-47";function fw(e){return e.map(({key:t,idx:r,minWidth:n,maxWidth:o})=>a("div",{className:mw,style:{gridColumnStart:r+1,minWidth:n,maxWidth:o},"data-measuring-cell-key":t},t))}function yw({selectedPosition:e,columns:t,rows:r}){let n=t[e.idx],o=r[e.rowIdx];return Jh(n,o)}function Jh(e,t){return e.renderEditCell!=null&&(typeof e.editable=="function"?e.editable(t):e.editable)!==!1}function hw({rows:e,topSummaryRows:t,bottomSummaryRows:r,rowIdx:n,mainHeaderRowIdx:o,lastFrozenColumnIndex:s,column:i}){let u=t?.length??0;if(n===o)return Pr(i,s,{type:"HEADER"});if(t&&n>o&&n<=u+o)return Pr(i,s,{type:"SUMMARY",row:t[n+u]});if(n>=0&&n<e.length){let c=e[n];return Pr(i,s,{type:"ROW",row:c})}if(r)return Pr(i,s,{type:"SUMMARY",row:r[n-e.length]})}function gw({moveUp:e,moveNext:t,cellNavigationMode:r,columns:n,colSpanColumns:o,rows:s,topSummaryRows:i,bottomSummaryRows:u,minRowIdx:c,mainHeaderRowIdx:l,maxRowIdx:d,currentPosition:{idx:p,rowIdx:m},nextPosition:f,lastFrozenColumnIndex:y,isCellWithinBounds:S}){let{idx:x,rowIdx:C}=f,_=n.length,I=b=>{for(let h of o){let v=h.idx;if(v>x)break;let E=hw({rows:s,topSummaryRows:i,bottomSummaryRows:u,rowIdx:C,mainHeaderRowIdx:l,lastFrozenColumnIndex:y,column:h});if(E&&x>v&&x<E+v){x=v+(b?E:0);break}}},w=b=>b.level+l,A=()=>{if(t){let h=n[x].parent;for(;h!==void 0;){let v=w(h);if(C===v){x=h.idx+h.colSpan;break}h=h.parent}}else if(e){let h=n[x].parent,v=!1;for(;h!==void 0;){let E=w(h);if(C>=E){x=h.idx,C=E,v=!0;break}h=h.parent}v||(x=p,C=m)}};if(S(f)&&(I(t),C<l&&A()),r==="CHANGE_ROW"&&(x===_?C===d||(x=0,C+=1):x===-1&&(C===c||(C-=1,x=_-1),I(!1))),C<l){let h=n[x].parent,v=C;for(C=l;h!==void 0;){let E=w(h);E>=v&&(C=E,x=h.idx),h=h.parent}}return{idx:x,rowIdx:C}}function bw({maxColIdx:e,minRowIdx:t,maxRowIdx:r,selectedPosition:{rowIdx:n,idx:o},shiftKey:s}){return s?o===0&&n===t:o===e&&n===r}var Sw="cj343x07-0-0-beta-47",eg=`rdg-cell ${Sw}`,Iw="csofj7r7-0-0-beta-47",Cw=`rdg-cell-frozen ${Iw}`;function tg(e){return{"--rdg-grid-row-start":e}}function rg(e,t,r){let n=t+1,o=`calc(${r-1} * var(--rdg-header-row-height))`;return e.parent===void 0?{insetBlockStart:0,gridRowStart:1,gridRowEnd:n,paddingBlockStart:o}:{insetBlockStart:`calc(${t-r} * var(--rdg-header-row-height))`,gridRowStart:n-r,gridRowEnd:n,paddingBlockStart:o}}function La(e,t=1){let r=e.idx+1;return{gridColumnStart:r,gridColumnEnd:r+t,insetInlineStart:e.frozen?`var(--rdg-frozen-left-${e.idx})`:void 0}}function Ki(e,...t){return ln(eg,...t,e.frozen&&Cw)}var{min:Fa,max:Hi,floor:Kh,sign:ww,abs:xw}=Math;function Hl(e){if(typeof e!="function")throw new Error("Please specify the rowKeyGetter prop to use selection")}function ng(e,{minWidth:t,maxWidth:r}){return e=Hi(e,t),typeof r=="number"&&r>=t?Fa(e,r):e}function og(e,t){return e.parent===void 0?t:e.level-e.parent.level}var vw="c1bn88vv7-0-0-beta-47",Pw=`rdg-checkbox-input ${vw}`;function _w({onChange:e,indeterminate:t,...r}){function n(o){e(o.target.checked,o.nativeEvent.shiftKey)}return a("input",{ref:o=>{o&&(o.indeterminate=t===!0)},type:"checkbox",className:Pw,onChange:n,...r})}var Dw="g1s9ylgp7-0-0-beta-47",gN=`rdg-group-cell-content ${Dw}`,Tw="cz54e4y7-0-0-beta-47",bN=`rdg-caret ${Tw}`;function Aw(e){try{return e.row[e.column.key]}catch{return null}}var ag=et(void 0),Ew=ag.Provider;function sg(){return Be(ag)}var Rw=et(void 0),Mw=Rw.Provider,kw=et(void 0),Ow=kw.Provider;var Fw=et(void 0),Lw=Fw.Provider,Vw=et(void 0),Nw=Vw.Provider;var jh="rdg-select-column";var $w="auto",Qw=50;function Uw({rawColumns:e,defaultColumnOptions:t,getColumnWidth:r,viewportWidth:n,scrollLeft:o,enableVirtualization:s}){let i=t?.width??$w,u=t?.minWidth??Qw,c=t?.maxWidth??void 0,l=t?.renderCell??Aw,d=t?.sortable??!1,p=t?.resizable??!1,m=t?.draggable??!1,{columns:f,colSpanColumns:y,lastFrozenColumnIndex:S,headerRowsCount:x}=nt(()=>{let h=-1,v=1,E=[];R(e,1);function R(j,N,O){for(let F of j){if("children"in F){let $={name:F.name,parent:O,idx:-1,colSpan:0,level:0,headerCellClass:F.headerCellClass};R(F.children,N+1,$);continue}let Z=F.frozen??!1,K={...F,parent:O,idx:0,level:0,frozen:Z,width:F.width??i,minWidth:F.minWidth??u,maxWidth:F.maxWidth??c,sortable:F.sortable??d,resizable:F.resizable??p,draggable:F.draggable??m,renderCell:F.renderCell??l};E.push(K),Z&&h++,N>v&&(v=N)}}E.sort(({key:j,frozen:N},{key:O,frozen:F})=>j===jh?-1:O===jh?1:N?F?0:-1:F?1:0);let V=[];return E.forEach((j,N)=>{j.idx=N,ig(j,N,0),j.colSpan!=null&&V.push(j)}),{columns:E,colSpanColumns:V,lastFrozenColumnIndex:h,headerRowsCount:v}},[e,i,u,c,l,p,d,m]),{templateColumns:C,layoutCssVars:_,totalFrozenColumnWidth:I,columnMetrics:w}=nt(()=>{let h=new Map,v=0,E=0,R=[];for(let j of f){let N=r(j);typeof N=="number"?N=ng(N,j):N=j.minWidth,R.push(`${N}px`),h.set(j,{width:N,left:v}),v+=N}if(S!==-1){let j=h.get(f[S]);E=j.left+j.width}let V={};for(let j=0;j<=S;j++){let N=f[j];V[`--rdg-frozen-left-${N.idx}`]=`${h.get(N).left}px`}return{templateColumns:R,layoutCssVars:V,totalFrozenColumnWidth:E,columnMetrics:h}},[r,f,S]),[A,b]=nt(()=>{if(!s)return[0,f.length-1];let h=o+I,v=o+n,E=f.length-1,R=Fa(S+1,E);if(h>=v)return[R,R];let V=R;for(;V<E;){let{left:F,width:Z}=w.get(f[V]);if(F+Z>h)break;V++}let j=V;for(;j<E;){let{left:F,width:Z}=w.get(f[j]);if(F+Z>=v)break;j++}let N=Hi(R,V-1),O=Fa(E,j+1);return[N,O]},[w,f,S,o,I,n,s]);return{columns:f,colSpanColumns:y,colOverscanStartIdx:A,colOverscanEndIdx:b,templateColumns:C,layoutCssVars:_,headerRowsCount:x,lastFrozenColumnIndex:S,totalFrozenColumnWidth:I}}function ig(e,t,r){if(r<e.level&&(e.level=r),e.parent!==void 0){let{parent:n}=e;n.idx===-1&&(n.idx=t),n.colSpan+=1,ig(n,t,r-1)}}var Qo=typeof window>"u"?rt:ce;function qw(e,t,r,n,o,s,i,u,c,l){let d=ie(o),p=e.length===t.length,m=p&&o!==d.current,f=[...r],y=[];for(let{key:_,idx:I,width:w}of t)typeof w=="string"&&(m||!i.has(_))&&!s.has(_)&&(f[I]=w,y.push(_));let S=f.join(" ");Qo(()=>{d.current=o,x(y)});function x(_){_.length!==0&&c(I=>{let w=new Map(I),A=!1;for(let b of _){let h=zh(n,b);A||=h!==I.get(b),h===void 0?w.delete(b):w.set(b,h)}return A?w:I})}function C(_,I){let{key:w}=_,A=[...r],b=[];for(let{key:v,idx:E,width:R}of t)if(w===v){let V=typeof I=="number"?`${I}px`:I;A[E]=V}else p&&typeof R=="string"&&!s.has(v)&&(A[E]=R,b.push(v));n.current.style.gridTemplateColumns=A.join(" ");let h=typeof I=="number"?I:zh(n,w);go(()=>{u(v=>{let E=new Map(v);return E.set(w,h),E}),x(b)}),l?.(_.idx,h)}return{gridTemplateColumns:S,handleColumnResize:C}}function zh(e,t){let r=`[data-measuring-cell-key="${CSS.escape(t)}"]`;return e.current?.querySelector(r)?.getBoundingClientRect().width}function Bw(){let e=ie(null),[t,r]=Q(1),[n,o]=Q(1),[s,i]=Q(0);return Qo(()=>{let{ResizeObserver:u}=window;if(u==null)return;let{clientWidth:c,clientHeight:l,offsetWidth:d,offsetHeight:p}=e.current,{width:m,height:f}=e.current.getBoundingClientRect(),y=p-l,S=m-d+c,x=f-y;r(S),o(x),i(y);let C=new u(_=>{let I=_[0].contentBoxSize[0],{clientHeight:w,offsetHeight:A}=e.current;go(()=>{r(I.inlineSize),o(I.blockSize),i(A-w)})});return C.observe(e.current),()=>{C.disconnect()}},[]),[e,t,n,s]}function Sr(e){let t=ie(e);rt(()=>{t.current=e});let r=Zr((...n)=>{t.current(...n)},[]);return e&&r}function ji(e){let[t,r]=Q(!1);t&&!e&&r(!1);function n(s){s.target!==s.currentTarget&&r(!0)}return{tabIndex:e&&!t?0:-1,childTabIndex:e?0:-1,onFocus:e?n:void 0}}function Gw({columns:e,colSpanColumns:t,rows:r,topSummaryRows:n,bottomSummaryRows:o,colOverscanStartIdx:s,colOverscanEndIdx:i,lastFrozenColumnIndex:u,rowOverscanStartIdx:c,rowOverscanEndIdx:l}){let d=nt(()=>{if(s===0)return 0;let p=s,m=(f,y)=>y!==void 0&&f+y>s?(p=f,!0):!1;for(let f of t){let y=f.idx;if(y>=p||m(y,Pr(f,u,{type:"HEADER"})))break;for(let S=c;S<=l;S++){let x=r[S];if(m(y,Pr(f,u,{type:"ROW",row:x})))break}if(n!=null){for(let S of n)if(m(y,Pr(f,u,{type:"SUMMARY",row:S})))break}if(o!=null){for(let S of o)if(m(y,Pr(f,u,{type:"SUMMARY",row:S})))break}}return p},[c,l,r,n,o,s,u,t]);return nt(()=>{let p=[];for(let m=0;m<=i;m++){let f=e[m];m<d&&!f.frozen||p.push(f)}return p},[d,i,e])}function Ww({rows:e,rowHeight:t,clientHeight:r,scrollTop:n,enableVirtualization:o}){let{totalRowHeight:s,gridTemplateRows:i,getRowTop:u,getRowHeight:c,findRowIdx:l}=nt(()=>{if(typeof t=="number")return{totalRowHeight:t*e.length,gridTemplateRows:` repeat(${e.length}, ${t}px)`,getRowTop:x=>x*t,getRowHeight:()=>t,findRowIdx:x=>Kh(x/t)};let m=0,f=" ",y=e.map(x=>{let C=t(x),_={top:m,height:C};return f+=`${C}px `,m+=C,_}),S=x=>Hi(0,Fa(e.length-1,x));return{totalRowHeight:m,gridTemplateRows:f,getRowTop:x=>y[S(x)].top,getRowHeight:x=>y[S(x)].height,findRowIdx(x){let C=0,_=y.length-1;for(;C<=_;){let I=C+Kh((_-C)/2),w=y[I].top;if(w===x)return I;if(w<x?C=I+1:w>x&&(_=I-1),C>_)return _}return 0}}},[t,e]),d=0,p=e.length-1;if(o){let f=l(n),y=l(n+r);d=Hi(0,f-4),p=Fa(e.length-1,y+4)}return{rowOverscanStartIdx:d,rowOverscanEndIdx:p,totalRowHeight:s,gridTemplateRows:i,getRowTop:u,getRowHeight:c,findRowIdx:l}}var Hw="c1w9bbhr7-0-0-beta-47",Kw="c1creorc7-0-0-beta-47",jw=`rdg-cell-drag-handle ${Hw}`;function zw({gridRowStart:e,rows:t,column:r,columnWidth:n,maxColIdx:o,isLastRow:s,selectedPosition:i,latestDraggedOverRowIdx:u,isCellEditable:c,onRowsChange:l,onFill:d,onClick:p,setDragging:m,setDraggedOverRowIdx:f}){let{idx:y,rowIdx:S}=i;function x(A){if(A.preventDefault(),A.buttons!==1)return;m(!0),window.addEventListener("mouseover",b),window.addEventListener("mouseup",h);function b(v){v.buttons!==1&&h()}function h(){window.removeEventListener("mouseover",b),window.removeEventListener("mouseup",h),m(!1),C()}}function C(){let A=u.current;if(A===void 0)return;let b=S<A?S+1:A,h=S<A?A+1:S;I(b,h),f(void 0)}function _(A){A.stopPropagation(),I(S+1,t.length)}function I(A,b){let h=t[S],v=[...t],E=[];for(let R=A;R<b;R++)if(c({rowIdx:R,idx:y})){let V=d({columnKey:r.key,sourceRow:h,targetRow:t[R]});V!==t[R]&&(v[R]=V,E.push(R))}E.length>0&&l?.(v,{indexes:E,column:r})}function w(){let A=r.colSpan?.({type:"ROW",row:t[S]})??1,{insetInlineStart:b,...h}=La(r,A),v="calc(var(--rdg-drag-handle-size) * -0.5 + 1px)",E=r.idx+A-1===o;return{...h,gridRowStart:e,marginInlineEnd:E?void 0:v,marginBlockEnd:s?void 0:v,insetInlineStart:b?`calc(${b} + ${n}px + var(--rdg-drag-handle-size) * -0.5 - 1px)`:void 0}}return a("div",{style:w(),className:ln(jw,r.frozen&&Kw),onClick:p,onMouseDown:x,onDoubleClick:_})}var Yw="cis5rrm7-0-0-beta-47";function Zw({column:e,colSpan:t,row:r,rowIdx:n,onRowChange:o,closeEditor:s,onKeyDown:i,navigate:u}){let c=ie(void 0),l=e.editorOptions?.commitOnOutsideClick!==!1,d=Sr(()=>{f(!0,!1)});rt(()=>{if(!l)return;function C(){c.current=requestAnimationFrame(d)}return addEventListener("mousedown",C,{capture:!0}),()=>{removeEventListener("mousedown",C,{capture:!0}),p()}},[l,d]);function p(){cancelAnimationFrame(c.current)}function m(C){if(i){let _=Oa(C);if(i({mode:"EDIT",row:r,column:e,rowIdx:n,navigate(){u(C)},onClose:f},_),_.isGridDefaultPrevented())return}C.key==="Escape"?f():C.key==="Enter"?f(!0):dw(C)&&u(C)}function f(C=!1,_=!0){C?o(r,!0,_):s(_)}function y(C,_=!1){o(C,_,_)}let{cellClass:S}=e,x=Ki(e,"rdg-editor-container",typeof S=="function"?S(r):S,!e.editorOptions?.displayCellContent&&Yw);return a("div",{role:"gridcell","aria-colindex":e.idx+1,"aria-colspan":t,"aria-selected":!0,className:x,style:La(e,t),onKeyDown:m,onMouseDownCapture:p,children:e.renderEditCell!=null&&a(L,{children:[e.renderEditCell({column:e,row:r,rowIdx:n,onRowChange:y,onClose:f}),e.editorOptions?.displayCellContent&&e.renderCell({column:e,row:r,rowIdx:n,isCellEditable:!0,tabIndex:-1,onRowChange:y})]})})}function Xw({column:e,rowIdx:t,isCellSelected:r,selectCell:n}){let{tabIndex:o,onFocus:s}=ji(r),{colSpan:i}=e,u=og(e,t),c=e.idx+1;function l(){n({idx:e.idx,rowIdx:t})}return a("div",{role:"columnheader","aria-colindex":c,"aria-colspan":i,"aria-rowspan":u,"aria-selected":r,tabIndex:o,className:ln(eg,e.headerCellClass),style:{...rg(e,t,u),gridColumnStart:c,gridColumnEnd:c+i},onFocus:s,onClick:l,children:e.name})}var Jw="h44jtk67-0-0-beta-47",ex="hcgkhxz7-0-0-beta-47",tx=`rdg-header-sort-name ${ex}`;function rx({column:e,sortDirection:t,priority:r}){return e.sortable?a(nx,{sortDirection:t,priority:r,children:e.name}):e.name}function nx({sortDirection:e,priority:t,children:r}){let n=sg().renderSortStatus;return a("span",{className:Jw,children:[a("span",{className:tx,children:r}),a("span",{children:n({sortDirection:e,priority:t})})]})}var ox="c6l2wv17-0-0-beta-47",ax="c1kqdw7y7-0-0-beta-47",sx=`rdg-cell-resizable ${ax}`,ix="r1y6ywlx7-0-0-beta-47",ux="rdg-cell-draggable",cx="c1bezg5o7-0-0-beta-47",lx=`rdg-cell-dragging ${cx}`,px="c1vc96037-0-0-beta-47",dx=`rdg-cell-drag-over ${px}`;function mx({column:e,colSpan:t,rowIdx:r,isCellSelected:n,onColumnResize:o,onColumnsReorder:s,sortColumns:i,onSortColumnsChange:u,selectCell:c,shouldFocusGrid:l,direction:d,dragDropKey:p}){let[m,f]=Q(!1),[y,S]=Q(!1),x=d==="rtl",C=og(e,r),{tabIndex:_,childTabIndex:I,onFocus:w}=ji(n),A=i?.findIndex(ee=>ee.columnKey===e.key),b=A!==void 0&&A>-1?i[A]:void 0,h=b?.direction,v=b!==void 0&&i.length>1?A+1:void 0,E=h&&!v?h==="ASC"?"ascending":"descending":void 0,{sortable:R,resizable:V,draggable:j}=e,N=Ki(e,e.headerCellClass,R&&ox,V&&sx,j&&ux,m&&lx,y&&dx),O=e.renderHeaderCell??rx;function F(ee){if(ee.pointerType==="mouse"&&ee.buttons!==1)return;ee.preventDefault();let{currentTarget:le,pointerId:ue}=ee,Te=le.parentElement,{right:Qe,left:qe}=Te.getBoundingClientRect(),xe=x?ee.clientX-qe:Qe-ee.clientX,pe=!1;function Je(ze){let{width:Vt,right:Nt,left:nr}=Te.getBoundingClientRect(),Ge=x?Nt+xe-ze.clientX:ze.clientX+xe-nr;Ge=ng(Ge,e),Vt>0&&Ge!==Vt&&o(e,Ge)}function ve(){pe=!0,o(e,"max-content")}function Ue(ze){pe||Je(ze),le.removeEventListener("pointermove",Je),le.removeEventListener("dblclick",ve),le.removeEventListener("lostpointercapture",Ue)}le.setPointerCapture(ue),le.addEventListener("pointermove",Je),le.addEventListener("dblclick",ve),le.addEventListener("lostpointercapture",Ue)}function Z(ee){if(u==null)return;let{sortDescendingFirst:le}=e;if(b===void 0){let ue={columnKey:e.key,direction:le?"DESC":"ASC"};u(i&&ee?[...i,ue]:[ue])}else{let ue;if((le===!0&&h==="DESC"||le!==!0&&h==="ASC")&&(ue={columnKey:e.key,direction:h==="ASC"?"DESC":"ASC"}),ee){let Te=[...i];ue?Te[A]=ue:Te.splice(A,1),u(Te)}else u(ue?[ue]:[])}}function K(ee){c({idx:e.idx,rowIdx:r}),R&&Z(ee.ctrlKey||ee.metaKey)}function $(ee){w?.(ee),l&&c({idx:0,rowIdx:r})}function z(ee){(ee.key===" "||ee.key==="Enter")&&(ee.preventDefault(),Z(ee.ctrlKey||ee.metaKey))}function ae(ee){ee.dataTransfer.setData(p,e.key),ee.dataTransfer.dropEffect="move",f(!0)}function ne(){f(!1)}function Re(ee){ee.preventDefault(),ee.dataTransfer.dropEffect="move"}function be(ee){if(S(!1),ee.dataTransfer.types.includes(p.toLowerCase())){let le=ee.dataTransfer.getData(p.toLowerCase());le!==e.key&&(ee.preventDefault(),s?.(le,e.key))}}function Me(ee){Yh(ee)&&S(!0)}function Se(ee){Yh(ee)&&S(!1)}let me;return j&&(me={draggable:!0,onDragStart:ae,onDragEnd:ne,onDragOver:Re,onDragEnter:Me,onDragLeave:Se,onDrop:be}),a("div",{role:"columnheader","aria-colindex":e.idx+1,"aria-colspan":t,"aria-rowspan":C,"aria-selected":n,"aria-sort":E,tabIndex:l?0:_,className:N,style:{...rg(e,r,C),...La(e,t)},onFocus:$,onClick:K,onKeyDown:R?z:void 0,...me,children:[O({column:e,sortDirection:h,priority:v,tabIndex:I}),V&&a("div",{className:ix,onClick:cw,onPointerDown:F})]})}function Yh(e){let t=e.relatedTarget;return!e.currentTarget.contains(t)}var fx="r1upfr807-0-0-beta-47",ug=`rdg-row ${fx}`,yx="r190mhd37-0-0-beta-47",zl="rdg-row-selected",hx="r139qu9m7-0-0-beta-47",gx="rdg-top-summary-row",bx="rdg-bottom-summary-row",Sx="h10tskcx7-0-0-beta-47",cg=`rdg-header-row ${Sx}`;function Ix({rowIdx:e,columns:t,onColumnResize:r,onColumnsReorder:n,sortColumns:o,onSortColumnsChange:s,lastFrozenColumnIndex:i,selectedCellIdx:u,selectCell:c,shouldFocusGrid:l,direction:d}){let p=dr(),m=[];for(let f=0;f<t.length;f++){let y=t[f],S=Pr(y,i,{type:"HEADER"});S!==void 0&&(f+=S-1),m.push(a(mx,{column:y,colSpan:S,rowIdx:e,isCellSelected:u===y.idx,onColumnResize:r,onColumnsReorder:n,onSortColumnsChange:s,sortColumns:o,selectCell:c,shouldFocusGrid:l&&f===0,direction:d,dragDropKey:p},y.key))}return a("div",{role:"row","aria-rowindex":e,className:ln(cg,u===-1&&zl),children:m})}var Cx=Pn(Ix);function wx({rowIdx:e,level:t,columns:r,selectedCellIdx:n,selectCell:o}){let s=[],i=new Set;for(let u of r){let{parent:c}=u;if(c!==void 0){for(;c.level>t&&c.parent!==void 0;)c=c.parent;if(c.level===t&&!i.has(c)){i.add(c);let{idx:l}=c;s.push(a(Xw,{column:c,rowIdx:e,isCellSelected:n===l,selectCell:o},l))}}}return a("div",{role:"row","aria-rowindex":e,className:cg,children:s})}var xx=Pn(wx),vx="c6ra8a37-0-0-beta-47",Px=`rdg-cell-copied ${vx}`,_x="cq910m07-0-0-beta-47",Dx=`rdg-cell-dragged-over ${_x}`;function Tx({column:e,colSpan:t,isCellSelected:r,isCopied:n,isDraggedOver:o,row:s,rowIdx:i,onClick:u,onDoubleClick:c,onContextMenu:l,onRowChange:d,selectCell:p,...m}){let{tabIndex:f,childTabIndex:y,onFocus:S}=ji(r),{cellClass:x}=e,C=Ki(e,typeof x=="function"?x(s):x,n&&Px,o&&Dx),_=Jh(e,s);function I(v){p({rowIdx:i,idx:e.idx},v)}function w(v){if(u){let E=Oa(v);if(u({row:s,column:e,selectCell:I},E),E.isGridDefaultPrevented())return}I()}function A(v){if(l){let E=Oa(v);if(l({row:s,column:e,selectCell:I},E),E.isGridDefaultPrevented())return}I()}function b(v){if(c){let E=Oa(v);if(c({row:s,column:e,selectCell:I},E),E.isGridDefaultPrevented())return}I(!0)}function h(v){d(e,v)}return a("div",{role:"gridcell","aria-colindex":e.idx+1,"aria-colspan":t,"aria-selected":r,"aria-readonly":!_||void 0,tabIndex:f,className:C,style:La(e,t),onClick:w,onDoubleClick:b,onContextMenu:A,onFocus:S,...m,children:e.renderCell({column:e,row:s,rowIdx:i,isCellEditable:_,tabIndex:y,onRowChange:h})})}var Ax=Pn(Tx);function Ex({className:e,rowIdx:t,gridRowStart:r,selectedCellIdx:n,isRowSelectionDisabled:o,isRowSelected:s,copiedCellIdx:i,draggedOverCellIdx:u,lastFrozenColumnIndex:c,row:l,viewportColumns:d,selectedCellEditor:p,onCellClick:m,onCellDoubleClick:f,onCellContextMenu:y,rowClass:S,setDraggedOverRowIdx:x,onMouseEnter:C,onRowChange:_,selectCell:I,...w},A){let b=Sr((R,V)=>{_(R,t,V)});function h(R){x?.(t),C?.(R)}e=ln(ug,`rdg-row-${t%2===0?"even":"odd"}`,S?.(l,t),e,n===-1&&zl);let v=[];for(let R=0;R<d.length;R++){let V=d[R],{idx:j}=V,N=Pr(V,c,{type:"ROW",row:l});N!==void 0&&(R+=N-1);let O=n===j;O&&p?v.push(p):v.push(a(Ax,{column:V,colSpan:N,row:l,rowIdx:t,isCopied:i===j,isDraggedOver:u===j,isCellSelected:O,onClick:m,onDoubleClick:f,onContextMenu:y,onRowChange:b,selectCell:I},V.key))}let E=nt(()=>({isRowSelected:s,isRowSelectionDisabled:o}),[o,s]);return a(Mw,{value:E,children:a("div",{role:"row",ref:A,className:e,onMouseEnter:h,style:tg(r),...w,children:v})})}var Rx=Pn(Vs(Ex));function Mx(e,t){return a(Rx,{...t},e)}function kx({scrollToPosition:{idx:e,rowIdx:t},gridElement:r,setScrollToCellPosition:n}){let o=ie(null);return Qo(()=>{Wi(o.current)}),Qo(()=>{function s(){n(null)}let i=new IntersectionObserver(s,{root:r,threshold:1});return i.observe(o.current),()=>{i.disconnect()}},[r,n]),a("div",{ref:o,style:{gridColumn:e===void 0?"1/-1":e+1,gridRow:t===void 0?"1/-1":t+2}})}var Ox="a3ejtar7-0-0-beta-47",Fx=`rdg-sort-arrow ${Ox}`;function Lx({sortDirection:e,priority:t}){return a(L,{children:[Vx({sortDirection:e}),Nx({priority:t})]})}function Vx({sortDirection:e}){return e===void 0?null:a("svg",{viewBox:"0 0 12 8",width:"12",height:"8",className:Fx,"aria-hidden":!0,children:a("path",{d:e==="ASC"?"M0 8 6 0 12 8":"M0 0 6 8 12 0"})})}function Nx({priority:e}){return e}var $x="rnvodz57-0-0-beta-47",Qx=`rdg ${$x}`,Ux="vlqv91k7-0-0-beta-47",qx=`rdg-viewport-dragging ${Ux}`,Bx="f1lsfrzw7-0-0-beta-47",Gx="f1cte0lg7-0-0-beta-47",Wx="s8wc6fl7-0-0-beta-47";function Hx({column:e,colSpan:t,row:r,rowIdx:n,isCellSelected:o,selectCell:s}){let{tabIndex:i,childTabIndex:u,onFocus:c}=ji(o),{summaryCellClass:l}=e,d=Ki(e,Wx,typeof l=="function"?l(r):l);function p(){s({rowIdx:n,idx:e.idx})}return a("div",{role:"gridcell","aria-colindex":e.idx+1,"aria-colspan":t,"aria-selected":o,tabIndex:i,className:d,style:La(e,t),onClick:p,onFocus:c,children:e.renderSummaryCell?.({column:e,row:r,tabIndex:u})})}var Kx=Pn(Hx),jx="skuhp557-0-0-beta-47",zx="tf8l5ub7-0-0-beta-47",Yx=`rdg-summary-row ${jx}`;function Zx({rowIdx:e,gridRowStart:t,row:r,viewportColumns:n,top:o,bottom:s,lastFrozenColumnIndex:i,selectedCellIdx:u,isTop:c,selectCell:l,"aria-rowindex":d}){let p=[];for(let m=0;m<n.length;m++){let f=n[m],y=Pr(f,i,{type:"SUMMARY",row:r});y!==void 0&&(m+=y-1);let S=u===f.idx;p.push(a(Kx,{column:f,colSpan:y,row:r,rowIdx:e,isCellSelected:S,selectCell:l},f.key))}return a("div",{role:"row","aria-rowindex":d,className:ln(ug,`rdg-row-${e%2===0?"even":"odd"}`,Yx,c?`${gx} ${zx}`:bx,u===-1&&zl),style:{...tg(t),"--rdg-summary-row-top":o!==void 0?`${o}px`:void 0,"--rdg-summary-row-bottom":s!==void 0?`${s}px`:void 0},children:p})}var Zh=Pn(Zx);function Xx(e,t){let{columns:r,rows:n,topSummaryRows:o,bottomSummaryRows:s,rowKeyGetter:i,onRowsChange:u,rowHeight:c,headerRowHeight:l,summaryRowHeight:d,selectedRows:p,isRowSelectionDisabled:m,onSelectedRowsChange:f,sortColumns:y,onSortColumnsChange:S,defaultColumnOptions:x,onCellClick:C,onCellDoubleClick:_,onCellContextMenu:I,onCellKeyDown:w,onSelectedCellChange:A,onScroll:b,onColumnResize:h,onColumnsReorder:v,onFill:E,onCopy:R,onPaste:V,enableVirtualization:j,renderers:N,className:O,style:F,rowClass:Z,direction:K,role:$,"aria-label":z,"aria-labelledby":ae,"aria-describedby":ne,"aria-rowcount":Re,"data-testid":be}=e,Me=sg(),Se=$??"grid",me=c??35,ee=l??(typeof me=="number"?me:35),le=d??(typeof me=="number"?me:35),ue=N?.renderRow??Me?.renderRow??Mx,Te=N?.renderSortStatus??Me?.renderSortStatus??Lx,Qe=N?.renderCheckbox??Me?.renderCheckbox??_w,qe=N?.noRowsFallback??Me?.noRowsFallback,xe=j??!0,pe=K??"ltr",[Je,ve]=Q(0),[Ue,ze]=Q(0),[Vt,Nt]=Q(()=>new Map),[nr,Ge]=Q(()=>new Map),[Ft,ut]=Q(null),[Dt,Gt]=Q(!1),[_r,ro]=Q(void 0),[or,$t]=Q(null),pr=Zr(W=>Vt.get(W.key)??nr.get(W.key)??W.width,[nr,Vt]),[er,Qa,Bo,su]=Bw(),{columns:wt,colSpanColumns:Go,lastFrozenColumnIndex:Zt,headerRowsCount:Dr,colOverscanStartIdx:iu,colOverscanEndIdx:Wo,templateColumns:uu,layoutCssVars:Ua,totalFrozenColumnWidth:qa}=Uw({rawColumns:r,defaultColumnOptions:x,getColumnWidth:pr,scrollLeft:Ue,viewportWidth:Qa,enableVirtualization:xe}),Nn=o?.length??0,dn=s?.length??0,cu=Nn+dn,$n=Dr+Nn,no=Dr-1,g=-$n,P=g+no,T=n.length+dn-1,[D,M]=Q(()=>({idx:-1,rowIdx:g-1,mode:"SELECT"})),U=ie(D),B=ie(_r),oe=ie(-1),G=ie(null),te=ie(!1),Ie=Se==="treegrid",Ve=Dr*ee,Ae=cu*le,je=Bo-Ve-Ae,Wt=p!=null&&f!=null,mn=pe==="rtl",Qn=mn?"ArrowRight":"ArrowLeft",Ba=mn?"ArrowLeft":"ArrowRight",Un=Re??Dr+n.length+cu,oo=nt(()=>({renderCheckbox:Qe,renderSortStatus:Te}),[Qe,Te]),lu=nt(()=>{let W=!1,X=!1;if(i!=null&&p!=null&&p.size>0){for(let de of n)if(p.has(i(de))?W=!0:X=!0,W&&X)break}return{isRowSelected:W&&!X,isIndeterminate:W&&X}},[n,p,i]),{rowOverscanStartIdx:fn,rowOverscanEndIdx:Ho,totalRowHeight:pu,gridTemplateRows:xb,getRowTop:lp,getRowHeight:vb,findRowIdx:pp}=Ww({rows:n,rowHeight:me,clientHeight:je,scrollTop:Je,enableVirtualization:xe}),yn=Gw({columns:wt,colSpanColumns:Go,colOverscanStartIdx:iu,colOverscanEndIdx:Wo,lastFrozenColumnIndex:Zt,rowOverscanStartIdx:fn,rowOverscanEndIdx:Ho,rows:n,topSummaryRows:o,bottomSummaryRows:s}),{gridTemplateColumns:Pb,handleColumnResize:_b}=qw(wt,yn,uu,er,Qa,Vt,nr,Nt,Ge,h),Db=Ie?-1:0,ao=wt.length-1,du=yu(D),Ga=hp(D),Tb=ee+pu+Ae+su,Ab=Sr(_b),Eb=Sr(v),Rb=Sr(S),Mb=Sr(C),kb=Sr(_),Ob=Sr(I),Fb=Sr(Nb),Lb=Sr(mp),Vb=Sr(Wa),mu=Sr(Ko),dp=Sr(({idx:W,rowIdx:X})=>{Ko({rowIdx:g+X-1,idx:W})});Qo(()=>{if(!du||Kl(D,U.current)){U.current=D;return}U.current=D,D.idx===-1&&(G.current.focus({preventScroll:!0}),Wi(G.current))}),Qo(()=>{te.current&&(te.current=!1,bp())}),Jo(t,()=>({element:er.current,scrollToCell({idx:W,rowIdx:X}){let de=W!==void 0&&W>Zt&&W<wt.length?W:void 0,ge=X!==void 0&&so(X)?X:void 0;(de!==void 0||ge!==void 0)&&$t({idx:de,rowIdx:ge})},selectCell:Ko}));let fu=Zr(W=>{ro(W),B.current=W},[]);function Nb(W){if(!f)return;Hl(i);let X=new Set(p);for(let de of n){if(m?.(de)===!0)continue;let ge=i(de);W.checked?X.add(ge):X.delete(ge)}f(X)}function mp(W){if(!f)return;Hl(i);let{row:X,checked:de,isShiftClick:ge}=W;if(m?.(X)===!0)return;let Ne=new Set(p),Ye=i(X),dt=oe.current,It=n.indexOf(X);if(oe.current=It,de?Ne.add(Ye):Ne.delete(Ye),ge&&dt!==-1&&dt!==It&&dt<n.length){let ar=ww(It-dt);for(let Fr=dt+ar;Fr!==It;Fr+=ar){let Lr=n[Fr];m?.(Lr)!==!0&&(de?Ne.add(i(Lr)):Ne.delete(i(Lr)))}}f(Ne)}function $b(W){let{idx:X,rowIdx:de,mode:ge}=D;if(ge==="EDIT")return;if(w&&so(de)){let It=n[de],ar=Oa(W);if(w({mode:"SELECT",row:It,column:wt[X],rowIdx:de,selectCell:Ko},ar),ar.isGridDefaultPrevented())return}if(!(W.target instanceof Element))return;let Ne=W.target.closest(".rdg-cell")!==null,Ye=Ie&&W.target===G.current;if(!Ne&&!Ye)return;let{keyCode:dt}=W;if(Ga&&(V!=null||R!=null)&&jl(W)){if(dt===67){if(window.getSelection()?.isCollapsed===!1)return;Ub();return}if(dt===86){qb();return}}switch(W.key){case"Escape":ut(null);return;case"ArrowUp":case"ArrowDown":case"ArrowLeft":case"ArrowRight":case"Tab":case"Home":case"End":case"PageUp":case"PageDown":gp(W);break;default:Bb(W);break}}function Qb(W){let{scrollTop:X,scrollLeft:de}=W.currentTarget;go(()=>{ve(X),ze(xw(de))}),b?.(W)}function Wa(W,X,de){if(typeof u!="function"||de===n[X])return;let ge=[...n];ge[X]=de,u(ge,{indexes:[X],column:W})}function fp(){D.mode==="EDIT"&&Wa(wt[D.idx],D.rowIdx,D.row)}function Ub(){let{idx:W,rowIdx:X}=D,de=n[X],ge=wt[W].key;ut({row:de,columnKey:ge}),R?.({sourceRow:de,sourceColumnKey:ge})}function qb(){if(!V||!u||Ft===null||!Ha(D))return;let{idx:W,rowIdx:X}=D,de=wt[W],ge=n[X],Ne=V({sourceRow:Ft.row,sourceColumnKey:Ft.columnKey,targetRow:ge,targetColumnKey:de.key});Wa(de,X,Ne)}function Bb(W){if(!Ga)return;let X=n[D.rowIdx],{key:de,shiftKey:ge}=W;if(Wt&&ge&&de===" "){Hl(i);let Ne=i(X);mp({row:X,checked:!p.has(Ne),isShiftClick:!1}),W.preventDefault();return}Ha(D)&&pw(W)&&M(({idx:Ne,rowIdx:Ye})=>({idx:Ne,rowIdx:Ye,mode:"EDIT",row:X,originalRow:X}))}function yp(W){return W>=Db&&W<=ao}function so(W){return W>=0&&W<n.length}function yu({idx:W,rowIdx:X}){return X>=g&&X<=T&&yp(W)}function Gb({idx:W,rowIdx:X}){return so(X)&&W>=0&&W<=ao}function hp({idx:W,rowIdx:X}){return so(X)&&yp(W)}function Ha(W){return Gb(W)&&yw({columns:wt,rows:n,selectedPosition:W})}function Ko(W,X){if(!yu(W))return;fp();let de=n[W.rowIdx],ge=Kl(D,W);X&&Ha(W)?M({...W,mode:"EDIT",row:de,originalRow:de}):ge?Wi(Xh(er.current)):(te.current=!0,M({...W,mode:"SELECT"})),A&&!ge&&A({rowIdx:W.rowIdx,row:de,column:wt[W.idx]})}function Wb(W,X,de){let{idx:ge,rowIdx:Ne}=D,Ye=du&&ge===-1;switch(W){case"ArrowUp":return{idx:ge,rowIdx:Ne-1};case"ArrowDown":return{idx:ge,rowIdx:Ne+1};case Qn:return{idx:ge-1,rowIdx:Ne};case Ba:return{idx:ge+1,rowIdx:Ne};case"Tab":return{idx:ge+(de?-1:1),rowIdx:Ne};case"Home":return Ye?{idx:ge,rowIdx:g}:{idx:0,rowIdx:X?g:Ne};case"End":return Ye?{idx:ge,rowIdx:T}:{idx:ao,rowIdx:X?T:Ne};case"PageUp":{if(D.rowIdx===g)return D;let dt=lp(Ne)+vb(Ne)-je;return{idx:ge,rowIdx:dt>0?pp(dt):0}}case"PageDown":{if(D.rowIdx>=n.length)return D;let dt=lp(Ne)+je;return{idx:ge,rowIdx:dt<pu?pp(dt):n.length-1}}default:return D}}function gp(W){let{key:X,shiftKey:de}=W,ge="NONE";if(X==="Tab"){if(bw({shiftKey:de,maxColIdx:ao,minRowIdx:g,maxRowIdx:T,selectedPosition:D})){fp();return}ge="CHANGE_ROW"}W.preventDefault();let Ne=jl(W),Ye=Wb(X,Ne,de);if(Kl(D,Ye))return;let dt=gw({moveUp:X==="ArrowUp",moveNext:X===Ba||X==="Tab"&&!de,columns:wt,colSpanColumns:Go,rows:n,topSummaryRows:o,bottomSummaryRows:s,minRowIdx:g,mainHeaderRowIdx:P,maxRowIdx:T,lastFrozenColumnIndex:Zt,cellNavigationMode:ge,currentPosition:D,nextPosition:Ye,isCellWithinBounds:yu});Ko(dt)}function Hb(W){if(_r===void 0)return;let{rowIdx:X}=D;return(X<_r?X<W&&W<=_r:X>W&&W>=_r)?D.idx:void 0}function bp(){let W=Xh(er.current);if(W===null)return;Wi(W),(W.querySelector('[tabindex="0"]')??W).focus({preventScroll:!0})}function Kb(){if(E==null||D.mode==="EDIT"||!hp(D))return;let{idx:W,rowIdx:X}=D,de=wt[W];if(de.renderEditCell==null||de.editable===!1)return;let ge=pr(de);return a(zw,{gridRowStart:$n+X+1,rows:n,column:de,columnWidth:ge,maxColIdx:ao,isLastRow:X===T,selectedPosition:D,isCellEditable:Ha,latestDraggedOverRowIdx:B,onRowsChange:u,onClick:bp,onFill:E,setDragging:Gt,setDraggedOverRowIdx:fu})}function jb(W){if(D.rowIdx!==W||D.mode==="SELECT")return;let{idx:X,row:de}=D,ge=wt[X],Ne=Pr(ge,Zt,{type:"ROW",row:de}),Ye=It=>{te.current=It,M(({idx:ar,rowIdx:Fr})=>({idx:ar,rowIdx:Fr,mode:"SELECT"}))},dt=(It,ar,Fr)=>{ar?go(()=>{Wa(ge,D.rowIdx,It),Ye(Fr)}):M(Lr=>({...Lr,row:It}))};return n[D.rowIdx]!==D.originalRow&&Ye(!1),a(Zw,{column:ge,colSpan:Ne,row:de,rowIdx:W,onRowChange:dt,closeEditor:Ye,onKeyDown:w,navigate:gp},ge.key)}function jo(W){let X=D.idx===-1?void 0:wt[D.idx];return X!==void 0&&D.rowIdx===W&&!yn.includes(X)?D.idx>Wo?[...yn,X]:[...yn.slice(0,Zt+1),X,...yn.slice(Zt+1)]:yn}function zb(){let W=[],{idx:X,rowIdx:de}=D,ge=Ga&&de<fn?fn-1:fn,Ne=Ga&&de>Ho?Ho+1:Ho;for(let Ye=ge;Ye<=Ne;Ye++){let dt=Ye===fn-1||Ye===Ho+1,It=dt?de:Ye,ar=yn,Fr=X===-1?void 0:wt[X];Fr!==void 0&&(dt?ar=[Fr]:ar=jo(It));let Lr=n[It],Yb=$n+It+1,hu=It,gu=!1;typeof i=="function"&&(hu=i(Lr),gu=p?.has(hu)??!1),W.push(ue(hu,{"aria-rowindex":$n+It+1,"aria-selected":Wt?gu:void 0,rowIdx:It,row:Lr,viewportColumns:ar,isRowSelectionDisabled:m?.(Lr)??!1,isRowSelected:gu,onCellClick:Mb,onCellDoubleClick:kb,onCellContextMenu:Ob,rowClass:Z,gridRowStart:Yb,copiedCellIdx:Ft!==null&&Ft.row===Lr?wt.findIndex(Zb=>Zb.key===Ft.columnKey):void 0,selectedCellIdx:de===It?X:void 0,draggedOverCellIdx:Hb(It),setDraggedOverRowIdx:Dt?fu:void 0,lastFrozenColumnIndex:Zt,onRowChange:Vb,selectCell:mu,selectedCellEditor:jb(It)}))}return W}(D.idx>ao||D.rowIdx>T)&&(M({idx:-1,rowIdx:g-1,mode:"SELECT"}),fu(void 0));let Ka=`repeat(${Dr}, ${ee}px)`;Nn>0&&(Ka+=` repeat(${Nn}, ${le}px)`),n.length>0&&(Ka+=xb),dn>0&&(Ka+=` repeat(${dn}, ${le}px)`);let Sp=D.idx===-1&&D.rowIdx!==g-1;return a("div",{role:Se,"aria-label":z,"aria-labelledby":ae,"aria-describedby":ne,"aria-multiselectable":Wt?!0:void 0,"aria-colcount":wt.length,"aria-rowcount":Un,className:ln(Qx,O,Dt&&qx),style:{...F,scrollPaddingInlineStart:D.idx>Zt||or?.idx!==void 0?`${qa}px`:void 0,scrollPaddingBlock:so(D.rowIdx)||or?.rowIdx!==void 0?`${Ve+Nn*le}px ${dn*le}px`:void 0,gridTemplateColumns:Pb,gridTemplateRows:Ka,"--rdg-header-row-height":`${ee}px`,"--rdg-scroll-height":`${Tb}px`,...Ua},dir:pe,ref:er,onScroll:Qb,onKeyDown:$b,"data-testid":be,children:[a(Ew,{value:oo,children:[a(Nw,{value:Fb,children:a(Lw,{value:lu,children:[Array.from({length:no},(W,X)=>a(xx,{rowIdx:X+1,level:-no+X,columns:jo(g+X),selectedCellIdx:D.rowIdx===g+X?D.idx:void 0,selectCell:dp},X)),a(Cx,{rowIdx:Dr,columns:jo(P),onColumnResize:Ab,onColumnsReorder:Eb,sortColumns:y,onSortColumnsChange:Rb,lastFrozenColumnIndex:Zt,selectedCellIdx:D.rowIdx===P?D.idx:void 0,selectCell:dp,shouldFocusGrid:!du,direction:pe})]})}),n.length===0&&qe?qe:a(L,{children:[o?.map((W,X)=>{let de=Dr+1+X,ge=P+1+X,Ne=D.rowIdx===ge,Ye=Ve+le*X;return a(Zh,{"aria-rowindex":de,rowIdx:ge,gridRowStart:de,row:W,top:Ye,bottom:void 0,viewportColumns:jo(ge),lastFrozenColumnIndex:Zt,selectedCellIdx:Ne?D.idx:void 0,isTop:!0,selectCell:mu},X)}),a(Ow,{value:Lb,children:zb()}),s?.map((W,X)=>{let de=$n+n.length+X+1,ge=n.length+X,Ne=D.rowIdx===ge,Ye=je>pu?Bo-le*(s.length-X):void 0,dt=Ye===void 0?le*(s.length-1-X):void 0;return a(Zh,{"aria-rowindex":Un-dn+X+1,rowIdx:ge,gridRowStart:de,row:W,top:Ye,bottom:dt,viewportColumns:jo(ge),lastFrozenColumnIndex:Zt,selectedCellIdx:Ne?D.idx:void 0,isTop:!1,selectCell:mu},X)})]})]}),Kb(),fw(yn),Ie&&a("div",{ref:G,tabIndex:Sp?0:-1,className:ln(Bx,Sp&&[yx,Zt!==-1&&hx],!so(D.rowIdx)&&Gx),style:{gridRowStart:D.rowIdx+$n+1}}),or!==null&&a(kx,{scrollToPosition:or,setScrollToCellPosition:$t,gridElement:er.current})]})}function Xh(e){return e.querySelector(':scope > [role="row"] > [tabindex="0"]')}function Kl(e,t){return e.idx===t.idx&&e.rowIdx===t.rowIdx}var lg=Vs(Xx);var Jx="g1yxluv37-0-0-beta-47",SN=`rdg-group-row ${Jx}`;var ev="t7vyx3i7-0-0-beta-47",IN=`rdg-text-editor ${ev}`;var zi=34,Zl=80,dg=()=>innerWidth<720,mg=et(void 0),Yi=()=>Be(mg),pg=e=>e.nativeEvent;function fg(e){let{sheet:t,block:r,onSelect:n,onSight:o,run:s,onLeave:i}=e,{columns:u,total:c,editing:l}=t,d=ie(null),p=ie(e);p.current=e;let m=ie({anchor:{rowIdx:0,idx:0},extends:!1}).current,f=vr+u.length-1,y=nt(()=>Array.from({length:c},(b,h)=>h),[c]),S=nt(()=>tv(u,()=>p.current.sheet),[JSON.stringify(u)]),x=()=>{let{scrollTop:b,clientHeight:h}=d.current.element,v=15,E=R=>Math.max(0,Math.min(c-1,Math.floor(R/zi)));o(E(b-v*zi),E(b+h+v*zi))};ce(x,[c]),ce(()=>{dg()&&(d.current.element.scrollLeft=2*Zl)},[]);let C=u.at(-1)?.listId;ce(()=>{C&&d.current?.scrollToCell({idx:vr+u.findIndex(b=>b.listId)})},[C]);let _=b=>{b.rowIdx<0||(m.extends||(m.anchor={rowIdx:b.rowIdx,idx:b.idx}),n(Nh(m.anchor,b),b.rowIdx))},I=(b,h)=>n({top:0,bottom:c-1,left:b,right:h},0),w=(b,h)=>{m.extends=h.shiftKey||h.type==="pointerenter",!(h.pointerType!=="mouse"||h.buttons!==1)&&(d.current?.selectCell(b),_(b))},A=(b,h)=>{let v=pg(h),{key:E,shiftKey:R}=v;m.extends=R&&E!=="Tab"&&b.mode==="SELECT";let V={Enter:R?-1:1,ArrowDown:1,ArrowUp:-1}[E];if(b.mode==="EDIT"){if(v.stopPropagation(),!V)return;h.preventGridDefault(),v.preventDefault(),b.onClose(!1),d.current?.selectCell({idx:b.column.idx,rowIdx:b.rowIdx+V});return}let j=v.ctrlKey||v.metaKey;if(j&&E==="v")return h.preventGridDefault();let[N,O]=[t.rows.at(b.rowIdx),u[(b.column?.idx??0)-vr]];if(!j&&/^\d$/.test(E)&&N&&O&&!Ln(N,O).editable)return s(()=>Promise.reject(`${N.product.name} is priced ${N.way}, so that cell cannot be set.`));let F=j?{a:()=>I(vr,f),d:()=>s(()=>Gi(t,r)),z:R?l.redo:l.undo,y:l.redo}:{delete:()=>s(()=>Bl(t,r)),backspace:()=>s(()=>Bl(t,r)),escape:i};!r||!Object.hasOwn(F,E.toLowerCase())||(h.preventGridDefault(),v.preventDefault(),F[E.toLowerCase()]())};return ce(()=>{let b=new AbortController,h=v=>{let{sheet:E,block:R,run:V}=p.current,j=document.activeElement;if(!R||!d.current?.element?.contains(j))return;let N=v.clipboardData.getData("text/plain");if(j.matches("input")){if(!/[\t\n]/.test(N.trim()))return;d.current.selectCell({rowIdx:R.top,idx:R.left})}v.preventDefault();let O=v.type==="copy"?qh(E,R):void 0;v.type==="paste"?V(()=>Uh(E,R,N)):O!==void 0?v.clipboardData.setData("text/plain",O):V(()=>Promise.reject("Nothing was copied, since some of those rows have not been in sight. For all prices, download them under Upload."))};for(let v of["copy","paste"])document.addEventListener(v,h,{signal:b.signal});return()=>b.abort()},[]),a(mg.Provider,{value:{...e,point:w},children:a("div",{class:"sheet",onClick:({target:b})=>{let h=b.closest("[role=columnheader]"),v=Number(h?.getAttribute("aria-colindex"))-1;h&&I(v,v)},children:a(lg,{ref:d,"aria-label":"Prices",columns:S,rows:y,rowHeight:zi,onScroll:x,onSelectedCellChange:({rowIdx:b,column:h})=>_({rowIdx:b,idx:h.idx}),onCellKeyDown:A,onCellClick:({selectCell:b},h)=>{pg(h).pointerType==="touch"&&(h.preventGridDefault(),b(!0))}})})})}function tv(e,t){let r=dg();return[{key:"name",name:"Product",frozen:!0,resizable:!0,width:r?130:200,renderCell:({row:n,tabIndex:o})=>a(Yl,{rowIdx:n,idx:0,tabIndex:o})},{key:"sku",name:"SKU",resizable:!0,width:r?Zl:110,renderCell:({row:n})=>a(Yl,{rowIdx:n,idx:1})},{key:"way",name:"Priced",resizable:!0,width:r?Zl:130,renderCell:({row:n})=>a(Yl,{rowIdx:n,idx:2})},...e.map((n,o)=>({key:String(o),name:n.title,resizable:!0,width:Math.min(220,Math.max(96,24+7.5*n.title.length)),headerCellClass:"amount",editable(s){let i=t().rows.at(s);return i!==void 0&&Ln(i,n).editable},renderCell:({row:s})=>a(rv,{rowIdx:s,idx:vr+o,column:n}),renderEditCell:({row:s})=>a(nv,{rowIdx:s,column:n})}))]}function yg(e,...t){let{block:r,point:n}=Yi(),o=s=>n(e,s);return{class:["cell",r&&$h(r,e)&&"selected",...t].filter(Boolean).join(" "),onPointerDown:o,onPointerEnter:s=>s.buttons===1&&o(s)}}function Yl({tabIndex:e,...t}){let r=Yi().sheet.rows.at(t.rowIdx),n=r&&[r.product.name,r.product.sku,r.way][t.idx];return a("div",{...yg(t,t.idx>0&&"quiet"),title:n??void 0,children:r&&t.idx===0?a("a",{href:J("edit",{kind:"product",id:r.product.id}),tabIndex:e,draggable:!1,children:n}):r?n:t.idx===0&&"\u2026"})}function rv({column:e,...t}){let{sheet:{rows:r,editing:n,catalog:o},problems:s}=Yi(),i=r.at(t.rowIdx),[u,c]=[i&&Ln(i,e),i&&Bi(i,e)],[l,d]=c?[n.edits[c],s.get(c)]:[],p=o.formatIn(e.currency),m=l?lr(l,o):u?.amountInCents,f=e.listId&&!l&&u?.editable&&i?.listPercentage,y=u?.amountInCents==null?"empty":p.money(u.amountInCents);return a("div",{...yg(t,"amount",!u?.editable&&"locked",l&&"edited",d&&"wrong",f&&"quiet"),title:d??(l&&`Saved: ${y}`),children:[m!=null?p.money(m):f?`${p.number(f)}%`:l?.text,l&&a("span",{class:"unseen",children:[" (",d??"not saved",")"]})]})}function nv({rowIdx:e,column:t}){let{rows:r,editing:n,catalog:o}=Yi().sheet,s=ie(null),i=ie(r.at(e)).current,u=ie(!1);ce(()=>{s.current.value=Ea(i,t,n.edits,o),s.current.focus(),s.current.select()},[]);let c=()=>{n.change(l=>Ra(l,[{row:i,column:t,text:s.current.value}],o),u.current),u.current=!0};return a("input",{ref:s,class:"amount",inputMode:"decimal",autoComplete:"off","aria-label":`${t.title} of ${i.product.name}`,onInput:c,onKeyDown:({key:l})=>l==="Escape"&&u.current&&n.undo()})}var Zi=e=>e._which==="ALL",hg=e=>a($e,{label:"Raise or lower\u2026",children:t=>a(ov,{...e,onClose:t})});function ov({sheet:e,block:t,onClose:r}){let{catalog:n}=e,[o]=Q(Xt()),s=t&&t.right>=vr?e.columns[Math.max(0,t.left-vr)]:void 0,i={_which:we("Change",{...s&&{SELECTED:"the selected cells"},ALL:"every price, at once"}),percentage:hr(Ct("By")),...Eo({currency:({root:l})=>Zi(l)?null:s?.currency}),productGroupIds:Rr("Only these groups","group",{when:Zi,hint:`With none, the whole catalog. This is saved ${n.draft?"in the draft":"live"} at once. Deposits, price lists and rules stay, and prices for each piece or unit and a group's own rate table are not rounded.`}),options:st("Their options too",{when:Zi})},u=async({percentage:l,rounding:d,productGroupIds:p,options:m},f)=>{let y={percentage:l,rounding:d,options:m,productGroupIds:p.length>0?p:null},S=await Os({draft:f.scope.draft},f.signal);if(S.draft?S.draft.version!==o.draftVersion:S.catalogRevision!==o.revision)throw new Error("The prices have changed since you opened this, perhaps by your last try. Cancel, and look at them first.");let x=Jr(f,{unchangedSince:S.draft?void 0:o.revision}),{productCount:C,revision:_}=(await k(am,{input:y},x)).adjustPrices;Ut({text:`Changed the prices of ${Oe(C,"product")}.`,revision:_})},c=async({percentage:l,rounding:d},p)=>{let m=(await Ma(e,t)).filter(S=>S.editable&&lr(S,n)!=null);if(m.length===0)throw new Error("The selection has no amount that can be changed.");let f=m.map(S=>lr(S,n)),{adjustedAmounts:y}=await k(om,{amounts:f,percentage:l,rounding:d},p);ka(e,m.map((S,x)=>({...S,text:n.formatIn(S.column.currency).typedMoney(y[x])})))};return a(un,{title:"Raise or lower prices",button:"Change the prices",spec:i,act:(l,d)=>(Zi(l)?u:c)(l,d),onClose:r})}function gg({sheet:e,block:t}){if(!t)return null;let r=async({priceRulesetId:n},o)=>{let s=new Set((await ql(e,t)).map(({product:i})=>i.productGroup.id));await kr({productGroups:[...s].map(i=>({id:i,input:{priceRulesetId:n}}))},`Set the rules of ${Oe(s.size,"group")}.`,o)};return a($e,{label:"Set rules\u2026",children:n=>a(un,{title:`Rules for ${Oe(t.bottom-t.top+1,"selected product")}`,button:"Save",spec:{priceRulesetId:ht("Rules","ruleset",{none:"No rules"})},act:r,onClose:n,children:a("p",{children:"They also hold for the other products of the same groups."})})})}var av={sort:we("A column for",{RATE:"a length of time",EXTRA:"each further",RUN:"a run size"}),count:gt("How many",{when:e=>e.sort!=="EXTRA"}),period:we("Unit",Ia,{when:e=>e.sort!=="RUN"})};function bg({onAdd:e}){let t=({sort:r,count:n,period:o},s)=>{let i=o?.toLowerCase().slice(0,-1);return e(r==="RUN"?`run of ${n}`:r==="EXTRA"?`extra ${i}`:Oe(n,i),s)};return a($e,{label:"Add a column\u2026",children:r=>a(un,{title:"Add a column",button:"Add it",spec:av,act:t,onClose:r,children:a("p",{children:"A length is for products with a rate card or a rate table, and a run size for those priced by run size. A season with its own prices has a column once a product without a rate card has that rule."})})})}var Vn=100,sv=40,Sg=(e,t)=>Array.from({length:Math.floor(t/Vn)-Math.floor(e/Vn)+1},(r,n)=>Math.floor(e/Vn)+n);function Ig(e,[t,r]){let n=Xt(),[o,s]=Q(0),[i,u]=Q({}),c=JSON.stringify([e,n.scope,n.revision,n.draftVersion,o]),l=nt(()=>({pages:new Map,fresh:new Set,stop:new AbortController}),[c]);rt(()=>()=>l.stop.abort(),[l]);let d=nt(()=>new Map,[JSON.stringify(e)]),p=S=>{if(!l.pages.has(S)){let x={...e,page:{number:S+1,size:Vn}},C=k(xs,x,ys(n,l.stop.signal)).then(({priceGrid:_})=>(l.stop.signal.throwIfAborted(),d.set(S,_.rows),l.fresh.add(S),u({}),_.rows));C.catch(_=>{l.pages.delete(S),l.stop.signal.aborted||u({failure:at.of(_)})}),l.pages.set(S,C)}return l.pages.get(S)},m=Sg(t,r),f=ie();rt(()=>{let S=setTimeout(()=>m.forEach(p),f.current===l?sv:0);return f.current=l,()=>clearTimeout(S)},[l,m.join()]);let y=!i.failure&&m.some(S=>!l.fresh.has(S));return{...i,pending:y,slow:oa(y,o),retry:()=>(u({}),s(o+1)),at:S=>d.get(Math.floor(S/Vn))?.[S%Vn],async between(S,x){let C=[];for(let _ of Sg(S,x))C.push(...await p(_));return C.slice(S%Vn,S%Vn+x-S+1)}}}var iv=200;async function uv(e,t,r){let{priceGrid:n,record:o}=await k(nm,{search:e,list:t??""},r);return{...n,search:e,list:o}}function Cg({params:e}){let t=e.q?.trim()??"",r=fe("grid",[t,e.list],u=>uv(t,e.list,u)),n=Bh(),o=Gh(n),s=ie(null),i=a("a",{class:"button",href:J("edit",{kind:"product"}),children:"New product"});return a("main",{class:"page full",children:[a(We,{title:"Price grid",aside:i}),a("div",{class:"toolbar",children:[a(Fs,{label:"Search by name or SKU",params:e}),a($e,{label:`Price list: ${r.data?.list?.name??"none"}`,children:u=>a(tn,{title:"Show a price list's prices too",kind:"list",none:"None",onPick:c=>De({list:c??void 0}),onClose:u})})]}),a(ye,{answer:r,keepsStale:!0,children:u=>u.totalCount>0?a(cv,{shape:u,params:e,editing:n,saving:o,onLeave:()=>s.current?.focus()},u.search):u.search?a(Fe,{title:`Nothing matches \u201C${u.search}\u201D`,children:"Try fewer words, or a part of the name or the SKU."}):a(Fe,{title:"No products yet",children:[a("a",{href:J("upload"),children:"Upload a sheet"})," of them, or start with \u201CNew product\u201D."]})}),a(Wh,{editing:n,saving:o,button:s})]})}function cv(e){let{shape:{search:t,list:r,totalCount:n,...o},params:s,editing:i,saving:u,onLeave:c}=e,l=Y(),[d,p]=Q(()=>Object.values(i.edits).map(({column:N})=>N.name)),m=[...new Set([...o.columns,...d])],[f,y]=Q([0,0]),S=Ig({search:t,columns:m,list:r?.id},f),x={catalog:l,columns:Lh(m,r),total:n,rows:S,editing:i},[{block:C,active:_},I]=Q({active:0}),[w,A]=Q(),b=N=>{N().then(()=>A(void 0),O=>A(at.of(O)))},h=async(N,O)=>{await k(xs,{search:t,columns:[...m,N],page:{size:1}},O),p([...d,N])},v=S.at(_)?.product,[E,R]=Q();rt(()=>{if(!v||v.id===E)return;let N=setTimeout(()=>(E&&De(Vl(s)),R(v.id)),iv);return()=>clearTimeout(N)},[v?.id]);let[V]=u.problems.values(),j=r?sn(r):void 0;return a("div",{class:"grid-screen",children:[a("div",{class:"stack",children:[a("div",{class:"actions",children:[a(hg,{sheet:x,block:C}),a(bg,{onAdd:h}),C&&a("button",{class:"button",onClick:()=>b(()=>Gi(x,C)),children:"Fill down"}),a(gg,{sheet:x,block:C}),C&&a(xa,{group:v?.productGroup}),a("span",{class:"note",children:[l.format.number(n)," ",n===1?"product":"products"]})]}),w&&a(ho,{failure:w}),a(ye,{answer:{...S,data:null},keepsStale:!0,children:()=>a(fg,{sheet:x,block:C,run:b,onLeave:c,problems:u.problems,onSelect:(N,O)=>I({block:N,active:O}),onSight:(N,O)=>y([N,O])})})]}),a(Ui,{tried:E?{changes:u.sound,sample:{item:E,buyer:j}}:void 0,obstacle:V,params:s})]})}function Xi({recordIds:e,item:t}){let[r,n]=Q(1),o={number:r,size:e?5:Mt},s=fe("revisions",[e,o],i=>k(sm,{recordIds:e,page:o},ct(i)));return a(ye,{answer:s,children:({revisions:{nodes:i,totalCount:u}})=>a(L,{children:[u===0&&a("p",{class:"note",children:"Nothing has gone live yet. Each change that does is listed here, and can be undone."}),a("ul",{class:"revisions",children:i.map(c=>a(lv,{revision:c,recordIds:e,item:t},c.number))}),a(jt,{page:r,size:o.size,total:u,onPage:n})]})})}var wg=(e,t)=>J("price",{item:e,asOf:String(t),draft:void 0});function lv({revision:e,recordIds:t,item:r}){let{number:n,createdAt:o,author:s,first:i}=e,u=i.totalCount>1&&i.totalCount===i.nodes.length?i.nodes.map(({name:y})=>y):[],c=Lt(e.summary)+(u.length>0?`: ${[...new Set(u)].join(", ")}`:""),{admin:l,format:d}=Y(),p=Xt().scope.draft!==void 0,[m,f]=Q(!1);return a("li",{class:"stack",children:[a("div",{class:"actions",children:[a("div",{class:"grows",children:[c,a("small",{class:"below",children:["No. ",n," \xB7 ",d.fullDateTime(o)," \xB7 ",s?`by ${s}`:"without a key"]})]}),r&&a("a",{href:wg(r,n),children:"The price then"}),a("button",{class:"button","aria-expanded":m,onClick:()=>f(!m),children:"Details"}),l&&!p&&a($e,{label:"Undo\u2026",children:y=>a(Qt,{title:`Undo change no. ${n}?`,button:"Undo it",act:S=>gc(n,S),onClose:y,children:[a("p",{children:c}),a("p",{children:"All of that goes back to what it was, in the live prices. What it added is archived."})]})})]}),m&&a(pv,{number:n,recordIds:t})]})}function pv({number:e,recordIds:t}){let[r,n]=Q(1),o={number:e,recordIds:t,page:{number:r,size:Mt}},s=fe("revision",o,i=>k(im,o,ct(i)));return a(ye,{answer:s,children:({revision:i})=>a(L,{children:[a("ul",{class:"stack",children:i?.changes.nodes.map(u=>a(Ta,{change:u,children:["product","bundle"].includes(u.kind)&&u.action==="UPDATE"&&a("a",{href:wg(u.recordId,e-1),children:"The price before"})},u.recordId))}),a(jt,{page:r,total:i?.changes.totalCount??0,onPage:n})]})})}function xg(){return a("main",{class:"page",children:[a(We,{title:"History",children:"Every change to the live prices: who made it, when, and what it was."}),a("div",{class:"card",children:a(Xi,{})})]})}async function dv(e,t){let{bySku:r,byWords:n,bundles:o}=await k($m,{text:e},t),i=[{title:"Products",items:[...new Map([...r.nodes,...n.nodes].map(u=>[u.id,u])).values()].map(({id:u,name:c,sku:l,productGroup:d})=>{let p=[l,d.name!==c&&d.name];return{id:u,name:c,detail:p.filter(Boolean).join(" \xB7 ")}})},{title:"Bundles",items:o.nodes.map(u=>({...u,detail:""}))}];return{text:e,sections:i.filter(({items:u})=>u.length>0),more:[n,o].some(u=>u.totalCount>u.nodes.length)}}function vg({route:e}){let t=e.params.q??"",[r,n]=Q(!1),o=fe("search",t.trim(),p=>dv(t.trim(),p)),s=ie(null),i=()=>[...s.current.querySelectorAll("input, li a")];ce(()=>{let p=m=>{m.key!=="/"||m.target.matches("input, textarea, select")||(m.preventDefault(),i()[0]?.focus())};return addEventListener("keydown",p),()=>removeEventListener("keydown",p)},[]),ce(()=>{!r||o.pending||(n(!1),i()[1]?.click())},[r,o.pending]);let u=p=>{let m={ArrowDown:1,ArrowUp:-1}[p.key];m&&(p.preventDefault(),i()[i().indexOf(p.target)+m]?.focus())},{item:c,from:l,till:d}=e.params;return a("aside",{class:"search",ref:s,"aria-label":"Catalog",onKeyDown:u,children:[a("div",{class:"search-box",role:"search",children:[a("input",{type:"search","aria-label":"Search products and bundles",placeholder:"Search by name or SKU",maxLength:200,value:t,onInput:p=>De({q:p.currentTarget.value||void 0}),onKeyDown:p=>n(p.key==="Enter")}),!t&&a("kbd",{"aria-hidden":"true",children:"/"})]}),a(ye,{answer:o,children:({text:p,sections:m,more:f})=>a(L,{children:[m.map(({title:y,items:S})=>a("section",{children:[a("h2",{children:y}),a("ul",{children:S.map(({id:x,name:C,detail:_})=>a("li",{children:a("a",{href:J(e.view,{item:x,from:l,till:d,q:e.params.q}),"aria-current":x===c||void 0,children:[C," ",a("small",{children:_})]})},x))})]},y)),f&&a("p",{class:"note",children:"There are more. Type to narrow the list."}),m.length===0&&a(mv,{text:p})]})})]})}function mv({text:e}){return e?a(Fe,{title:`Nothing matches \u201C${e}\u201D`,children:"Try fewer words, or a part of the name or the SKU."}):a(Fe,{title:"The catalog is empty",children:"Its owner can add products here, with an admin key."})}function Ji(e){let t=[],r;for(let n=e.length-1;n>=0;n--){let o=e[n];if((!r||o.y<r.y)&&(r=o),o.y===r.y)continue;t[0]?.after!==o.x&&t.unshift({after:0,first:o,last:o,dearest:o,cheaper:r});let s=t[0];s.after=e[n-1]?.x??0,s.first=o,o.y>s.dearest.y&&(s.dearest=o)}return t}function Pg(e,t){let r=[];for(let n of t){let o=e.findLast(({x:i})=>i<n)?.x??0,s=r.at(-1);s?.after===o?s.last=n:r.push({after:o,first:n,last:n})}return r}var Uo=e=>[...new Set(e)].sort((t,r)=>t-r);function _g(e){let t=1;for(let r=0;e>5*t;r++)t=r%3===1?t/2*5:t*2;return Array.from({length:Math.max(1,Math.ceil(e/t))+1},(r,n)=>n*t)}async function Dg(e,t,r,n,o){let{rows:s,lists:i}=await Yr(e,t.map(p=>({from:r,length:p})),n,o),u=[...new Map(s.flatMap(p=>p.length===null?[]:[[p.length,p]]))].sort(([p],[m])=>p-m),c=u.flatMap(([p,{priceInCents:m}])=>m===null?[]:[{x:p,y:m}]),l=u.flatMap(([p,{priceInCents:m}])=>m===null?p:[]),d=new Map(u.map(([p,m])=>[p,m.till?{till:fv(m.from,m.till)}:{length:String(p)}]));return{points:c,gaps:Pg(c,l),longest:u.at(-1)?.[0]??t.at(-1),periods:d,lists:i}}var fv=(e,t)=>e.slice(19)===t.slice(19)?Ht(Ke(t)):t;var Tg=3660*86400,yv=14*86400,hv=336*4,eu=6*3600,Ag=new Map([[eu,"6 hours"],[2*86400,"2 days"],[14*86400,"2 weeks"],[42*86400,"6 weeks"],[120*86400,"4 months"],[366*86400,"1 year"]]),Xl=(e,t)=>Array.from({length:Math.floor(t/e)},(r,n)=>(n+1)*e),Eg=(e,t)=>t===0?e:Eg(t,e%t);function Jl({tiles:e,chargeStep:t}){return[t??3600,...e.map(({length:r})=>r)].reduce(Eg,3600)}function ep(e){return[...Ag.keys()].filter(t=>t!==eu||Jl(e)<3600)}function Rg(e,t){let r=1.1*Math.max(...t);return ep(e).find(n=>n>=r)??Math.min(Math.ceil(r/86400)*86400,Tg)}var Mg=e=>Ag.get(e)??Kt(e),tp=e=>e%86400===0?`${e/86400}`:`${e/3600}h`;function kg(e=""){if(e===tp(eu))return eu;let[t]=tr(e);return t&&Math.min(t*86400,Tg)}function rp(e,t){if(t>yv)return 86400*Math.ceil(t/(366*86400));let r=Jl(e);return t/r<=hv?r:3600}function Og(e,t,r){let n=Jl(e),o=e.tiles.flatMap(({length:i})=>[i,i+n]),s=[...Xl(rp(e,t),t),t,...o,...r];return Uo(s).filter(i=>i<=t)}var tu=300,pn={top:26,right:18,bottom:28},np=6.8;function Va({title:e,points:t,shape:r,ticks:n,marks:o=[],flagged:s=[],gaps:i=[],start:u,linkTo:c,xText:l,yText:d,yTickText:p}){let[m,f]=$i(),[y,S]=Q(),x=_g(Math.max(...t.map(({y:$})=>$))),C=14+np*Math.max(...x.map($=>p($).length)),[_,I]=[f-pn.right,tu-pn.bottom],[w,A]=[t[0].x,t.at(-1).x],b=Math.max(A,i.at(-1)?.last??0),h=$=>r==="steps"?$/b:A===w?.5:.04+.92*Math.log($/w)/Math.log(A/w),v=$=>C+h($)*(_-C),E=$=>I-$/x.at(-1)*(I-pn.top),R=$=>t.reduce((z,ae)=>$(ae)<$(z)?ae:z),V=R(({x:$})=>Math.abs($-(y??u))),j=$=>{let z=$.clientX-$.currentTarget.getBoundingClientRect().left;return R(({x:ae})=>Math.abs(v(ae)-z)).x},N=$=>c&&(location.hash=c($)),O=$=>{if($.key==="Enter")return void N(V.x);let z=t.length,ae={ArrowLeft:-1,ArrowDown:-1,ArrowRight:1,ArrowUp:1,PageDown:-24,PageUp:24,Home:-z,End:z}[$.key];ae&&($.preventDefault(),S(t[Math.min(Math.max(t.indexOf(V)+ae,0),z-1)].x))},F=$=>{let z=0;return $.filter(({x:ae,text:ne})=>{let Re=ne.length*np/2,be=v(ae)-Re>z&&v(ae)+Re<f+np;return be&&(z=v(ae)+Re+8),be})},Z=[0,...i.map(({last:$})=>$)].flatMap(($,z)=>{let ae=t.filter(({x:be})=>be>$&&be<=(i[z]?.after??A));if(ae.length===0)return[];let ne=v(r==="steps"?$:w),Re=ae.map(({x:be,y:Me})=>r==="steps"?`V${E(Me)}H${v(be)}`:`L${v(be)},${E(Me)}`);return[{origin:ne,line:`M${ne},${E(ae[0].y)}${Re.join("")}`}]}),K=r==="dots"?t:t.filter($=>o.some(({x:z})=>z===$.x));return a("div",{children:[a("div",{class:"actions",children:[a("p",{class:"readout",children:[a("strong",{children:d(V.y)})," ",l(V.x)]}),c&&a("a",{href:c(V.x),children:"Explain this price"})]}),a("div",{ref:m,class:"plot",style:{height:tu},role:"slider",tabIndex:0,"aria-label":e,"aria-valuemin":w,"aria-valuemax":A,"aria-valuenow":V.x,"aria-valuetext":`${d(V.y)} ${l(V.x)}`,onPointerMove:$=>S(j($)),onPointerDown:$=>S(j($)),onPointerUp:$=>$.pointerType==="mouse"&&$.button===0&&N(j($)),onKeyDown:O,children:f>C+pn.right&&a("svg",{width:f,height:tu,"aria-hidden":"true",children:[s.map($=>{let[z,ae]=r==="steps"?[$.after,$.last.x]:[$.first.x,$.cheaper.x],ne={width:Math.max(v(ae)-v(z),2),height:I-pn.top};return a("rect",{class:"flagged",x:v(z),y:pn.top,...ne})}),i.map(({after:$,last:z})=>a("rect",{class:"gap",x:v($),y:pn.top,width:Math.max(v(z)-v($),1),height:I-pn.top})),x.map($=>a(L,{children:[a("line",{class:"rule",x1:C,x2:_,y1:E($),y2:E($)}),a("text",{x:C-8,y:E($)+4,"text-anchor":"end",children:p($)})]})),F(n).map(({x:$,text:z})=>a("text",{x:v($),y:tu-8,"text-anchor":"middle",children:z})),o.map(({x:$})=>a("line",{class:"mark",x1:v($),x2:v($),y1:pn.top-6,y2:I})),F(o).map(({x:$,text:z})=>a("text",{class:"mark-name",x:v($),y:12,"text-anchor":"middle",children:z})),Z.map(({origin:$,line:z})=>a(L,{children:[a("path",{class:"area",d:`${z}V${I}H${$}Z`}),a("path",{class:"line",d:z})]})),K.map(({x:$,y:z})=>a("circle",{class:"dot",cx:v($),cy:E(z),r:3.5})),a("line",{class:"cursor",x1:v(V.x),x2:v(V.x),y1:E(V.y),y2:I}),a("circle",{class:"cursor",cx:v(V.x),cy:E(V.y),r:5.5})]})})]})}var op=5;function ru({title:e,points:t,flagged:r,caseAt:n,xText:o}){let{format:s}=ke(),i=({x:c,y:l})=>`${s.money(l)} for ${o(c)}`,u=t.filter(({x:c})=>n.includes(c));return a(L,{children:[u.length>0&&a("section",{class:"callout","aria-label":"The finding's case",children:[a("h3",{children:"The finding's case"}),a("p",{children:[u.map(i).join(", and "),"."]})]}),r.length>0&&a("section",{class:"callout warning","aria-label":e,children:[a("h3",{children:e}),r.slice(0,op).map(({dearest:c,cheaper:l})=>a("p",{children:[i(c),", but only ",i(l),"."]})),r.length>op&&a("p",{children:["The plot shades ",r.length-op," more."]})]})]})}var gv=[3600,6*3600,86400,7*86400,30*86400];function Fg(e){let{order:t}=e,r=Tt("length",t,(n,o)=>Yr(t,[Vo(t)],n,o));return a(ye,{answer:r,children:({rows:n})=>a(bv,{...e,chosen:n[0]?.length??86400})})}function bv({item:e,order:t,params:r,chosen:n}){let{format:o}=ke(),s=tr(r.case),i=e.tiles.map(f=>f.length),u=Rg(e,s.length>0?s:[n,...i]),c=kg(r.span)??u,l=r.rules?t.from:void 0,d=Og(e,c,[...s,n]),p=Tt("by length",[t,d,l],(f,y)=>Dg(t,d,l,f,y)),m=a("div",{class:"segments",role:"group","aria-label":"Longest rental shown",children:Uo([...ep(e),u]).map(f=>a("button",{"aria-pressed":f===c,onClick:()=>De({span:tp(f)}),children:Mg(f)}))});return a(se,{title:"Price by rental length",aside:m,children:[a(Ur,{on:l!==void 0,onChange:f=>De({rules:f?"1":void 0}),children:["Apply the rules, for a pickup on ",o.fullDateTime(t.from)]}),a(ye,{answer:p,children:f=>a(L,{children:[a(xr,{names:f.lists}),f.points.length>0&&a(Sv,{item:e,prices:f,params:r,caseAt:s,start:s[0]??n}),a(Iv,{prices:f,params:r}),a(Cv,{item:e,prices:f})]})}),a("p",{class:"note",children:["The total of the order above, at steps of ",Kt(rp(e,c)),e.tiles.length>0&&` and at each ${e.tileNoun}`,"."]})]})}var Lg=({periods:e},t,r)=>J("price",{...t,case:void 0,...e.get(r)});function Sv(e){let{item:t,prices:r,params:n,caseAt:o,start:s}=e,{points:i,gaps:u,longest:c}=r,{format:l}=ke(),d=Ji(i),p=gv.find(y=>c/y<=18)??365*86400,m=Xl(p,c).map(y=>({x:y,text:p<86400?`${y/3600} h`:`${y/86400} d`})),f=t.tiles.filter(({length:y})=>y<=c).map(({name:y,length:S})=>({x:S,text:y}));return a(L,{children:[a(Va,{title:"Price against rental length",shape:"steps",points:i,gaps:u,ticks:m,marks:f,flagged:d,start:s,xText:y=>`for ${Kt(y)}`,linkTo:y=>Lg(r,n,y),yText:l.money,yTickText:l.shortMoney}),a(ru,{title:"Longer is cheaper",points:i,flagged:d,caseAt:o,xText:Kt})]})}function Iv({prices:e,params:t}){let{gaps:r}=e;return r.length===0?null:a("section",{class:"callout no-price","aria-label":"Lengths with no price",children:[a("h3",{children:"Lengths with no price"}),a("ul",{children:r.map(({first:n,last:o})=>a("li",{children:a("a",{href:Lg(e,t,o),children:[Kt(n),o>n&&` to ${Kt(o)}`]})}))}),a("p",{class:"note",children:"Choose one to see why."})]})}function Cv({item:e,prices:{points:t,gaps:r}}){let{format:n}=ke(),o=e.tiles.flatMap(({name:i,length:u})=>{let c=t.find(({x:d})=>d===u),l=r.some(({first:d,last:p})=>d<=u&&u<=p);return c||l?[{name:i,length:u,price:c?n.money(c.y):"No price"}]:[]});if(o.length===0)return null;let s=At(e.tileNoun);return a("table",{class:"grid","aria-label":`${s}s`,children:[a("thead",{children:a("tr",{children:[a("th",{children:s}),a("th",{children:"Covers up to"}),a("th",{class:"amount",children:"Price at that length"})]})}),a("tbody",{children:o.map(({name:i,length:u,price:c})=>a("tr",{children:[a("th",{scope:"row",children:i}),a("td",{children:Kt(u)}),a("td",{class:"amount",children:c})]}))})]})}var wv=500,Vg={factor:10,least:1e3},xv=[1,2,3,4,5,6,7,8].flatMap(e=>[1,2,5].map(t=>t*10**e));function ap({quantity:e,endQuantity:t}){let r=t??Math.min(Math.max(Vg.factor*e,Vg.least),Fn);return[r,...xv.filter(n=>n>e&&n<r)]}function vv({measurePrices:e},t=[]){return e.flatMap(({tierScope:r,tiers:n},o)=>n.flatMap(({upTo:s})=>{let i=Math.floor(Number(s)/Number(t[o]?.units)+.001);return r==="LINE"&&i>=1&&i<Fn?[i,i+1]:[]}))}async function Ng(e,t,r,n,o,s){let i={...t,context:o,quantity:e.firstQuantity,optionIds:n?[]:t.optionIds},{runSizes:u,price:c,reason:l}=(await k(fo,i,s)).configurator,d=u.flatMap(({quantity:w,priceInCents:A})=>A===null?[]:[{x:w,y:A}]),p=e.kind==="run"?u.flatMap(ap):[1,...ap({quantity:1,endQuantity:null})];e.pricedBetweenRuns&&p.push(...ap({quantity:e.firstQuantity,endQuantity:u.at(-1)?.quantity??null}));let m=new Set(u.map(({quantity:w})=>w)),f=[...r,...vv(e,c?.measureCharges),...p].filter(w=>!m.has(w)),y=Uo([...f,...m].slice(0,wv)),{quantity:S,...x}=t,_=(await Us(Ps,{...x,context:o},"quantity",y,s)).flatMap(w=>w??[]),I=_.filter(({quantity:w})=>!m.has(w)).map(w=>({x:w.quantity,y:n?w.basePriceInCents:w.priceInCents}));return{points:[...d,...I].sort((w,A)=>w.x-A.x),unavailable:u.filter(w=>w.reason!==null),reason:l,lists:Lo(_)}}function $g({item:e,order:t,params:r}){let{format:n}=ke(),o=tr(r.case),s=r.bare!==void 0,i=Tt("by quantity",[t,o,s],(l,d)=>Ng(e,t,[t.quantity,...o],s,l,d)),u=s&&e.optionGroups.some(({minChoices:l})=>l>0)?void 0:l=>J("price",{...r,quantity:String(l),...s&&{options:void 0}}),c=e.optionGroups.length>0&&a(Ur,{on:!s,onChange:l=>De({bare:l?void 0:"1"}),children:"Include the chosen options"});return a(se,{title:"Price by quantity",aside:c,children:a(ye,{answer:i,children:({points:l,unavailable:d,reason:p,lists:m})=>a(L,{children:[a(xr,{names:m}),l.length===0?a(Fe,{title:"No quantity has a price",children:p?ft(p):"Choose other options."}):a(Pv,{points:l,caseAt:o,start:o[0]??t.quantity,linkTo:u}),d.map(({quantity:f,reason:y})=>a("p",{class:"note",children:[n.number(f)," is not available: ",y]}))]})})})}function Pv(e){let{points:t,caseAt:r,start:n,linkTo:o}=e,{format:s}=ke(),i=Ji(t),u=d=>`${s.number(d)} ${d===1?"piece":"pieces"}`,c=t.filter(({x:d},p)=>d<10||t[p+1]?.x!==d+1),l={shape:"dots",start:n,linkTo:o,ticks:c.map(({x:d})=>({x:d,text:s.number(d)}))};return a(L,{children:[a("div",{class:"plots",children:[a(Va,{...l,title:"Total against quantity",points:t,flagged:i,xText:d=>`in all for ${u(d)}`,yText:s.money,yTickText:s.shortMoney}),a(Va,{...l,title:"Price per piece against quantity",points:t.map(({x:d,y:p})=>({x:d,y:Number(pa(p,d))})),xText:d=>`a piece for ${u(d)}`,yText:s.fineMoney,yTickText:s.fineMoney})]}),a(ru,{title:"More is cheaper",points:t,flagged:i,caseAt:r,xText:u}),a("table",{class:"grid","aria-label":"Run sizes",children:[a("thead",{children:a("tr",{children:[a("th",{children:"Quantity"}),a("th",{class:"amount",children:"Per piece"}),a("th",{class:"amount",children:"Total"})]})}),a("tbody",{children:t.map(({x:d,y:p})=>a("tr",{children:[a("th",{scope:"row",children:o?a("a",{href:o(d),children:s.number(d)}):s.number(d)}),a("td",{class:"amount",children:s.fineMoney(pa(p,d))}),a("td",{class:"amount",children:s.money(p)})]}))})]})]})}var Qg=6,_v={ArrowLeft:-1,ArrowRight:1,ArrowUp:-7,ArrowDown:7},Na=(e,t)=>Date.UTC(e,t)/1e3;function Ug({order:e,params:t}){let{format:r}=ke(),n=Ke(e.from),o=Ke(e.till)-n,s=(sa(n+o)-sa(n))/86400,[i]=tr(t.year).filter(y=>y>=1e3&&y<3e3),u=i??Number(e.from.slice(0,4)),c=Na(u,0)+n-sa(n),l=(Na(u,12)-Na(u,0))/86400,d=y=>({from:Ht(y),till:Ht(y+o)}),p=Tt("calendar",[e,u],async(y,S)=>{let x=Array.from({length:l},(w,A)=>c+A*86400),{rows:C,lists:_}=await Yr(e,x.map(d),y,S),I=C.map((w,A)=>({pickup:x[A],cents:w.priceInCents??void 0,regular:w.regularPriceInCents}));return{year:u,days:I,lists:_}}),m=y=>J("price",{...t,year:void 0,...d(y)});return a(se,{title:"Price by pickup day",aside:a("div",{class:"stepper",children:[a("button",{class:"button","aria-label":"Previous year",onClick:()=>De({year:String(u-1)}),children:"\u2039"}),a("strong",{children:u}),a("button",{class:"button","aria-label":"Next year",onClick:()=>De({year:String(u+1)}),children:"\u203A"})]}),children:[a("p",{class:"note",children:["The total of the order above, picked up at ",r.clock(n)," and returned at"," ",r.clock(n+o)," ",s===0?"that day":`${Oe(s,"day")} later`,". Choose a day to see why."]}),a(ye,{answer:p,children:({lists:y,...S})=>a(L,{children:[a(xr,{names:y}),a(Tv,{...S,chosen:n,linkTo:m},S.year)]})})]})}function Dv(e){let t=e.flatMap(({cents:o})=>o??[]),r=[...new Set(t)].sort((o,s)=>o-s),n=Math.min(Qg,r.length);return Array.from({length:n},(o,s)=>{let i=r[Math.floor(s*r.length/n)],u=r[Math.floor((s+1)*r.length/n)-1],c=n===1?0:Math.round(s*(Qg-1)/(n-1));return{low:i,high:u,shade:c,days:t.filter(l=>l>=i&&l<=u).length}})}function Tv(e){let{year:t,days:r,chosen:n,linkTo:o}=e,{format:s}=ke(),[i,u]=Q(n),c=r.find(({pickup:C})=>C===i)??r[0],l=Dv(r),d=r.filter(({cents:C})=>C===void 0).length,p=({cents:C})=>C===void 0?"No price":s.money(C),m=({cents:C})=>C===void 0?"unpriced":`heat-${l.find(({high:_})=>C<=_).shade}`,f=C=>{let _=_v[C.key];if(!_)return;C.preventDefault();let I=[...C.currentTarget.querySelectorAll("a")];I[I.indexOf(C.target)+_]?.focus()},y=(C,_)=>{let I=`${s.date(C.pickup)}: ${p(C)}`;return a("a",{href:o(C.pickup),class:m(C),style:_===0?{gridColumnStart:ia(C.pickup)+1}:void 0,title:I,"aria-label":I,"aria-current":C.pickup===n?"date":void 0,tabIndex:C===c?0:-1,onFocus:()=>u(C.pickup),onPointerEnter:()=>u(C.pickup),children:_+1})},S=r[0].pickup-ia(r[0].pickup)*86400,x=Array.from({length:7},(C,_)=>s.weekdayLetter(S+_*86400));return a(L,{children:[a("p",{class:"readout pinned",children:[a("strong",{children:p(c)})," ",s.date(c.pickup)," ",a(vi,{regular:c.regular,price:c.cents})]}),a("ul",{class:"legend","aria-label":"Prices",children:[l.map(({low:C,high:_,shade:I,days:w})=>a("li",{title:Oe(w,"day"),children:[a("i",{class:`heat-${I}`})," ",s.money(C),_>C&&` \u2013 ${s.money(_)}`]})),d>0&&a("li",{title:Oe(d,"day"),children:[a("i",{class:"unpriced"})," No price"]})]}),a("div",{class:"year",onKeyDown:f,children:Array.from({length:12},(C,_)=>{let[I,w]=[Na(t,_),Na(t,_+1)];return a("div",{children:[a("h3",{children:s.month(I)}),a("div",{class:"month",children:[x.map(A=>a("span",{"aria-hidden":"true",children:A})),r.filter(({pickup:A})=>A>=I&&A<w).map(y)]})]})})})]})}function qg({item:e,params:t}){let r=Ai(e,t,Y().timeZone),n=Ri(e,{...r,optionIds:t.options?.split(",")??[]}),o=Tt("case",n,async(u,c)=>typeof n=="string"||e.optionGroups.length===0?[]:(await k(fo,{...n,context:u},c)).configurator.suggestedOptionIds),{data:s,pending:i}=o;return ce(()=>{i||De({...Ei(r),options:s?.join()||t.options,fill:void 0})},[i]),a(ye,{answer:o,children:()=>null})}function Bg({id:e,route:t}){let{format:r}=Y(),n=fe("item",e,u=>Di(e,r,u)),{from:o,till:s,q:i}=t.params;return a(L,{children:[a("a",{class:"back",href:J(t.view,{from:o,till:s,q:i}),children:"\u2190 All products and bundles"}),a(ye,{answer:n,children:u=>u&&t.params.fill?a(qg,{item:u,params:t.params}):u?a(Ev,{item:u,route:t}):a(Fe,{title:"This item is not in the catalog",children:"The link may be incomplete, or the item hidden from your key. Search for it by name."})})]})}function Av(e){let t=[["price","Price"]];return(e.kind==="run"||e.chargedBy)&&t.push(["quantity","By quantity"]),e.dated&&t.push(["plot","By length"],["calendar","Calendar"]),t}function Ev({item:e,route:t}){let{admin:r,pastAt:n}=Y(),o=Av(e),s=t.view==="plot"&&!e.dated?"quantity":t.view,i=o.some(([S])=>S===s)?s:"price",u=i==="plot"||i==="calendar"?{...t.params,length:void 0}:t.params,c=Mi(e,u),{fields:l,order:d,obstacle:p}=c,m={...u,...Ei(l),case:void 0};ce(()=>{let S=u.from===void 0||u.till===void 0;e.dated&&S&&De({from:l.from,till:l.till})},[t.params]);let f=()=>p||!d?a(sr,{children:p}):i==="quantity"?a($g,{item:e,order:d,params:u}):i==="price"||Rl(e,d)?a(Fh,{item:e,order:d}):i==="calendar"?a(Ug,{order:d,params:u}):a(Fg,{item:e,order:d,params:u}),y=r&&!n&&a("a",{class:"button",href:J("edit",{kind:e.kind==="bundle"?"bundle":"product",id:e.id}),children:"Edit"});return a(L,{children:[a(We,{title:e.name,aside:y,children:e.facts.join(" \xB7 ")}),a(Oi,{...c}),a(Fo,{params:u}),a("nav",{class:"tabs","aria-label":"Views",children:o.map(([S,x])=>a("a",{href:J(S,S===i?u:m),"aria-current":S===i?"page":void 0,children:x}))}),f()]})}function Gg(e){let{item:t}=e.params;return a("div",{class:t?"workspace has-item":"workspace",children:[a(vg,{route:e}),a("main",{children:t?a(Bg,{id:t,route:e},t):a(Rv,{})})]})}function Rv(){let{admin:e,staff:t,pastAt:r}=Y(),{data:n,pending:o}=fe("product count",null,i=>k(Lm,{},i)),s=e&&!r&&!o&&n?.products.totalCount===0;return ce(()=>{document.title="Explorer \xB7 Ratebook"},[]),ce(()=>{s&&location.replace(J("start"))},[s]),a("div",{class:"welcome",children:[a("h1",{tabIndex:-1,children:"Every price, explained"}),a(Fe,{title:"Pick a product or a bundle",children:["See what it costs for any dates and why, how the price grows with the length of the rental, and which days of the year cost more.",e&&a(L,{children:[" ","To change prices, open ",a("a",{href:J("grid"),children:"the grid"}),"."]}),t&&a(L,{children:[" ","Or start with the ",a("a",{href:J("findings"),children:"likely pricing mistakes"}),"."]})]})]})}function Wg({lines:e,answer:t}){let{format:r}=ke(),n=t.data?.lines.length===e.length?t.data.lines:[],o=t.pending?[]:t.failure?.problems??[],s=(c,l)=>{let{id:d,name:p,quantity:m,optionIds:f,measures:y,from:S,till:x}=c,C=n[l],_=[S&&x&&`${r.fullDateTime(S)} \u2013 ${r.fullDateTime(x)}`,C?.chargeLabel,...(C?.measures??y??[]).map(w=>ki(r,w)),...(C?.measureCharges??[]).filter(w=>w.priceInCents!==0).map(w=>`${w.name} ${r.money(w.priceInCents)}`),...C?.options.map(w=>w.name)??[],...C?.children.map(w=>`${r.number(w.quantity)} \xD7 ${w.name}`)??[]],I={item:d,quantity:m,options:f.join(),from:S,till:x,...Cn(y)};return a("li",{children:[a("div",{children:[a("a",{href:J("price",I),children:p}),a("small",{children:_.filter(Boolean).join(" \xB7 ")}),C&&a(xr,{names:Lo([C,...C.children])}),o.filter(w=>gs(w)===l).map(w=>a("p",{class:"problem",children:vn(w)}))]}),a("input",{type:"number",min:1,max:Fn,"aria-label":`Quantity of ${p}`,value:m,onInput:w=>cn({lines:e.with(l,{...c,quantity:w.currentTarget.value})})}),a("span",{class:"amount","aria-busy":t.pending,children:C&&r.money(C.priceInCents)}),a("button",{class:"remove","aria-label":`Remove ${p}`,onClick:()=>cn({lines:e.toSpliced(l,1)}),children:"\xD7"})]})},{from:i,till:u}=e.findLast(c=>c.from)??{};return a(se,{title:"Lines",aside:a("a",{href:J("price",{from:i,till:u}),children:"Add another"}),children:a("ul",{class:"lines",children:e.map(s)})})}var Hg={target:"_blank",rel:"noreferrer"};function Kg({id:e}){let{format:t}=Y(),r=fe("saved quote",e,n=>k(gm,{id:e},n));return a(ye,{answer:r,children:({quote:n})=>n?a("section",{class:"card total",role:"status",children:[a("h2",{children:["Quote ",n.number," is saved"]}),a("output",{children:t.moneyIn(n.calculation,n.calculation.totalInCents)}),a("p",{children:["Send the document's link to ",n.customerName??"the customer",". Whoever has it can accept the quote."]}),a("div",{class:"actions",children:a("a",{class:"button",href:n.documentPath,...Hg,children:"Open the document"})})]}):a(Fe,{title:"There is no such quote",children:"The link may be incomplete, or meant for another server."})})}function jg({newest:e}){let{format:t}=Y(),r=fe("saved quotes",e,n=>k(hm,{},n));return a(se,{title:"Latest saved quotes",children:a(ye,{answer:r,children:({quotes:n})=>n.nodes.length===0?a("p",{class:"note",children:"No quote has been saved yet."}):a("table",{class:"grid",children:[a("thead",{children:a("tr",{children:[a("th",{children:"Document"}),a("th",{children:"Customer"}),a("th",{class:"wide-only",children:"Saved"}),a("th",{children:"Status"}),a("th",{class:"amount",children:"Total"})]})}),a("tbody",{children:n.nodes.map(({number:o,documentPath:s,customerName:i,createdAt:u,status:c,calculation:l})=>a("tr",{children:[a("th",{scope:"row",children:a("a",{href:s,...Hg,children:["Quote ",o]})}),a("td",{children:i}),a("td",{class:"wide-only",children:t.date(u)}),a("td",{children:a("span",{class:`badge ${c.toLowerCase()}`,children:At(c.toLowerCase())})}),a("td",{class:"amount",children:t.moneyIn(l,l.totalInCents)})]}))})]})})})}function Yg({draft:e}){let{staff:t}=Y(),r=n=>({value:e[n],onInput:o=>cn({[n]:o.currentTarget.value})});return t?a(se,{title:"Customer and terms",children:[a("div",{class:"terms",children:[a(yt,{label:"Customer",children:a("input",{maxLength:200,...r("customerName")})}),a(yt,{label:"Reference",children:a("input",{maxLength:200,...r("customerReference")})}),a(yt,{label:"Discount (%)",children:a("input",{type:"number",min:0,max:100,step:"any",...r("discountPercentage")})}),a(zg,{code:e.couponCode}),a(yt,{label:"Valid until",children:a("input",{type:"date",max:"2999-12-31",...r("validUntil")})}),a(Ur,{on:e.taxExempt,onChange:n=>cn({taxExempt:n}),children:"Exempt from tax"})]}),a(yt,{label:"Note for the customer",children:a("textarea",{rows:2,maxLength:1e4,...r("note")})})]}):a(se,{title:"Terms",children:a(zg,{code:e.couponCode})})}function zg({code:e}){let[t,r]=Q(),n=o=>{cn({couponCode:o}),r(void 0)};return a(yt,{label:"Coupon code",children:a("input",{maxLength:200,value:t??e,onInput:o=>r(o.currentTarget.value),onChange:o=>n(o.currentTarget.value)})})}function Zg({params:e}){let t=e.saved,{staff:r}=Y(),n=Li();return a("main",{class:"page stack",children:[a(We,{title:"Quote",children:"A saved quote keeps its prices, and has a page where the customer can accept it."}),t&&r&&a(Kg,{id:t},t),n.lines.length>0&&a(Mv,{draft:n,params:e}),n.lines.length===0&&!t&&a(Fe,{title:"Nothing in this quote yet",children:[a("a",{href:J("price"),children:"Price a product or a bundle"}),", then choose \u201CAdd to quote\u201D."]}),r&&a(jg,{newest:t})]})}function Mv({draft:e,params:t}){let r=Ol(e,Y().staff),n=Tt("quote",r,async(s,i)=>(await k(_s,{input:{...r,context:s}},i)).calculateQuote),o=n.failure?.problems.every(s=>gs(s)!==void 0);return a("div",{class:"quote-editor",children:[a("div",{class:"stack",children:[a(Fo,{params:t}),a(Wg,{lines:e.lines,answer:n}),a(Yg,{draft:e})]}),a(se,{title:"Totals",children:[o?a(sr,{children:"Correct or remove the marked lines to see the totals."}):a(ye,{answer:n,children:s=>a(Qi,{calculation:s})}),a(kv,{draft:e,priced:!n.pending&&!n.failure})]})]})}function kv({draft:e,priced:t}){let{staff:r}=Y(),{context:n}=ke(),[o,s]=Q(!1),[i,u]=Q(),c=async()=>{let l=Ph(n),d={...Th(e),context:n};s(!0),u(void 0);try{let{createQuote:p}=await k(bm,{input:d,idempotencyKey:l},{scope:{}});location.hash=J("quote",{saved:p.id}),_h()}catch(p){u({idempotencyKey:l,failure:at.of(p)}),s(!1)}};return r?a(L,{children:[i?.idempotencyKey===e.idempotencyKey&&a(ho,{failure:i.failure}),a("button",{class:"button primary",disabled:!t||o,onClick:c,children:o?"Saving\u2026":"Save quote"})]}):a("p",{class:"note",children:"Saving a quote needs a sales or admin key."})}function Ov(e,t){let r=t.split(".").filter(n=>!/^\d+$/.test(n));return r.slice(1).reduce((n,o)=>zt(n)?n.spec[o]:n,e[r[0]])}function Xg({spec:e,work:t,onChoice:r}){let n=Y(),[{path:o,theirs:s},...i]=t.clashes,u=Ov(e,o),c=structuredClone(t.values);Le(c,o,s);let l=(d,p,m)=>{let f=q(on(e,m,n).input,o),y=q(m,o),S={catalog:n,root:m,row:q(m,o.replace(/\.?[^.]+$/,""))??m};return a("section",{class:"callout no-price stack","aria-label":d,children:[a("h3",{children:d}),a("div",{children:f===void 0&&typeof y=="string"?y:a(Da,{field:u,value:f,place:S})}),a("button",{class:"button",onClick:fr(()=>r({...t,values:m,clashes:i})),children:p})]})};return a(Ar,{title:`Someone else has changed \u201C${u.label}\u201D`,children:[a("p",{children:"It was changed while you were editing it. Choose which to keep, and then save."}),a("div",{class:"sides",children:[l("Theirs","Use theirs",c),l("Yours","Keep mine",t.values)]})]})}function Jg(e,t,r,n,o){let s=[],i=(l,d,p,m)=>{let f=y=>{let{input:S,fields:x}=on({_one:{...l,when:void 0}},{...r,...d,_one:y},o);return[...x.values()].some(({problem:C})=>C)?[y]:S._one};return pt(p,m)||pt(f(p),f(m))},u=(l,d,p,m,f)=>{let y={...m};for(let[S,x]of Er(l)){let[C,_,I,w]=[d[S],p[S],m[S],f+S],A=zt(x)&&x.shape;pt(_,C)||i(x,p,_,I)||(pt(I,C)?y[S]=_:A==="patch"?y[S]=u(x.spec,C,_,I,`${w}.`):A==="parts"&&Lv(C,_,I)?y[S]=c(x.spec,C,_,I,w):A==="rows"&&Fv(C,_,I)?y[S]=_.map((b,h)=>pt(b,C[h])?I[h]:b):(y[S]=_,s.push({path:w,theirs:I})))}return y},c=(l,d,p,m,f)=>{let y=I=>I.filter(w=>Or(d,w)&&Or(p,w)).map(({id:w})=>w),[S,x]=pt(y(d),y(p))?[m,p]:[p,m],C=[...S,...x.filter(I=>!Or(S,I))],_=I=>!Or(d,I)||Or(p,I)&&Or(m,I);return C.filter(_).map((I,w)=>{let[A,b]=[Or(p,I),Or(m,I)];return A&&b?u(l,Or(d,I)??b,A,b,`${f}.${w}.`):I})};return{values:u(e,t,r,n,""),clashes:s}}var Or=(e,t)=>e.find(({id:r})=>r===t.id),Fv=(e,t,r)=>t.length===e.length&&r.length===e.length&&e.every((n,o)=>pt(n,t[o])||pt(n,r[o]));function Lv(e,t,r){return e.every(n=>{let[o,s]=[Or(t,n),Or(r,n)];return!!o==!!s||pt(o??s,n)})}function eb(e,t,r,n){let o=Y(),s=I=>({id:r,base:I,values:I,clashes:[]}),i=(I,w)=>{if(pt(I.base,w))return I;let{values:A,clashes:b}=Jg(t,I.base,I.values,w,o),h=I.clashes.filter(({path:v})=>!b.some(E=>E.path===v));return{id:r,base:w,values:A,clashes:[...h,...b]}},[u]=Q(()=>i(mr(e)??s(n),n)),c=ko(t,u.values),[{base:l,clashes:d},p]=Q(u),m={id:r,base:l,values:c.values,clashes:d},f=!pt(l,c.values),y=ie(m);y.current=m;let S=I=>(pt(I.values,c.form.getValues())||c.form.reset(structuredClone(I.values)),p(y.current=I),I),x=ie(!1),C=ie(),_=f?JSON.stringify(m):void 0;return ce(()=>{_!==C.current&&!x.current&&Cr(e,f?m:void 0),C.current=_},[_]),ce(()=>{S(i(y.current,n))},[JSON.stringify(n)]),$s(e,I=>{C.current=I&&JSON.stringify(I),S(I??s(n))}),{typed:c,work:m,dirty:f,take:S,rebase:(I,w=y.current.base)=>S(i({...y.current,base:w},I)),close(){x.current=!0,Cr(e,void 0)},discard(){Cr(e,void 0),S(s(n))}}}var Vv=e=>e[0]!=="changes"?"":e.slice(e[1]==="settings"?2:4).join(".");function $a({kind:e,id:t,name:r,nameOnceSaved:n,stored:o,blank:s,params:i,onSaved:u,button:c="Save"}){let l=Y(),d=en(),p=d(r),m=Se=>Rn(e.spec,{...Se,id:void 0},l),[f]=Q(()=>s&&(mr(p)?.base??m(s))),{typed:y,work:S,dirty:x,take:C,rebase:_,discard:I,close:w}=eb(p,e.spec,t,o?m(o.record):f),A=({base:Se,values:me},ee)=>{let le=tl(e.spec,Se,on(e.spec,Se,l).input),ue=on(e.spec,me,l).input,Te=Qe=>ai(e.spec,Qe,ue);return{id:t,of:i.of,create:ee||void 0,whole:ue,before:le,against:Te,input:Te(ee?void 0:le)}},b=Se=>oi(e.changes(Se)),h=A(S,!o),v=y.unreadable.size===0&&(x||!o)?b(h):void 0,E=fe("check",v,async Se=>(v&&await k(ws,{},Jr(Se,{changes:v})),{changes:v,sample:e.sample?.(h)})),R=ie();!E.pending&&!E.failure&&y.unreadable.size===0&&(R.current=E.data);let V=Rt(),[j,N]=Q(0),O=ie(null),F=V.failure??(v&&E.failure?.problems.some(({extensions:Se})=>Se?.field)?E.failure:void 0),{placed:Z,leftOver:K}=xi(F,y,Se=>e.locate?.(Se)??Vv(Se));ce(V.clear,[JSON.stringify(S.values)]),ce(()=>{let Se=j>0?O.current?.querySelector(".problem"):void 0;Se?.scrollIntoView({block:"center"}),(Se?.closest(".form-field")?.querySelector("input, select, textarea, button")??Se)?.focus({preventScroll:!0})},[j]);let[$,z]=Q(),ae=async(Se,me)=>{let ee,le=await e.load(t,{...Se,onRevision:async Je=>{ee??=Je}}),ue=le?_(m(le.record)):S;if(ue.clashes.length>0)return;let Te=A(ue,!le),Qe=await e.concern?.(Te,le??void 0,Se);if(Qe&&Qe!==me)return z(Qe);let qe=Se.scope.draft?void 0:ee;le&&pt(ue.base,ue.values)?Ut({text:x?"Saved.":"There is nothing to save."}):await kr(b(Te),"Saved.",Jr(Se,{unchangedSince:qe}));let xe=e.savedId?.(Te)??t,pe=await e.load(xe,Se);ne(xe,pe?_(m(pe.record),ue.values):ue)},ne=(Se,me)=>{!s&&Se===t||(w(),n&&!pt(me.base,me.values)&&Cr(d(n(Se)),{...me,id:Se}),u?.(Se))};ce(()=>{s&&o&&!V.busy&&ne(t,_(m(o.record)))},[!!o,V.busy]);let Re=async Se=>{Se.preventDefault(),y.unreadable.size===0&&await V.run(ae),N(me=>me+1)},[be]=[...y.unreadable.keys(),...Z.keys()],Me=be&&`${y.fields.get(be).label}: ${y.unreadable.get(be)??Z.get(be)}`;return a("div",{class:e.sample?"editor with-sample":"editor",children:[a("form",{ref:O,class:"stack","aria-label":`The ${e.noun}`,noValidate:!0,onSubmit:Re,children:[a("fieldset",{class:"stack",disabled:o?.archived,children:a(Oo,{typed:y,refused:Z,showAll:j>0&&(x||!o),children:a(e.Form,{id:t,stored:o})})}),!o?.archived&&a("div",{class:"save-bar",children:[a(Et,{action:V,failure:K.length>0&&j>0?new at(K):null}),a("div",{class:"actions",children:[a("button",{class:"button primary","aria-disabled":V.busy,children:V.busy?"Saving\u2026":l.draft?`${c} in the draft`:c}),x&&a("button",{type:"button",class:"button",onClick:()=>(N(0),I()),children:"Discard changes"}),a("span",{class:"note",role:"status",children:x&&(j>0&&Me?"Correct the marked fields.":"Not saved yet.")})]})]})]}),e.sample&&!o?.archived&&a(Ui,{tried:R.current,obstacle:Me||K[0]&&vn(K[0]),params:i}),S.clashes.length>0&&a(Xg,{spec:e.spec,work:S,onChoice:C}),$&&a(Qt,{title:"Before you save",button:"Save all the same",act:async()=>{V.run(Se=>ae(Se,$))},onClose:()=>z(void 0),children:a("p",{children:$})}),x&&a(So,{name:r,onDiscard:I})]})}var eo={product:["Products","What you rent out or sell. Add one here, or upload a sheet of them."],group:["Groups","Products that are priced in the same way, such as the sizes of one bike."],bundle:["Bundles","Products that are offered together, each with a discount if you like."],ruleset:["Rules","Weekends, seasons, late returns and closing days, for any number of products."],structure:["Rate structures","Rates as multiples of a base price, which many products can share."],options:["Shared choices","Options that any product may offer, such as a rush charge."],list:["Price lists","Other prices for trade customers, for a sale, from some quantity, or in another currency."],fee:["Fees","Charges on a whole order: delivery, a damage waiver, a minimum order."],promotion:["Promotions","Reductions that need no code, such as 10% off large orders."],coupon:["Coupons","Codes that take something off a quote."],tax:["Tax","The taxes on each kind of goods. Choose the usual one under Settings."]},tb=(e="")=>Object.hasOwn(eo,e);function qo({current:e,children:t}){let r=[...Object.entries(eo).map(([o,[s]])=>[o,s,J("catalog",{kind:o})]),["settings","Settings and currencies",J("edit",{kind:"settings"})],["webhooks","Webhooks",J("webhooks")]],n=ie(null);return ce(()=>n.current.querySelector("[aria-current]")?.scrollIntoView({block:"nearest",inline:"center"}),[e]),a("div",{class:"sections",children:[a("nav",{ref:n,"aria-label":"The catalog",children:r.map(([o,s,i])=>a("a",{href:i,"aria-current":o===e?"page":void 0,children:s}))}),a("main",{class:"stack",children:t})]})}function rb({params:e}){let t=ah(e.kind)?e.kind:"product",r=Y().id,n=t==="settings"?r:e.id;return a(qo,{current:t==="entry"?"list":t,children:n?a($v,{name:t,id:n,params:e},`${t} ${n}`):a(Nv,{name:t,params:e},`${t} ${e.of}`)})}function Nv({name:e,params:t}){let r=br[e],n=`${e}.new.${t.of??""}.`,o=en(),[s]=Q(()=>t.new??hf(o(n))??nn());ce(()=>De({new:s}),[t.new]);let i=fe("blank",[e,t.of],async u=>({blank:await r.blank(t.of,u),stored:await r.load(s,u)??void 0}));return a(L,{children:[a(We,{title:`New ${r.noun}`}),a(ye,{answer:i,keepsStale:!0,children:({blank:u,stored:c})=>a($a,{kind:r,id:s,blank:u,stored:c,params:t,name:n+s,nameOnceSaved:l=>`${e}.${l}`,onSaved:nb(t)})})]})}var nb=e=>t=>location.replace(J("edit",{...e,id:t,of:void 0,new:void 0}));function $v({name:e,id:t,params:r}){let n=br[e],o=fe("record",[e,t],s=>n.load(t,s));return a(ye,{answer:o,keepsStale:!0,children:s=>{if(!s)return a(L,{children:[a(We,{title:`No such ${n.noun}`}),a(Fe,{title:"It is not in this catalog",children:"It may have been deleted, or exist only in a draft. The history says what became of it."})]});let i=n.parent?.(s.record),u=(e==="product"||e==="bundle")&&!s.archived,c=a(L,{children:[i&&a("a",{href:J("edit",i),children:"Its price list"}),u&&a("a",{href:J("price",{item:t}),children:"Its prices"}),a(Qv,{kind:n,id:t,stored:s,after:i?J("edit",i):J("catalog",{kind:e})})]});return a(L,{children:[a(We,{title:s.name,aside:c,children:s.archived&&a("span",{class:"badge warning",children:"Archived: restore it to change it"})}),a($a,{kind:n,id:t,stored:s,params:r,name:`${e}.${t}`,nameOnceSaved:l=>`${e}.${l}`,onSaved:nb(r)}),a(se,{title:"History",children:a(Xi,{recordIds:s.historyIds??[t],item:u?t:void 0})})]})}})}function Qv({kind:{removal:e,noun:t},id:r,stored:n,after:o}){let s=Rt();if(!e)return null;let i=[e.idOf?.(r,n)??r];if(e.verb==="Archive"){let[u,c,l]=n.archived?["Restore",{restoreIds:i},"Restored."]:["Archive",{archiveIds:i},`Archived. ${e.effect??""}`];return a(L,{children:[a("button",{class:"button",onClick:fr(()=>s.run(d=>kr(c,l,d))),children:u}),a(Et,{action:s})]})}return a($e,{label:"Delete",children:u=>a(Qt,{title:`Delete this ${t}?`,button:"Delete",onClose:u,act:async c=>{await kr(e.changes?.(n)??{archiveIds:i},"Deleted.",c),location.hash=o},children:a("p",{children:["\u201C",n.name,"\u201D has no archive. Only the history can bring it back."]})})})}function ob({params:e}){let t=tb(e.kind)?e.kind:"product",r=a("a",{class:"button primary",href:J("edit",{kind:t}),children:["New ",br[t].noun]});return a(qo,{current:t,children:[a(We,{title:eo[t][0],aside:r}),a(Uv,{kind:t,params:e},t)]})}function Uv({kind:e,params:t}){let r=Y(),n=Io(t),o={search:t.q??"",archived:t.archived!==void 0,page:n.page},s=fe("records",[e,o],u=>Gs(e,o,r,u)),i=o.search?a(Fe,{title:`Nothing matches \u201C${o.search}\u201D`,children:"Try a part of the name."}):o.archived?a(Fe,{title:"Nothing is archived",children:"What you archive waits here, and can be restored."}):a(Fe,{title:"None yet",children:[eo[e][1]," Start with \u201CNew ",br[e].noun,"\u201D."]});return a(L,{children:[a("div",{class:"toolbar",children:[a(Fs,{label:`Search the ${eo[e][0].toLowerCase()}`,params:t}),br[e].removal?.verb==="Archive"&&a(Ur,{on:o.archived,onChange:u=>De({archived:u?"1":void 0,page:void 0}),children:"Archived"})]}),a(ye,{answer:s,children:({rows:u,total:c})=>c===0?i:a(L,{children:[a("ul",{class:"card choices","aria-label":eo[e][0],children:u.map(({id:l,name:d,detail:p})=>a("li",{children:a("a",{href:J("edit",{kind:e,id:l}),children:[d," ",a("small",{children:p})]})},l))}),a(jt,{...n,total:c})]})})]})}var ab=Cp(Ql(),1);function sb(e,t){let r=URL.createObjectURL(new Blob([t]));Object.assign(document.createElement("a"),{href:r,download:e}).click(),URL.revokeObjectURL(r)}var qv={"Rates by length":[["sku","name","4 hours","1 day","1 week","4 weeks","deposit"],["DIGGER","Mini digger",70,100,300,900,250],["SANDER","Floor sander",25,35,120,360,50]],"One price each":[["sku","name","group","price","per","deposit"],["BIKE-M","City bike M","City bikes",15,"day",50],["BIKE-L","City bike L","City bikes",16,"day",50],["CLEAN","Cleaning","",20,"fixed",""]],"Print runs":[["sku","name","run size","price"],["FLYER-A5","Flyers A5",100,20],["FLYER-A5","Flyers A5",500,45],["FLYER-A5","Flyers A5",1e3,70]]};function nu(){return a("div",{class:"actions",role:"group","aria-label":"Templates",children:[a("span",{class:"note",children:"Download a template:"}),Object.entries(qv).map(([e,t])=>a("button",{type:"button",class:"chip",onClick:()=>sb(`${e}.csv`,ab.default.unparse(t)),children:e}))]})}function ib({list:e}){let{draft:t}=Y(),r=Rt(),n=(o,s,i,u)=>a("button",{class:"button","aria-disabled":r.busy,onClick:()=>r.run(async c=>{let{contentBase64:l,warnings:d}=(await k(Qm,{format:s,list:u},c)).exportCatalog;sb(`${i}.${s.toLowerCase()}`,Uint8Array.from(atob(l),p=>p.charCodeAt(0))),Ut({text:"Downloaded.",warnings:d.map(ft)})}),children:o});return a(se,{title:"Download",children:[a("p",{class:"note",children:["The prices ",t?"with the draft":"as they are live",". Change a sheet in your spreadsheet program, and upload it again."]}),a("div",{class:"actions",children:[n("Prices for Excel","XLSX","prices"),n("Prices as CSV","CSV","prices"),n("The whole catalog as JSON","JSON","catalog")]}),e&&a("div",{class:"actions",children:[a("span",{children:["The entries of ",a(qr,{id:e}),":"]}),n("List for Excel","XLSX","price list",e),n("List as CSV","CSV","price list",e)]}),a(Et,{action:r})]})}var ub="shop",Bv={noun:"shop",spec:{..._l,sellerName:Ce("Name of the shop"),_taxPercentage:Ct("Tax",{empty:null,hint:"Empty if you charge none."}),_taxName:Ce("Name of the tax",{when:e=>e._taxPercentage.trim()!==""})},load:async()=>null,changes({id:e,whole:t}){if(t._taxPercentage===null)return{settings:t};let r={name:"Standard",taxRates:[{name:t._taxName,percentage:t._taxPercentage}]};return{settings:{...t,defaultTaxCategoryId:e},taxCategories:[{id:e,create:!0,input:r}]}},locate:e=>e[1]==="taxCategories"?e.at(-1)==="name"?"_taxName":"_taxPercentage":void 0,Form:wr("Your shop")};function cb({params:e}){let{sellerName:t}=Y();return a("main",{class:"page medium stack",children:[a(We,{title:t?`Bring in the prices of ${t}`:"Welcome to Ratebook",children:t?"Step 2 of 2. You can use both ways, at any time.":"Step 1 of 2. All of this can be changed later, under Catalog."}),t?a(Wv,{}):a(Gv,{params:e})]})}function Gv({params:e}){let{currency:t,taxMode:r}=Y(),n=en(),[o]=Q(()=>mr(n(ub))?.id??nn()),{timeZone:s,locale:i}=Intl.DateTimeFormat().resolvedOptions();return a($a,{kind:Bv,id:o,name:ub,blank:{currency:t,taxMode:r,timeZone:s,locale:i,_taxName:i==="en-US"?"Sales tax":"VAT"},params:e,button:"Save and go on"})}function Wv(){return a(L,{children:[a(se,{title:"From a spreadsheet",children:[a("p",{children:"Upload the price list that you have. You can say what its columns mean, and see every price before it counts."}),a("div",{class:"actions",children:a("a",{class:"button primary",href:J("upload"),children:"Upload a sheet"})}),a(nu,{})]}),a(se,{title:"One by one",children:[a("p",{children:"By the day, by a rate card, by run size or by the square foot, with a sample price as you type."}),a("div",{class:"actions",children:a("a",{class:"button",href:J("edit",{kind:"product"}),children:"Add a first product"})})]})]})}var ou="\u2026",lb={skip:"Nothing: leave it out",name:"Name",sku:"SKU",group:"Group",id:"Id, from a download"},Hv=Object.fromEntries(["4 hours","1 day","2 days","3 days","1 week","2 weeks","4 weeks","1 month"].map(e=>[e,`Rate for ${e}`])),pb={price:"Price",...Hv,"extra day":"Rate for each further day","run size":"Run size","price each":"Price for each piece",currency:"Currency"},Kv={...lb,...pb,"price per day":"Price per day","price per hour":"Price per hour",per:"What the price is for",deposit:"Deposit",ruleset:"Rules",structure:"Rate structure","tax category":"Tax"},jv={...lb,...pb,discount:"Discount in %","min quantity":"From this many pieces"};function db({readings:e,forList:t,meanings:r,onMeaning:n}){let o=new Map(e.toReversed().map(s=>[s.header,s]));return a(se,{title:"Columns",children:a("ul",{class:"columns",children:[...new Set(e.map(({header:s})=>s))].map(s=>a("li",{children:[a("div",{children:[a("strong",{children:s})," ",a("small",{class:"below",children:o.get(s).example})]}),a(zv,{header:s,meaning:Object.hasOwn(r,s)?r[s]:o.get(s).meaning??"skip",known:t?jv:Kv,onMeaning:i=>n(s,i)})]},s))})})}function zv({header:e,meaning:t,known:r,onMeaning:n}){let[o,s]=Q(!1),i={...r,[t]:r[t]??At(t),[ou]:"Another length, or a season\u2026"},u=c=>(s(c===ou),c!==ou&&n(c));return a("div",{class:"stack",children:[a("select",{"aria-label":`The column ${e} is`,value:o?ou:t,onInput:c=>u(c.currentTarget.value),children:Object.entries(i).map(([c,l])=>a("option",{value:c,children:l},c))}),o&&a("input",{"aria-label":`The length or season of ${e}`,placeholder:"5 days, or High season",onInput:c=>n(c.currentTarget.value.trim()||"skip")})]})}function fb({result:{errors:e,warnings:t,changes:r}}){let n=Y();return a(L,{children:[a(sp,{title:"Errors",rows:e,children:o=>a(mb,{rows:o,kind:"alert"})}),a(sp,{title:"Worth a look",rows:t,children:o=>a(mb,{rows:o,kind:"callout warning"})}),a(sp,{title:"What would change",rows:r,children:o=>a(Mo,{lines:o.map(s=>{let i=wi({...s,detail:s.oldPriceInCents??s.newPriceInCents?s.detail:Lt(s.detail??s.kind)},n);return{...i,what:a(L,{children:[s.action==="CREATE"&&a("span",{class:"badge accepted",children:"New"})," ",s.name," ",a("small",{children:s.sku})," \xB7 ",i.what]})}})})})]})}function sp({title:e,rows:t,children:r}){let[n,o]=Q(1),s=Math.min(n,Math.ceil(t.length/Mt));return t.length===0?null:a(se,{title:e,children:[r(t.slice((s-1)*Mt,s*Mt)),a(jt,{page:s,total:t.length,onPage:o})]})}function mb({rows:e,kind:t}){let{withAmounts:r}=Y();return a("ul",{class:`${t} stack`,children:e.map(({file:n,sheet:o,row:s,column:i,path:u,value:c,message:l})=>{let d=[n?.replace(/^--(.*)/,(m,f)=>`The ${f.replace("-"," ")} setting`),o&&`sheet \u201C${o}\u201D`,s&&`row ${s}`,i&&`column \u201C${i}\u201D`,u],p=c&&!l.startsWith(`"${c}"`)?`\u201C${c}\u201D `:/^(is|has|must|cannot|means) /.test(l)?"It ":"";return a("li",{children:[a("strong",{class:"below",children:d.filter(Boolean).join(", ")}),ft(p+r(Lt(l)))]})})})}var ip="upload",Yv=5*2**20,yb={priceListId:ht("Read it into","list",{none:"The products' own prices"}),rateTables:we("With several rates, a rental takes",{BEST_RATE:"Best rate: the cheapest mix",RATE_CARD:"The next listed length",STRUCTURE:"The next listed length, in one table for the group"},{when:e=>!e.priceListId,hint:"For products that have no rates yet."}),encoding:Ce("Text encoding",{optional:!0,placeholder:"windows-1250",hint:"If accents come out wrong."}),markup:hr(Ct("Markup on 4over's prices",{empty:null})),productSku:Ce("SKU for a 4over option",{optional:!0}),optionGroupName:Ce("Choice for a 4over option",{optional:!0})},hb={files:[],meanings:{}};function Zv(e){return new Promise((t,r)=>{let n=new FileReader;n.onload=()=>t({name:e.name,contentBase64:String(n.result).replace(/^data:.*?(;base64,|$)/,"")}),n.onerror=()=>r(new Error(`\u201C${e.name}\u201D cannot be read. It may be a folder, or open in another program.`)),n.readAsDataURL(e)})}function gb({params:e}){let t=Y(),[r]=Q(()=>mr(ip)),[n,o]=Q(r??hb),[s,i]=Q(),u=ko(yb,r?.options??Rn(yb,{priceListId:e.list},t)),{files:c,meanings:l}=n;ce(()=>Cr(ip,c.length>0?{...n,options:u.values}:void 0),[n,JSON.stringify(u.values)]);let d=()=>(Cr(ip,void 0),o(hb)),p=async y=>{if(y.length!==0){if(y.reduce((S,{size:x})=>S+x,0)>Yv)return i("Those files are past the limit of 5 MB. Split the sheet, or have it imported with the command \u201Cratebook import\u201D.");await Promise.all(y.map(Zv)).then(S=>(o({files:S,meanings:l}),i(void 0)),S=>i(S.message))}},m=Object.entries(l).map(([y,S])=>({header:y,meaning:S})),f={...u.input,files:c,columns:m};return a("main",{class:"page stack",onDragOver:y=>y.preventDefault(),onDrop:y=>(y.preventDefault(),p([...y.dataTransfer.files])),children:[a(We,{title:"Upload and download",children:"You see what a file would change before anything does."}),a(se,{title:"Upload",children:[a("label",{class:"drop",children:[a("strong",{children:c.map(({name:y})=>y).join(", ")||"Drop files here, or choose them"}),a("span",{class:"note",children:"An Excel workbook, a CSV file, a download from here, or an answer from Booqable or 4over"}),a("input",{type:"file",class:"unseen",multiple:!0,"aria-label":"Files to upload",onInput:({currentTarget:y})=>p([...y.files]).then(()=>y.value="")})]}),s&&a(sr,{children:s}),a(nu,{}),a(Oo,{typed:u,showAll:!0,children:[a(Xe,{only:["priceListId","rateTables"]}),a(Jn,{title:"Encoding, and files from 4over",only:["encoding","markup","productSku","optionGroupName"]})]})]}),c.length>0&&u.unreadable.size===0&&a(Xv,{input:f,meanings:l,onMeanings:y=>o({files:c,meanings:y}),onDone:d}),a(ib,{list:u.input.priceListId??void 0}),c.length>0&&a(So,{onDiscard:d})]})}function Xv(e){let{input:t,meanings:r,onMeanings:n,onDone:o}=e,{draft:s}=Y(),{revision:i}=Xt(),u=Rt(),c=fe("import",t,async f=>(await k(Ju,{input:{...t,dryRun:!0}},f)).importCatalog),[l,d]=Q(c.data?.columns??[]);ce(()=>{c.data&&(c.data.columns.length>0||t.columns?.length===0)&&d(c.data.columns);let f=c.data?.columns.map(({header:S})=>S)??[],y=Object.entries(r).filter(([S])=>f.length===0||f.includes(S));y.length<Object.keys(r).length&&n(Object.fromEntries(y))},[c.data]);let p=async(f,y=s?.id)=>{let S=y?{draft:y}:{unchangedSince:i},{applied:x,revision:C}=(await k(Ju,{input:t},{...f,scope:S})).importCatalog;if(!x)throw new Error("Nothing was changed, since the file no longer fits the catalog. See its errors.");o(),Ut({text:"Uploaded.",revision:C}),location.hash=y?J("review",{id:y,draft:y}):J("grid",{list:t.priceListId??void 0})},m=!c.pending&&c.data?.errors.length===0&&c.data.changes.length>0;return a("div",{class:"stack",children:[l.length>0&&a(db,{readings:l,meanings:r,onMeaning:(f,y)=>n({...r,[f]:y}),forList:!!t.priceListId}),a(ye,{answer:c,children:f=>a(fb,{result:f})}),a("div",{class:"save-bar",children:[a(Et,{action:u}),a("div",{class:"actions",children:[m&&a("button",{class:"button primary","aria-disabled":u.busy,onClick:()=>u.run(p),children:s?"Apply to the draft":"Apply to the live prices"}),!s&&(m||u.busy)&&a($e,{label:"Apply to a new draft\u2026",children:f=>a(bo,{onClose:f,onMade:y=>u.run(S=>p(S,y))})}),a("button",{class:"button",onClick:o,children:"Cancel the upload"}),a("span",{class:"note",role:"status",children:c.pending?"Reading\u2026":c.data?.errors.length?"Correct the columns above, or mend the file and drop it again.":c.data&&!m&&"This changes nothing."})]})]})]})}var up={"quote.created":"A quote is saved","quote.accepted":"A quote is accepted","quote.declined":"A quote is declined","quote.superseded":"A quote is revised","quote.cancelled":"A quote is cancelled","quote.expired":"A quote expires","catalog.changed":"The prices change","draft.failed":"A draft fails to go live"},Jv={url:{...Ce("Address",{placeholder:"https://"}),size:"wide"},eventTypes:Ws("Tell it when",up,{hint:"With none ticked, of everything."})};function eP({onSecret:e,onClose:t}){let r=ie();return a(un,{title:"New webhook",button:"Add it",spec:Jv,act:async(o,s)=>{let{webhooks:i}=await k(ec,{},s),{url:u,known:c}=r.current??{},l=i.find(p=>p.url===u&&!c?.includes(p.id));l&&await k(tc,{id:l.id},s),r.current={url:o.url,known:i.map(({id:p})=>p)};let{createWebhook:d}=await k(qm,{input:o},s);e(d.secret)},onClose:t})}function bb(){let e=fe("webhooks",null,o=>k(ec,{},o)),[t,r]=Q();return a(qo,{current:"webhooks",children:[a(We,{title:"Webhooks",aside:a($e,{class:"button primary",label:"New webhook",children:o=>a(eP,{onSecret:r,onClose:o})})}),a(ye,{answer:e,children:({webhooks:o})=>o.length===0?a(Fe,{title:"None yet",children:"A webhook tells another system of yours when a quote is accepted or a price changes. Start with \u201CNew webhook\u201D."}):o.map(s=>a(tP,{webhook:s},s.id))}),t&&a(Ar,{title:"Copy the secret now",children:[a("p",{children:"The receiver needs it to know that a message is from here. It is not shown again."}),a(yt,{label:"Secret",children:a("input",{readOnly:!0,value:t,onFocus:o=>o.currentTarget.select()})}),a("div",{class:"actions",children:a("button",{class:"button primary",onClick:fr(()=>r(void 0)),children:"I have copied it"})})]})]})}function tP({webhook:{id:e,url:t,eventTypes:r,failed:n}}){let[o,s]=Q(!1);return a(se,{title:t,aside:a($e,{label:"Delete\u2026",children:u=>a(Qt,{title:"Delete this webhook?",button:"Delete",onClose:u,act:c=>k(tc,{id:e},c),children:a("p",{children:"What waits to be sent to it is dropped. This cannot be undone."})})}),children:[a("p",{class:"note",children:r.map(u=>up[u]??u).join(" \xB7 ")||"Everything"}),a("div",{class:"actions",children:[a("button",{class:"button","aria-expanded":o,onClick:()=>s(!o),children:"Messages"}),n.totalCount>0&&a("span",{class:"badge warning",children:[n.totalCount," failed"]})]}),o&&a(rP,{webhookId:e})]})}function rP({webhookId:e}){let{format:t}=Y(),r=Rt(),[n,o]=Q({number:1}),s={status:n.status,page:{number:n.number,size:10}},i=fe("deliveries",s,c=>k(Um,s,c)),u=i.data?.webhooks.find(({id:c})=>c===e)?.deliveries;return a(L,{children:[a(Ur,{on:n.status!==void 0,onChange:c=>o({number:1,status:c?"FAILED":void 0}),children:"Only those that failed"}),a(Et,{action:r}),a(ye,{answer:{...i,data:u},children:({nodes:c,totalCount:l})=>a(L,{children:[l===0&&a("p",{class:"note",children:"None."}),a("ul",{class:"revisions",children:c.map(({event:d,status:p,attempts:m,error:f,nextAttemptAt:y})=>a("li",{class:"actions",children:[a("div",{class:"grows",children:[up[d.type]??d.type," ",a("span",{class:p==="DELIVERED"?"badge accepted":"badge warning",children:p.toLowerCase()}),a("small",{class:"below",children:[t.fullDateTime(d.createdAt),Oe(m,"attempt"),f,y&&`next ${t.dateTime(y)}`].filter(Boolean).join(" \xB7 ")})]}),a("button",{class:"button",onClick:()=>r.run(S=>k(Bm,{webhookId:e,eventId:d.id},S)),children:"Send again"})]},d.id))}),a(jt,{page:n.number,size:10,total:l,onPage:d=>o({...n,number:d})})]})})]})}var au={Content:Gg,section:"price",needs:"STOREFRONT"},to={price:au,plot:au,quantity:au,calendar:au,start:{Content:cb,section:"price",needs:"ADMIN"},grid:{Content:Cg,section:"grid",needs:"ADMIN"},catalog:{Content:ob,section:"catalog",needs:"ADMIN"},edit:{Content:rb,section:"catalog",needs:"ADMIN"},webhooks:{Content:bb,section:"catalog",needs:"ADMIN",alwaysLive:!0},upload:{Content:gb,section:"upload",needs:"ADMIN"},drafts:{Content:wf,section:"drafts",needs:"ADMIN"},review:{Content:ch,section:"drafts",needs:"ADMIN"},history:{Content:xg,section:"history",needs:"SALES",alwaysLive:!0},findings:{Content:Df,section:"findings",needs:"SALES"},quote:{Content:Zg,section:"quote",needs:"STOREFRONT",alwaysLive:!0}},Sb=["STOREFRONT","SALES","ADMIN"],cp=(e,t)=>Sb.indexOf(e)>=Sb.indexOf(to[t].needs);function Ib({route:e}){let{Content:t,needs:r}=to[e.view];return cp(Y().role,e.view)?a(t,{...e}):a("main",{class:"page",children:[a(We,{title:"Another key is needed"}),a(Fe,{title:`This screen needs ${r==="ADMIN"?"an admin":"a sales or admin"} key`,children:"Whoever runs the server can make you one. Enter it with the button at the top."})]})}var nP=[["price","Prices"],["grid","Grid"],["catalog","Catalog"],["upload","Upload"],["drafts","Drafts"],["history","History"],["findings","Findings"],["quote","Quote"]];function Cb(e){let{route:t,role:r,hasKey:n,onKeyButton:o}=e,{lines:s}=Li();return a("header",{class:"topbar",children:[a("a",{class:"brand",href:J("price"),children:[a("img",{src:"/assets/icon.svg",alt:"",width:"26",height:"26"}),"Ratebook"]}),a("nav",{"aria-label":"Sections",children:nP.filter(([i])=>cp(r??"STOREFRONT",i)).map(([i,u])=>a("a",{class:"bar-link",href:J(i),"aria-current":i===to[t.view].section?"page":void 0,children:[u," ",i==="quote"&&s.length>0&&a("span",{class:"count",children:s.length})]},i))}),a("div",{class:"bar-end",children:[a("a",{class:"bar-link",href:"/",children:"Playground"}),a("button",{class:"bar-link",onClick:o,children:r&&n?`Key: ${r.toLowerCase()}`:"API key"})]})]})}Xr.setEventListener(e=>{let t=new AbortController;for(let r of["visibilitychange","focus"])addEventListener(r,()=>e(),{signal:t.signal});return()=>t.abort()});function wb(){let[e,t]=Q(0),r=nt(Md,[e]);return ce(()=>ms(()=>t(n=>n+1)),[]),a(ku,{client:r,children:a(oP,{})},e)}function oP(){let e=Ms(),{draft:t,asOf:r,item:n,kind:o,id:s}=e.params,i=zu(["catalog",t,r],f=>Os({draft:t,asOf:r},f),!1),[u,c]=Q(),[l,d]=Q(!1);ce(()=>{let f=y=>c(y.detail);return bs.addEventListener("refused",f),()=>bs.removeEventListener("refused",f)},[]),ce(()=>d(!1),[e]);let p=async()=>{await i.refetch()};rt(()=>{i.data&&p()},[e.view,n,o,s]);let m=ie(i.data?.role);return m.current=u?void 0:i.data?.role??m.current,a(L,{children:[a("button",{class:"skip",onClick:()=>document.querySelector("main h1")?.focus(),children:"Skip to the content"}),a(Cb,{route:e,role:m.current,hasKey:In()!=="",onKeyButton:()=>d(!l)}),u||l?a(zm,{refused:u,onKey:Td,onCancel:()=>d(!1)}):a(ye,{answer:i,children:f=>a(aP,{loaded:f,route:e,refresh:p,children:[a(Sf,{route:e,alwaysLive:to[e.view].alwaysLive}),f.role==="ADMIN"&&e.view!=="review"&&a(Km,{}),a(Ib,{route:e},f.settings.currency),a(Cf,{})]})})]})}function aP(e){let{loaded:t,route:r,refresh:n,children:o}=e,{currency:s,groups:i,at:u}=r.params,c=nt(()=>jm(t),[t]),l=nt(()=>Cs(c,{currency:s,groups:i,at:u}),[c,s,i,u]),p={scope:to[r.view].alwaysLive?{}:t.scope,revision:t.catalogRevision,draftVersion:t.draft?.version,refresh:n};return a(sc.Provider,{value:c,children:a(Hn.Provider,{value:p,children:a(ua.Provider,{value:l,children:o})})})}gn(a(wb,{}),document.getElementById("app"));})();

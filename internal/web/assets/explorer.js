/* Generated from ui/. Third-party licences: /assets/licences.txt */
"use strict";(()=>{var Vb=Object.create;var ap=Object.defineProperty;var Nb=Object.getOwnPropertyDescriptor;var $b=Object.getOwnPropertyNames;var Qb=Object.getPrototypeOf,Ub=Object.prototype.hasOwnProperty;var qb=(e,t)=>()=>{try{return t||e((t={exports:{}}).exports,t),t.exports}catch(r){throw t=0,r}};var Bb=(e,t,r,n)=>{if(t&&typeof t=="object"||typeof t=="function")for(let a of $b(t))!Ub.call(e,a)&&a!==r&&ap(e,a,{get:()=>t[a],enumerable:!(n=Nb(t,a))||n.enumerable});return e};var sp=(e,t,r)=>(r=e!=null?Vb(Qb(e)):{},Bb(t||!e||!e.__esModule?ap(r,"default",{value:e,enumerable:!0}):r,e));var Pc=qb((xc,vc)=>{((e,t)=>{typeof define=="function"&&define.amd?define([],t):typeof vc=="object"&&typeof xc<"u"?vc.exports=t():e.Papa=t()})(xc,function e(){var t=typeof self<"u"?self:typeof window<"u"?window:t!==void 0?t:{},r=!t.document&&!!t.postMessage,n=t.IS_PAPA_WORKER||!1,a={},s=0,i={};function u(h){return h.charCodeAt(0)===65279?h.slice(1):h}function l(h){this._handle=null,this._finished=!1,this._completed=!1,this._halted=!1,this._input=null,this._baseIndex=0,this._partialLine="",this._rowCount=0,this._start=0,this._nextChunk=null,this.isFirstChunk=!0,this._completeResults={data:[],errors:[],meta:{}},function(y){var x=S(y);x.chunkSize=parseInt(x.chunkSize),y.step||y.chunk||(x.chunkSize=null),this._handle=new f(x),(this._handle.streamer=this)._config=x}.call(this,h),this.parseChunk=function(y,x){var R=parseInt(this._config.skipFirstNLines)||0;if(this.isFirstChunk&&0<R){let V=this._config.newline;V||(E=this._config.quoteChar||'"',V=this._handle.guessLineEndings(y,E)),y=[...y.split(V).slice(R)].join(V)}this.isFirstChunk&&A(this._config.beforeFirstChunk)&&(E=this._config.beforeFirstChunk(y))!==void 0&&(y=E),this.isFirstChunk=!1,this._halted=!1;var R=this._partialLine+y,E=(this._partialLine="",this._handle.parse(R,this._baseIndex,!this._finished));if(!this._handle.paused()&&!this._handle.aborted()){if(y=E.meta.cursor,R=(this._finished||(this._partialLine=R.substring(y-this._baseIndex),this._baseIndex=y),E&&E.data&&(this._rowCount+=E.data.length),this._finished||this._config.preview&&this._rowCount>=this._config.preview),n)t.postMessage({results:E,workerId:i.WORKER_ID,finished:R});else if(A(this._config.chunk)&&!x){if(this._config.chunk(E,this._handle),this._handle.paused()||this._handle.aborted())return void(this._halted=!0);this._completeResults=E=void 0}return this._config.step||this._config.chunk||(this._completeResults.data=this._completeResults.data.concat(E.data),this._completeResults.errors=this._completeResults.errors.concat(E.errors),this._completeResults.meta=E.meta),this._completed||!R||!A(this._config.complete)||E&&E.meta.aborted||(this._config.complete(this._completeResults,this._input),this._completed=!0),R||E&&E.meta.paused||this._nextChunk(),E}this._halted=!0},this._sendError=function(y){A(this._config.error)?this._config.error(y):n&&this._config.error&&t.postMessage({workerId:i.WORKER_ID,error:y,finished:!1})}}function c(h){var y;(h=h||{}).chunkSize||(h.chunkSize=i.RemoteChunkSize),l.call(this,h),this._nextChunk=r?function(){this._readChunk(),this._chunkLoaded()}:function(){this._readChunk()},this.stream=function(x){this._input=x,this._nextChunk()},this._readChunk=function(){if(this._finished)this._chunkLoaded();else{if(y=new XMLHttpRequest,this._config.withCredentials&&(y.withCredentials=this._config.withCredentials),r||(y.onload=w(this._chunkLoaded,this),y.onerror=w(this._chunkError,this)),y.ontimeout=w(this._chunkTimeout,this),y.open(this._config.downloadRequestBody?"POST":"GET",this._input,!r),this._config.downloadTimeout&&!r&&(y.timeout=this._config.downloadTimeout),this._config.downloadRequestHeaders){var x,R=this._config.downloadRequestHeaders;for(x in R)y.setRequestHeader(x,R[x])}var E;this._config.chunkSize&&(E=this._start+this._config.chunkSize-1,y.setRequestHeader("Range","bytes="+this._start+"-"+E));try{y.send(this._config.downloadRequestBody)}catch(V){this._chunkError(V.message)}r&&y.status===0&&this._chunkError()}},this._chunkLoaded=function(){y.readyState===4&&(y.status<200||400<=y.status?this._chunkError():(this._start+=this._config.chunkSize||y.responseText.length,this._finished=!this._config.chunkSize||this._start>=(x=>(x=x.getResponseHeader("Content-Range"))!==null?parseInt(x.substring(x.lastIndexOf("/")+1)):-1)(y),this.parseChunk(y.responseText)))},this._chunkError=function(x){x=y.statusText||x,this._sendError(new Error(x))},this._chunkTimeout=function(){this._chunkError("Request timed out after "+this._config.downloadTimeout+"ms")}}function d(h){(h=h||{}).chunkSize||(h.chunkSize=i.LocalChunkSize),l.call(this,h);var y,x,R=typeof FileReader<"u";this.stream=function(E){this._input=E,x=E.slice||E.webkitSlice||E.mozSlice,R?((y=new FileReader).onload=w(this._chunkLoaded,this),y.onerror=w(this._chunkError,this)):y=new FileReaderSync,this._nextChunk()},this._nextChunk=function(){this._finished||this._config.preview&&!(this._rowCount<this._config.preview)||this._readChunk()},this._readChunk=function(){var E=this._input,V=(this._config.chunkSize&&(V=Math.min(this._start+this._config.chunkSize,this._input.size),E=x.call(E,this._start,V)),y.readAsText(E,this._config.encoding));R||this._chunkLoaded({target:{result:V}})},this._chunkLoaded=function(E){this._start+=this._config.chunkSize,this._finished=!this._config.chunkSize||this._start>=this._input.size,this.parseChunk(E.target.result)},this._chunkError=function(){this._sendError(y.error)}}function p(h){var y;l.call(this,h=h||{}),this.stream=function(x){return y=x,this._nextChunk()},this._nextChunk=function(){var x,R;if(!this._finished)return x=this._config.chunkSize,y=x?(R=y.substring(0,x),y.substring(x)):(R=y,""),this._finished=!y,this.parseChunk(R)}}function m(h){l.call(this,h=h||{});var y=[],x=!0,R=!1;this.pause=function(){l.prototype.pause.apply(this,arguments),this._input.pause()},this.resume=function(){l.prototype.resume.apply(this,arguments),this._input.resume()},this.stream=function(E){this._input=E,this._input.on("data",this._streamData),this._input.on("end",this._streamEnd),this._input.on("error",this._streamError)},this._checkIsFinished=function(){R&&y.length===1&&(this._finished=!0)},this._nextChunk=function(){this._checkIsFinished(),y.length?this.parseChunk(y.shift()):x=!0},this._streamData=w(function(E){try{y.push(typeof E=="string"?E:E.toString(this._config.encoding)),x&&(x=!1,this._checkIsFinished(),this.parseChunk(y.shift()))}catch(V){this._streamError(V)}},this),this._streamError=w(function(E){this._streamCleanUp(),this._sendError(E)},this),this._streamEnd=w(function(){this._streamCleanUp(),R=!0,this._streamData("")},this),this._streamCleanUp=w(function(){this._input.removeListener("data",this._streamData),this._input.removeListener("end",this._streamEnd),this._input.removeListener("error",this._streamError)},this)}function f(h){var y,x,R,E,V=Math.pow(2,53),J=-V,N=/^\s*-?(\d+\.?|\.\d+|\d+\.\d+)([eE][-+]?\d+)?\s*$/,k=/^((\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d\.\d+([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z))|(\d{4}-[01]\d-[0-3]\dT[0-2]\d:[0-5]\d([+-][0-2]\d:[0-5]\d|Z)))$/,O=this,Z=0,z=0,$=!1,K=!1,ae=[],G={data:[],errors:[],meta:{}};function Ie(Ce){return h.skipEmptyLines==="greedy"?Ce.join("").trim()==="":Ce.length===1&&Ce[0].length===0}function de(){if(G&&R&&(st("Delimiter","UndetectableDelimiter","Unable to auto-detect delimiting character; defaulted to '"+i.DefaultDelimiter+"'"),R=!1),h.skipEmptyLines&&(G.data=G.data.filter(function(Me){return!Ie(Me)})),_e()){let Me=function(Ke){ae.push(Ke)};var le=Me;if(G)if(Array.isArray(G.data[0])){for(var Ce=0;_e()&&Ce<G.data.length;Ce++)G.data[Ce].forEach(Me);G.data.splice(0,1)}else G.data.forEach(Me)}function ee(Me,Ke){for(var Ge=h.header?{}:[],De=0;De<Me.length;De++){var ye=De,it=Me[De],it=((xe,Ne)=>(je=>(h.dynamicTypingFunction&&h.dynamicTyping[je]===void 0&&(h.dynamicTyping[je]=h.dynamicTypingFunction(je)),(h.dynamicTyping[je]||h.dynamicTyping)===!0))(xe)?Ne==="true"||Ne==="TRUE"||Ne!=="false"&&Ne!=="FALSE"&&((je=>{if(N.test(je)&&(je=parseFloat(je),J<je&&je<V))return 1})(Ne)?parseFloat(Ne):k.test(Ne)?new Date(Ne):Ne===""?null:Ne):Ne)(ye=h.header?De>=ae.length?"__parsed_extra":ae[De]:ye,it=h.transform?h.transform(it,ye):it);ye==="__parsed_extra"?(Ge[ye]=Ge[ye]||[],Ge[ye].push(it)):Ge[ye]=it}return h.header&&(De>ae.length?st("FieldMismatch","TooManyFields","Too many fields: expected "+ae.length+" fields but parsed "+De,z+Ke):De<ae.length&&st("FieldMismatch","TooFewFields","Too few fields: expected "+ae.length+" fields but parsed "+De,z+Ke)),Ge}var fe;G&&(h.header||h.dynamicTyping||h.transform)&&(fe=1,!G.data.length||Array.isArray(G.data[0])?(G.data=G.data.map(ee),fe=G.data.length):G.data=ee(G.data,0),h.header&&G.meta&&(G.meta.fields=ae),z+=fe)}function _e(){return h.header&&ae.length===0}function st(Ce,ee,fe,le){Ce={type:Ce,code:ee,message:fe},le!==void 0&&(Ce.row=le),G.errors.push(Ce)}A(h.step)&&(E=h.step,h.step=function(Ce){G=Ce,_e()?de():(de(),G.data.length!==0&&(Z+=Ce.data.length,h.preview&&Z>h.preview?x.abort():(G.data=G.data[0],E(G,O))))}),this.parse=function(Ce,ee,fe){var le=h.quoteChar||'"',le=(h.newline||(h.newline=this.guessLineEndings(Ce,le)),R=!1,h.delimiter?A(h.delimiter)&&(h.delimiter=h.delimiter(Ce),G.meta.delimiter=h.delimiter):((le=((Me,Ke,Ge,De,ye)=>{var it,xe,Ne,je;ye=ye||[",","	","|",";",i.RECORD_SEP,i.UNIT_SEP];for(var Vt=0;Vt<ye.length;Vt++){for(var Nt,rr=ye[Vt],Ue=0,Ft=0,ut=0,_t=(Ne=void 0,new I({comments:De,delimiter:rr,newline:Ke,preview:10}).parse(Me)),Bt=0;Bt<_t.data.length;Bt++)Ge&&Ie(_t.data[Bt])?ut++:(Nt=_t.data[Bt].length,Ft+=Nt,Ne===void 0?Ne=Nt:0<Nt&&(Ue+=Math.abs(Nt-Ne),Ne=Nt));0<_t.data.length&&(Ft/=_t.data.length-ut),1.99<Ft&&(xe===void 0||Ue<xe||Ue===xe&&je<Ft)&&(xe=Ue,it=rr,je=Ft)}return{successful:!!(h.delimiter=it),bestDelimiter:it}})(Ce,h.newline,h.skipEmptyLines,h.comments,h.delimitersToGuess)).successful?h.delimiter=le.bestDelimiter:(R=!0,h.delimiter=i.DefaultDelimiter),G.meta.delimiter=h.delimiter),S(h));return le.header=_e(),h.preview&&h.header&&le.preview++,y=Ce,x=new I(le),G=x.parse(y,ee,fe),de(),$?{meta:{paused:!0}}:G||{meta:{paused:!1}}},this.paused=function(){return $},this.pause=function(){$=!0,x.abort(),y=A(h.chunk)?"":y.substring(x.getCharIndex())},this.resume=function(){O.streamer._halted?($=!1,O.streamer.parseChunk(y,!0)):setTimeout(O.resume,3)},this.aborted=function(){return K},this.abort=function(){K=!0,x.abort(),G.meta.aborted=!0,A(h.complete)&&h.complete(G),y=""},this.guessLineEndings=function(Me,le){Me=Me.substring(0,1048576);var le=new RegExp(b(le)+"([^]*?)"+b(le),"gm"),fe=(Me=Me.replace(le,"")).split("\r"),le=Me.split(`
`),Me=1<le.length&&le[0].length<fe[0].length;if(fe.length===1||Me)return`
`;for(var Ke=0,Ge=0;Ge<fe.length;Ge++)fe[Ge][0]===`
`&&Ke++;return Ke>=fe.length/2?`\r
`:"\r"}}function b(h){return h.replace(/[.*+?^${}()|[\]\\]/g,"\\$&")}function I(h){var y=(h=h||{}).delimiter,x=h.newline,R=h.comments,E=h.step,V=h.preview,J=h.fastMode,N=null,k=!1,O=h.quoteChar==null?'"':h.quoteChar,Z=O;if(h.escapeChar!==void 0&&(Z=h.escapeChar),(typeof y!="string"||y===""||-1<i.BAD_DELIMITERS.indexOf(y))&&(y=","),R===y)throw new Error("Comment character same as delimiter");R===!0?R="#":(typeof R!="string"||-1<i.BAD_DELIMITERS.indexOf(R))&&(R=!1),x!==`
`&&x!=="\r"&&x!==`\r
`&&(x=`
`);var z=0,$=!1;this.parse=function(K,ae,G){if(typeof K!="string")throw new Error("Input must be a string");var Ie=K.length,de=y.length,_e=x.length,st=R.length,Ce=A(E),ee=[],fe=[],le=[],Me=z=0;if(!K)return Ue();if(J||J!==!1&&K.indexOf(O)===-1){for(var Ke=K.split(x),Ge=0;Ge<Ke.length;Ge++){if(le=Ke[Ge],z+=le.length,Ge!==Ke.length-1)z+=x.length;else if(G)return Ue();if(!R||le.substring(0,st)!==R){if(Ce){if(ee=[],je(le.split(y)),Ft(),$)return Ue()}else je(le.split(y));if(V&&V<=Ge)return ee=ee.slice(0,V),Ue(!0)}}return Ue()}for(var De=K.indexOf(y,z),ye=K.indexOf(x,z),it=new RegExp(b(Z)+b(O),"g"),xe=K.indexOf(O,z);;)if(K[z]===O)for(xe=z,z++;;){if((xe=K.indexOf(O,xe+1))===-1)return G||fe.push({type:"Quotes",code:"MissingQuotes",message:"Quoted field unterminated",row:ee.length,index:z}),Nt();if(xe===Ie-1)return Nt(K.substring(z,xe).replace(it,O));if(O===Z&&K[xe+1]===Z)xe++;else if(O===Z||xe===0||K[xe-1]!==Z){De!==-1&&De<xe+1&&(De=K.indexOf(y,xe+1));var Ne=Vt((ye=ye!==-1&&ye<xe+1?K.indexOf(x,xe+1):ye)===-1?De:Math.min(De,ye));if(K.substr(xe+1+Ne,de)===y){le.push(K.substring(z,xe).replace(it,O)),K[z=xe+1+Ne+de]!==O&&(xe=K.indexOf(O,z)),De!==-1&&De<z&&(De=K.indexOf(y,z)),ye!==-1&&ye<z&&(ye=K.indexOf(x,z));break}if(Ne=Vt(ye),K.substring(xe+1+Ne,xe+1+Ne+_e)===x){if(le.push(K.substring(z,xe).replace(it,O)),rr(xe+1+Ne+_e),De!==-1&&De<z&&(De=K.indexOf(y,z)),xe=K.indexOf(O,z),Ce&&(Ft(),$))return Ue();if(V&&ee.length>=V)return Ue(!0);break}fe.push({type:"Quotes",code:"InvalidQuotes",message:"Trailing quote on quoted field is malformed",row:ee.length,index:z}),xe++}}else if(R&&le.length===0&&K.substring(z,z+st)===R){if(ye===-1)return Ue();z=ye+_e,ye=K.indexOf(x,z),De!==-1&&De<z&&(De=K.indexOf(y,z))}else if(De!==-1&&(De<ye||ye===-1))le.push(K.substring(z,De)),z=De+de,De=K.indexOf(y,z);else{if(ye===-1)break;if(le.push(K.substring(z,ye)),rr(ye+_e),Ce&&(Ft(),$))return Ue();if(V&&ee.length>=V)return Ue(!0)}return Nt();function je(ut){ee.push(ut),Me=z}function Vt(ut){var _t=0;return _t=ut!==-1&&(ut=K.substring(xe+1,ut))&&ut.trimStart()===""?ut.length:_t}function Nt(ut){return G||(ut===void 0&&(ut=K.substring(z)),le.push(ut),z=Ie,je(le),Ce&&Ft()),Ue()}function rr(ut){z=ut,je(le),le=[],ye=K.indexOf(x,z)}function Ue(ut){if(h.header&&!ae&&ee.length&&!k){var _t=ee[0],Bt=Object.create(null),xr=new Set(_t);let eo=!1;for(let nr=0;nr<_t.length;nr++){let $t=u(_t[nr]);if(Bt[$t=A(h.transformHeader)?h.transformHeader($t,nr):$t]){let pr,Jt=Bt[$t];for(;pr=$t+"_"+Jt,Jt++,xr.has(pr););xr.add(pr),_t[nr]=pr,Bt[$t]=Jt,eo=!0,(N=N===null?{}:N)[pr]=$t}else Bt[$t]=1,_t[nr]=$t;xr.add($t)}eo&&console.warn("Duplicate headers found and renamed."),k=!0}return{data:ee,errors:fe,meta:{delimiter:y,linebreak:x,aborted:$,truncated:!!ut,cursor:Me+(ae||0),renamedHeaders:N}}}function Ft(){E(Ue()),ee=[],fe=[]}},this.abort=function(){$=!0},this.getCharIndex=function(){return z}}function v(h){var y=h.data,x=a[y.workerId],R=!1;if(y.error)x.userError(y.error,y.file);else if(y.results&&y.results.data){var E={abort:function(){R=!0,C(y.workerId,{data:[],errors:[],meta:{aborted:!0}})},pause:T,resume:T};if(A(x.userStep)){for(var V=0;V<y.results.data.length&&(x.userStep({data:y.results.data[V],errors:y.results.errors,meta:y.results.meta},E),!R);V++);delete y.results}else A(x.userChunk)&&(x.userChunk(y.results,E,y.file),delete y.results)}y.finished&&!R&&C(y.workerId,y.results)}function C(h,y){var x=a[h];A(x.userComplete)&&x.userComplete(y),x.terminate(),delete a[h]}function T(){throw new Error("Not implemented.")}function S(h){if(typeof h!="object"||h===null)return h;var y,x=Array.isArray(h)?[]:{};for(y in h)x[y]=S(h[y]);return x}function w(h,y){return function(){h.apply(y,arguments)}}function A(h){return typeof h=="function"}return i.parse=function(h,y){var x=(y=y||{}).dynamicTyping||!1;if(A(x)&&(y.dynamicTypingFunction=x,x={}),y.dynamicTyping=x,y.transform=!!A(y.transform)&&y.transform,y.downloadTimeout!==void 0){var x=parseInt(y.downloadTimeout);if(isNaN(x))throw new Error("Config downloadTimeout value ("+y.downloadTimeout+") not parsable by parseInt(val).");y.downloadTimeout=x}if(!y.worker||!i.WORKERS_SUPPORTED)return x=null,i.NODE_STREAM_INPUT,typeof h=="string"?(h=u(h),x=new(y.download?c:p)(y)):h.readable===!0&&A(h.read)&&A(h.on)?x=new m(y):(t.File&&h instanceof File||h instanceof Object)&&(x=new d(y)),x.stream(h);(x=(()=>{var R;return!!i.WORKERS_SUPPORTED&&(R=(()=>{var E=t.URL||t.webkitURL||null,V=e.toString();return i.BLOB_URL||(i.BLOB_URL=E.createObjectURL(new Blob(["var global = (function() { if (typeof self !== 'undefined') { return self; } if (typeof window !== 'undefined') { return window; } if (typeof global !== 'undefined') { return global; } return {}; })(); global.IS_PAPA_WORKER=true; ","(",V,")();"],{type:"text/javascript"})))})(),(R=new t.Worker(R)).onmessage=v,R.id=s++,a[R.id]=R)})()).userStep=y.step,x.userChunk=y.chunk,x.userComplete=y.complete,x.userError=y.error,y.step=A(y.step),y.chunk=A(y.chunk),y.complete=A(y.complete),y.error=A(y.error),delete y.worker,x.postMessage({input:h,config:y,workerId:x.id})},i.unparse=function(h,y){var x=!1,R=!0,E=",",V=`\r
`,J='"',N=J+J,k=!1,O=null,Z=!1,z=((()=>{if(typeof y=="object"){if(typeof y.delimiter!="string"||i.BAD_DELIMITERS.filter(function(ae){return y.delimiter.indexOf(ae)!==-1}).length||(E=y.delimiter),typeof y.quotes!="boolean"&&typeof y.quotes!="function"&&!Array.isArray(y.quotes)||(x=y.quotes),typeof y.skipEmptyLines!="boolean"&&typeof y.skipEmptyLines!="string"||(k=y.skipEmptyLines),typeof y.newline=="string"&&(V=y.newline),typeof y.quoteChar=="string"&&(J=y.quoteChar,N=J+J),typeof y.header=="boolean"&&(R=y.header),Array.isArray(y.columns)){if(y.columns.length===0)throw new Error("Option columns is empty");O=y.columns}y.escapeChar!==void 0&&(N=y.escapeChar+J),y.escapeFormulae instanceof RegExp?Z=y.escapeFormulae:typeof y.escapeFormulae=="boolean"&&y.escapeFormulae&&(Z=/^[=+\-@\t\r].*$/)}})(),new RegExp(b(J),"g"));if(typeof h=="string"&&(h=JSON.parse(h)),Array.isArray(h)){if(!h.length)return $(O,h,k);if(Array.isArray(h[0]))return $(null,h,k);if(typeof h[0]=="object")return $(O||Object.keys(h[0]),h,k)}else if(typeof h=="object")return typeof h.data=="string"&&(h.data=JSON.parse(h.data)),Array.isArray(h.data)&&(h.fields||(h.fields=h.meta&&h.meta.fields||O),h.fields||(h.fields=Array.isArray(h.data[0])?h.fields:typeof h.data[0]=="object"?Object.keys(h.data[0]):[]),Array.isArray(h.data[0])||typeof h.data[0]=="object"||(h.data=[h.data])),$(h.fields||[],h.data||[],k);throw new Error("Unable to serialize unrecognized input");function $(ae,G,Ie){var de="",_e=(typeof ae=="string"&&(ae=JSON.parse(ae)),typeof G=="string"&&(G=JSON.parse(G)),Array.isArray(ae)&&0<ae.length),st=!Array.isArray(G[0]);if(_e&&R){for(var Ce=0;Ce<ae.length;Ce++)0<Ce&&(de+=E),de+=K(ae[Ce],Ce);0<G.length&&(de+=V)}for(var ee=0;ee<G.length;ee++){var fe=(_e?ae:G[ee]).length,le=!1,Me=_e?Object.keys(G[ee]).length===0:G[ee].length===0;if(Ie&&!_e&&(le=Ie==="greedy"?G[ee].join("").trim()==="":G[ee].length===1&&(G[ee][0]==null||G[ee][0].length===0)),Ie==="greedy"&&_e){for(var Ke=[],Ge=0;Ge<fe;Ge++){var De=st?ae[Ge]:Ge;Ke.push(G[ee][De])}le=Ke.join("").trim()===""}if(!le){for(var ye=0;ye<fe;ye++){0<ye&&!Me&&(de+=E);var it=_e&&st?ae[ye]:ye;de+=K(G[ee][it],ye)}ee<G.length-1&&(!Ie||0<fe&&!Me)&&(de+=V)}}return de}function K(ae,G){var Ie,de,_e;return ae==null?"":ae.constructor===Date?isNaN(ae.getTime())?"":ae.toISOString():(_e=!1,Ie=ae.toString(),Z&&typeof ae!="number"&&typeof ae!="bigint"&&typeof ae!="boolean"&&Z.test(Ie)&&(ae=Ie="'"+Ie,_e=!0),de=Ie.replace(z,N),(_e=_e||x===!0||typeof x=="function"&&x(ae,G)||Array.isArray(x)&&x[G]||((st,Ce)=>{for(var ee=0;ee<Ce.length;ee++)if(-1<st.indexOf(Ce[ee]))return!0;return!1})(de,i.BAD_DELIMITERS)||-1<de.indexOf(E)||-1<Ie.indexOf(J)||de.charAt(0)===" "||de.charAt(de.length-1)===" ")?J+de+J:de)}},i.RECORD_SEP="",i.UNIT_SEP="",i.BYTE_ORDER_MARK="\uFEFF",i.BAD_DELIMITERS=["\r",`
`,'"',i.BYTE_ORDER_MARK],i.WORKERS_SUPPORTED=!r&&!!t.Worker,i.NODE_STREAM_INPUT=1,i.LocalChunkSize=10485760,i.RemoteChunkSize=5242880,i.DefaultDelimiter=",",i.Parser=I,i.ParserHandle=f,i.NetworkStreamer=c,i.FileStreamer=d,i.StringStreamer=p,i.ReadableStreamStreamer=m,n&&(t.onmessage=function(h){h=h.data,i.WORKER_ID===void 0&&h&&(i.WORKER_ID=h.workerId),typeof h.input=="string"?t.postMessage({workerId:i.WORKER_ID,results:i.parse(h.input,h.config),finished:!0}):(t.File&&h.input instanceof File||h.input instanceof Object)&&(h=i.parse(h.input,h.config))&&t.postMessage({workerId:i.WORKER_ID,results:h,finished:!0})}),(c.prototype=Object.create(l.prototype)).constructor=c,(d.prototype=Object.create(l.prototype)).constructor=d,(p.prototype=Object.create(p.prototype)).constructor=p,(m.prototype=Object.create(l.prototype)).constructor=m,i})});var Ko,ve,cp,Gb,cn,ip,pp,dp,du,Ha,Wo,mp,gu,mu,fu,fp,Ka={},ja=[],Wb=/acit|ex(?:s|g|n|p|$)|rph|grid|ows|mnc|ntw|ine[ch]|zoo|^ord|itera/i,jo=Array.isArray;function Fr(e,t){for(var r in t)e[r]=t[r];return e}function hu(e){e&&e.parentNode&&e.parentNode.removeChild(e)}function Pr(e,t,r){var n,a,s,i={};for(s in t)s=="key"?n=t[s]:s=="ref"?a=t[s]:i[s]=t[s];if(arguments.length>2&&(i.children=arguments.length>3?Ko.call(arguments,2):r),typeof e=="function"&&e.defaultProps!=null)for(s in e.defaultProps)i[s]===void 0&&(i[s]=e.defaultProps[s]);return Ho(e,i,n,a,null)}function Ho(e,t,r,n,a){var s={type:e,props:t,key:r,ref:n,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:a??++cp,__i:-1,__u:0};return a==null&&ve.vnode!=null&&ve.vnode(s),s}function bu(){return{current:null}}function F(e){return e.children}function Sr(e,t){this.props=e,this.context=t}function Vn(e,t){if(t==null)return e.__?Vn(e.__,e.__i+1):null;for(var r;t<e.__k.length;t++)if((r=e.__k[t])!=null&&r.__e!=null)return r.__e;return typeof e.type=="function"?Vn(e):null}function Hb(e){if(e.__P&&e.__d){var t=e.__v,r=t.__e,n=[],a=[],s=Fr({},t);s.__v=t.__v+1,ve.vnode&&ve.vnode(s),Su(e.__P,s,t,e.__n,e.__P.namespaceURI,32&t.__u?[r]:null,n,r??Vn(t),!!(32&t.__u),a),s.__v=t.__v,s.__.__k[s.__i]=s,Sp(n,s,a),t.__e=t.__=null,s.__e!=r&&yp(s)}}function yp(e){if((e=e.__)!=null&&e.__c!=null)return e.__e=e.__c.base=null,e.__k.some(function(t){if(t!=null&&t.__e!=null)return e.__e=e.__c.base=t.__e}),yp(e)}function yu(e){(!e.__d&&(e.__d=!0)&&cn.push(e)&&!za.__r++||ip!=ve.debounceRendering)&&((ip=ve.debounceRendering)||pp)(za)}function za(){try{for(var e,t=1;cn.length;)cn.length>t&&cn.sort(dp),e=cn.shift(),t=cn.length,Hb(e)}finally{cn.length=za.__r=0}}function gp(e,t,r,n,a,s,i,u,l,c,d){var p,m,f,b,I,v,C=n&&n.__k||ja,T=t.length;for(l=Kb(r,t,C,l,T),p=0;p<T;p++)(f=r.__k[p])!=null&&(m=f.__i!=-1&&C[f.__i]||Ka,f.__i=p,v=Su(e,f,m,a,s,i,u,l,c,d),b=f.__e,f.ref&&m.ref!=f.ref&&(m.ref&&Iu(m.ref,null,f),d.push(f.ref,f.__c||b,f)),I==null&&b!=null&&(I=b),4&f.__u?(l=hp(f,l,e),m.__e&&(m.__e=null)):typeof f.type=="function"&&v!==void 0?l=v:b&&(l=b.nextSibling),f.__u&=-7);return r.__e=I,l}function Kb(e,t,r,n,a){var s,i,u,l,c,d=r.length,p=d,m=0;for(e.__k=new Array(a),s=0;s<a;s++)(i=t[s])!=null&&typeof i!="boolean"&&typeof i!="function"?(typeof i=="string"||typeof i=="number"||typeof i=="bigint"||i.constructor==String?i=e.__k[s]=Ho(null,i,null,null,null):jo(i)?i=e.__k[s]=Ho(F,{children:i},null,null,null):i.constructor===void 0&&i.__b>0?i=e.__k[s]=Ho(i.type,i.props,i.key,i.ref?i.ref:null,i.__v):e.__k[s]=i,l=s+m,i.__=e,i.__b=e.__b+1,u=null,(c=i.__i=jb(i,r,l,p))!=-1&&(p--,(u=r[c])&&(u.__u|=2)),u==null||u.__v==null?(c==-1&&(a>d?m--:a<d&&m++),typeof i.type!="function"&&(i.__u|=4)):c!=l&&(c==l-1?m--:c==l+1?m++:(c>l?m--:m++,i.__u|=4))):e.__k[s]=null;if(p)for(s=0;s<d;s++)(u=r[s])!=null&&(2&u.__u)==0&&(u.__e==n&&(n=Vn(u)),Cp(u,u));return n}function hp(e,t,r){var n,a;if(typeof e.type=="function"){for(n=e.__k,a=0;n&&a<n.length;a++)n[a]&&(n[a].__=e,t=hp(n[a],t,r));return t}e.__e!=t&&(t&&e.type&&!t.parentNode&&(t=Vn(e)),t=r.insertBefore(e.__e,t||null));do t=t&&t.nextSibling;while(t!=null&&t.nodeType==8);return t}function Lr(e,t){return t=t||[],e==null||typeof e=="boolean"||(jo(e)?e.some(function(r){Lr(r,t)}):t.push(e)),t}function jb(e,t,r,n){var a,s,i,u=e.key,l=e.type,c=t[r],d=c!=null&&(2&c.__u)==0;if(c===null&&u==null||d&&u==c.key&&l==c.type)return r;if(n>(d?1:0)){for(a=r-1,s=r+1;a>=0||s<t.length;)if((c=t[i=a>=0?a--:s++])!=null&&(2&c.__u)==0&&u==c.key&&l==c.type)return i}return-1}function up(e,t,r){t[0]=="-"?e.setProperty(t,r??""):e[t]=r==null?"":typeof r!="number"||Wb.test(t)?r:r+"px"}function Wa(e,t,r,n,a){var s,i;e:if(t=="style")if(typeof r=="string")e.style.cssText=r;else{if(typeof n=="string"&&(e.style.cssText=n=""),n)for(t in n)r&&t in r||up(e.style,t,"");if(r)for(t in r)n&&r[t]==n[t]||up(e.style,t,r[t])}else if(t[0]=="o"&&t[1]=="n")s=t!=(t=t.replace(mp,"$1")),i=t.toLowerCase(),t=i in e||t=="onFocusOut"||t=="onFocusIn"?i.slice(2):t.slice(2),e.l||(e.l={}),e.l[t+s]=r,r?n?r[Wo]=n[Wo]:(r[Wo]=gu,e.addEventListener(t,s?fu:mu,s)):e.removeEventListener(t,s?fu:mu,s);else{if(a=="http://www.w3.org/2000/svg")t=t.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(t!="width"&&t!="height"&&t!="href"&&t!="list"&&t!="form"&&t!="tabIndex"&&t!="download"&&t!="rowSpan"&&t!="colSpan"&&t!="role"&&t!="popover"&&t in e)try{e[t]=r??"";break e}catch{}typeof r=="function"||(r==null||r===!1&&t[4]!="-"?e.removeAttribute(t):e.setAttribute(t,t=="popover"&&r==1?"":r))}}function lp(e){return function(t){if(this.l){var r=this.l[t.type+e];if(t[Ha]==null)t[Ha]=gu++;else if(t[Ha]<r[Wo])return;return r(ve.event?ve.event(t):t)}}}function Su(e,t,r,n,a,s,i,u,l,c){var d,p,m,f,b,I,v,C,T,S,w,A,h,y,x,R,E=t.type;if(t.constructor!==void 0)return null;128&r.__u&&(l=!!(32&r.__u),s=[u=t.__e=r.__e]),(d=ve.__b)&&d(t);e:if(typeof E=="function"){p=i.length;try{if(T=t.props,S=E.prototype&&E.prototype.render,w=(d=E.contextType)&&n[d.__c],A=d?w?w.props.value:d.__:n,r.__c?C=(m=t.__c=r.__c).__=m.__E:(S?t.__c=m=new E(T,A):(t.__c=m=new Sr(T,A),m.constructor=E,m.render=Yb),w&&w.sub(m),m.state||(m.state={}),m.__n=n,f=m.__d=!0,m.__h=[],m._sb=[]),S&&m.__s==null&&(m.__s=m.state),S&&E.getDerivedStateFromProps!=null&&(m.__s==m.state&&(m.__s=Fr({},m.__s)),Fr(m.__s,E.getDerivedStateFromProps(T,m.__s))),b=m.props,I=m.state,m.__v=t,f)S&&E.getDerivedStateFromProps==null&&m.componentWillMount!=null&&m.componentWillMount(),S&&m.componentDidMount!=null&&m.__h.push(m.componentDidMount);else{if(S&&E.getDerivedStateFromProps==null&&T!==b&&m.componentWillReceiveProps!=null&&m.componentWillReceiveProps(T,A),t.__v==r.__v||!m.__e&&m.shouldComponentUpdate!=null&&m.shouldComponentUpdate(T,m.__s,A)===!1){t.__v!=r.__v&&(m.props=T,m.state=m.__s,m.__d=!1),t.__e=r.__e,t.__k=r.__k,t.__k.some(function(V){V&&(V.__=t)}),ja.push.apply(m.__h,m._sb),m._sb=[],m.__h.length&&i.push(m),u=Vn(r);break e}m.componentWillUpdate!=null&&m.componentWillUpdate(T,m.__s,A),S&&m.componentDidUpdate!=null&&m.__h.push(function(){m.componentDidUpdate(b,I,v)})}if(m.context=A,m.props=T,m.__P=e,m.__e=!1,h=ve.__r,y=0,S)m.state=m.__s,m.__d=!1,h&&h(t),d=m.render(m.props,m.state,m.context),ja.push.apply(m.__h,m._sb),m._sb=[];else do m.__d=!1,h&&h(t),d=m.render(m.props,m.state,m.context),m.state=m.__s;while(m.__d&&++y<25);m.state=m.__s,m.getChildContext!=null&&(n=Fr(Fr({},n),m.getChildContext())),S&&!f&&m.getSnapshotBeforeUpdate!=null&&(v=m.getSnapshotBeforeUpdate(b,I)),x=d!=null&&d.type===F&&d.key==null?Ip(d.props.children):d,u=gp(e,jo(x)?x:[x],t,r,n,a,s,i,u,l,c),m.base=t.__e,t.__u&=-161,m.__h.length&&i.push(m),C&&(m.__E=m.__=null)}catch(V){if(i.length=p,t.__v=null,l||s!=null){if(V.then){for(t.__u|=l?160:128;u&&u.nodeType==8&&u.nextSibling;)u=u.nextSibling;s!=null&&(s[s.indexOf(u)]=null),t.__e=u}else if(s!=null)for(R=s.length;R--;)hu(s[R])}else t.__e=r.__e;t.__k==null&&(t.__k=r.__k||[]),V.then||bp(t),ve.__e(V,t,r)}}else s==null&&t.__v==r.__v?(t.__k=r.__k,t.__e=r.__e):u=t.__e=zb(r.__e,t,r,n,a,s,i,l,c);return(d=ve.diffed)&&d(t),128&t.__u?void 0:u}function bp(e){e&&(e.__c&&(e.__c.__e=!0),e.__k&&e.__k.some(bp))}function Sp(e,t,r){for(var n=0;n<r.length;n++)Iu(r[n],r[++n],r[++n]);ve.__c&&ve.__c(t,e),e.some(function(a){try{e=a.__h,a.__h=[],e.some(function(s){s.call(a)})}catch(s){ve.__e(s,a.__v)}})}function Ip(e){return typeof e!="object"||e==null||e.__b>0?e:jo(e)?e.map(Ip):e.constructor!==void 0?null:Fr({},e)}function zb(e,t,r,n,a,s,i,u,l){var c,d,p,m,f,b,I,v=r.props||Ka,C=t.props,T=t.type;if(T=="svg"?a="http://www.w3.org/2000/svg":T=="math"?a="http://www.w3.org/1998/Math/MathML":a||(a="http://www.w3.org/1999/xhtml"),s!=null){for(c=0;c<s.length;c++)if((f=s[c])&&"setAttribute"in f==!!T&&(T?f.localName==T:f.nodeType==3)){e=f,s[c]=null;break}}if(e==null){if(T==null)return document.createTextNode(C);e=document.createElementNS(a,T,C.is&&C),u&&(ve.__m&&ve.__m(t,s),u=!1),s=null}if(T==null)v===C||u&&e.data==C||(e.data=C);else{if(s=T=="textarea"&&C.defaultValue!=null?null:s&&Ko.call(e.childNodes),!u&&s!=null)for(v={},c=0;c<e.attributes.length;c++)v[(f=e.attributes[c]).name]=f.value;for(c in v)f=v[c],c=="dangerouslySetInnerHTML"?p=f:c=="children"||c in C||c=="value"&&"defaultValue"in C||c=="checked"&&"defaultChecked"in C||Wa(e,c,null,f,a);for(c in C)f=C[c],c=="children"?m=f:c=="dangerouslySetInnerHTML"?d=f:c=="value"?b=f:c=="checked"?I=f:u&&typeof f!="function"||v[c]===f||Wa(e,c,f,v[c],a);if(d)u||p&&(d.__html==p.__html||d.__html==e.innerHTML)||(e.innerHTML=d.__html),t.__k=[];else if(p&&(e.innerHTML=""),gp(t.type=="template"?e.content:e,jo(m)?m:[m],t,r,n,T=="foreignObject"?"http://www.w3.org/1999/xhtml":a,s,i,s?s[0]:r.__k&&Vn(r,0),u,l),s!=null)for(c=s.length;c--;)hu(s[c]);u&&T!="textarea"||(c="value",T=="progress"&&b==null?e.removeAttribute("value"):b!=null&&(b!==e[c]||T=="progress"&&!b||T=="option"&&b!=v[c])&&Wa(e,c,b,v[c],a),c="checked",I!=null&&I!=e[c]&&Wa(e,c,I,v[c],a))}return e}function Iu(e,t,r){try{if(typeof e=="function"){var n=typeof e.__u=="function";n&&e.__u(),n&&t==null||(e.__u=e(t))}else e.current=t}catch(a){ve.__e(a,r)}}function Cp(e,t,r){var n,a;if(ve.unmount&&ve.unmount(e),(n=e.ref)&&(n.current&&n.current!=e.__e||Iu(n,null,t)),(n=e.__c)!=null){if(n.componentWillUnmount)try{n.componentWillUnmount()}catch(s){ve.__e(s,t)}n.base=n.__P=n.__n=null}if(n=e.__k)for(a=0;a<n.length;a++)n[a]&&Cp(n[a],t,r||typeof e.type!="function");r||hu(e.__e),e.__c=e.__=e.__e=void 0}function Yb(e,t,r){return this.constructor(e,r)}function pn(e,t,r){var n,a,s,i;t==document&&(t=document.documentElement),ve.__&&ve.__(e,t),a=(n=typeof r=="function")?null:r&&r.__k||t.__k,s=[],i=[],Su(t,e=(!n&&r||t).__k=Pr(F,null,[e]),a||Ka,Ka,t.namespaceURI,!n&&r?[r]:a?null:t.firstChild?Ko.call(t.childNodes):null,s,!n&&r?r:a?a.__e:t.firstChild,n,i),Sp(s,e,i),e.props.children=null}function Cu(e,t){pn(e,t,Cu)}function wp(e,t,r){var n,a,s,i,u=Fr({},e.props);for(s in e.type&&e.type.defaultProps&&(i=e.type.defaultProps),t)s=="key"?n=t[s]:s=="ref"?a=t[s]:u[s]=t[s]===void 0&&i!=null?i[s]:t[s];return arguments.length>2&&(u.children=arguments.length>3?Ko.call(arguments,2):r),Ho(e.type,u,n||e.key,a||e.ref,null)}function Xe(e){function t(r){var n,a;return this.getChildContext||(n=new Set,(a={})[t.__c]=this,this.getChildContext=function(){return a},this.componentWillUnmount=function(){n=null},this.shouldComponentUpdate=function(s){this.props.value!=s.value&&n.forEach(function(i){i.__e=!0,yu(i)})},this.sub=function(s){n.add(s);var i=s.componentWillUnmount;s.componentWillUnmount=function(){n&&n.delete(s),i&&i.call(s)}}),r.children}return t.__c="__cC"+fp++,t.__=e,t.Provider=t.__l=(t.Consumer=function(r,n){return r.children(n)}).contextType=t,t}Ko=ja.slice,ve={__e:function(e,t,r,n){for(var a,s,i;t=t.__;)if((a=t.__c)&&!a.__)try{if((s=a.constructor)&&s.getDerivedStateFromError!=null&&(a.setState(s.getDerivedStateFromError(e)),i=a.__d),a.componentDidCatch!=null&&(a.componentDidCatch(e,n||{}),i=a.__d),i)return a.__E=a}catch(u){e=u}throw e}},cp=0,Gb=function(e){return e!=null&&e.constructor===void 0},Sr.prototype.setState=function(e,t){var r;r=this.__s!=null&&this.__s!=this.state?this.__s:this.__s=Fr({},this.state),typeof e=="function"&&(e=e(Fr({},r),this.props)),e&&Fr(r,e),e!=null&&this.__v&&(t&&this._sb.push(t),yu(this))},Sr.prototype.forceUpdate=function(e){this.__v&&(this.__e=!0,e&&this.__h.push(e),yu(this))},Sr.prototype.render=F,cn=[],pp=typeof Promise=="function"?Promise.prototype.then.bind(Promise.resolve()):setTimeout,dp=function(e,t){return e.__v.__b-t.__v.__b},za.__r=0,du=Math.random().toString(8),Ha="__d"+du,Wo="__a"+du,mp=/(PointerCapture)$|Capture$/i,gu=0,mu=lp(!1),fu=lp(!0),fp=0;var dn,Je,wu,xp,ao=0,Ep=[],pt=ve,vp=pt.__b,Pp=pt.__r,_p=pt.diffed,Dp=pt.__c,Tp=pt.unmount,Ap=pt.__;function so(e,t){pt.__h&&pt.__h(Je,e,ao||t),ao=0;var r=Je.__H||(Je.__H={__:[],__h:[]});return e>=r.__.length&&r.__.push({}),r.__[e]}function B(e){return ao=1,Za(Mp,e)}function Za(e,t,r){var n=so(dn++,2);if(n.t=e,!n.__c&&(n.__=[r?r(t):Mp(void 0,t),function(u){var l=n.__N?n.__N[0]:n.__[0],c=n.t(l,u);l!==c&&(n.__N=[c,n.__[1]],n.__c.setState({}))}],n.__c=Je,!Je.__f)){var a=function(u,l,c){if(!n.__c.__H)return!0;var d=!1,p=n.__c.props!==u;if(n.__c.__H.__.some(function(f){if(f.__N){d=!0;var b=f.__[0];f.__=f.__N,f.__N=void 0,b!==f.__[0]&&(p=!0)}}),s){var m=s.call(this,u,l,c);return d?m||p:m}return!d||p};Je.__f=!0;var s=Je.shouldComponentUpdate,i=Je.componentWillUpdate;Je.componentWillUpdate=function(u,l,c){if(this.__e){var d=s;s=void 0,a(u,l,c),s=d}i&&i.call(this,u,l,c)},Je.shouldComponentUpdate=a}return n.__N||n.__}function et(e,t){var r=so(dn++,3);!pt.__s&&Pu(r.__H,t)&&(r.__=e,r.u=t,Je.__H.__h.push(r))}function ie(e,t){var r=so(dn++,4);!pt.__s&&Pu(r.__H,t)&&(r.__=e,r.u=t,Je.__h.push(r))}function ue(e){return ao=5,tt(function(){return{current:e}},[])}function zo(e,t,r){ao=6,ie(function(){if(typeof e=="function"){var n=e(t());return function(){e(null),n&&typeof n=="function"&&n()}}if(e)return e.current=t(),function(){return e.current=null}},r==null?r:r.concat(e))}function tt(e,t){var r=so(dn++,7);return Pu(r.__H,t)&&(r.__=e(),r.__H=t,r.__h=e),r.__}function jr(e,t){return ao=8,tt(function(){return e},t)}function Qe(e){var t=Je.context[e.__c],r=so(dn++,9);return r.c=e,t?(r.__==null&&(r.__=!0,t.sub(Je)),t.props.value):e.__}function vu(e,t){pt.useDebugValue&&pt.useDebugValue(t?t(e):e)}function dr(){var e=so(dn++,11);if(!e.__){for(var t=Je.__v;t!==null&&!t.__m&&t.__!==null;)t=t.__;var r=t.__m||(t.__m=[0,0]);e.__="P"+r[0]+"-"+r[1]++}return e.__}function Zb(){for(var e;e=Ep.shift();){var t=e.__H;if(e.__P&&t)try{t.__h.some(Ya),t.__h.some(xu),t.__h=[]}catch(r){t.__h=[],pt.__e(r,e.__v)}}}pt.__b=function(e){Je=null,vp&&vp(e)},pt.__=function(e,t){e&&t.__k&&t.__k.__m&&(e.__m=t.__k.__m),Ap&&Ap(e,t)},pt.__r=function(e){Pp&&Pp(e),dn=0;var t=(Je=e.__c).__H;t&&(wu===Je?(t.__h=[],Je.__h=[],t.__.some(function(r){r.__N&&(r.__=r.__N),r.u=r.__N=void 0})):(t.__h.some(Ya),t.__h.some(xu),t.__h=[],dn=0)),wu=Je},pt.diffed=function(e){_p&&_p(e);var t=e.__c;t&&t.__H&&(t.__H.__h.length&&(Ep.push(t)!==1&&xp===pt.requestAnimationFrame||((xp=pt.requestAnimationFrame)||Xb)(Zb)),t.__H.__.some(function(r){r.u&&(r.__H=r.u,r.u=void 0)})),wu=Je=null},pt.__c=function(e,t){t.some(function(r){try{r.__h.some(Ya),r.__h=r.__h.filter(function(n){return!n.__||xu(n)})}catch(n){t.some(function(a){a.__h&&(a.__h=[])}),t=[],pt.__e(n,r.__v)}}),Dp&&Dp(e,t)},pt.unmount=function(e){Tp&&Tp(e);var t,r=e.__c;r&&r.__H&&(r.__H.__.some(function(n){try{Ya(n)}catch(a){t=a}}),r.__H=void 0,t&&pt.__e(t,r.__v))};var Rp=typeof requestAnimationFrame=="function";function Xb(e){var t,r=function(){clearTimeout(n),Rp&&cancelAnimationFrame(t),setTimeout(e)},n=setTimeout(r,35);Rp&&(t=requestAnimationFrame(r))}function Ya(e){var t=Je,r=e.__c;typeof r=="function"&&(e.__c=void 0,r()),Je=t}function xu(e){var t=Je;e.__c=e.__(),Je=t}function Pu(e,t){return!e||e.length!==t.length||t.some(function(r,n){return r!==e[n]})}function Mp(e,t){return typeof t=="function"?t(e):t}var Jb=0;function o(e,t,r,n,a,s){t||(t={});var i,u,l=t;if("ref"in l)for(u in l={},t)u=="ref"?i=t[u]:l[u]=t[u];var c={type:e,props:l,key:r,ref:i,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:--Jb,__i:-1,__u:0,__source:a,__self:s};if(typeof e=="function"&&(i=e.defaultProps))for(u in i)l[u]===void 0&&(l[u]=i[u]);return ve.vnode&&ve.vnode(c),c}var _u=Xe(void 0),Yo=e=>{let t=Qe(_u);if(e)return e;if(!t)throw new Error("No QueryClient set, use QueryClientProvider to set one");return t},Du=({client:e,children:t})=>(et(()=>(e.mount(),()=>{e.unmount()}),[e]),o(_u.Provider,{value:e,children:t}));var eS={setTimeout:(e,t)=>setTimeout(e,t),clearTimeout:e=>clearTimeout(e),setInterval:(e,t)=>setInterval(e,t),clearInterval:e=>clearInterval(e)},tS=class{#e=eS;#t=!1;setTimeoutProvider(e){this.#e=e}setTimeout(e,t){return this.#e.setTimeout(e,t)}clearTimeout(e){this.#e.clearTimeout(e)}setInterval(e,t){return this.#e.setInterval(e,t)}clearInterval(e){this.#e.clearInterval(e)}},Vr=new tS;function kp(e){setTimeout(e,0)}var Au=typeof window>"u"||"Deno"in globalThis;function Ct(){}function Lp(e,t){return typeof e=="function"?e(t):e}function Xa(e){return typeof e=="number"&&e>=0&&e!==1/0}function Ja(e,t){return Math.max(e+(t||0)-Date.now(),0)}function Ye(e,t){return typeof e=="function"?e(t):e}function es(e,t){let{type:r="all",exact:n,fetchStatus:a,predicate:s,queryKey:i,stale:u}=e;if(i){if(n){if(t.queryHash!==Zo(i,t.options))return!1}else if(!mn(t.queryKey,i))return!1}if(r!=="all"){let l=t.isActive();if(r==="active"&&!l||r==="inactive"&&l)return!1}return!(typeof u=="boolean"&&t.isStale()!==u||a&&a!==t.state.fetchStatus||s&&!s(t))}function ts(e,t){let{exact:r,status:n,predicate:a,mutationKey:s}=e;if(s){if(!t.options.mutationKey)return!1;if(r){if(Nn(t.options.mutationKey)!==Nn(s))return!1}else if(!mn(t.options.mutationKey,s))return!1}return!(n&&t.state.status!==n||a&&!a(t))}function Zo(e,t){return(t?.queryKeyHashFn||Nn)(e)}function Nn(e){return JSON.stringify(e,(t,r)=>Tu(r)?Object.keys(r).sort().reduce((n,a)=>(n[a]=r[a],n),{}):r)}function mn(e,t){if(e===t)return!0;if(typeof e!=typeof t)return!1;if(e&&t&&typeof e=="object"&&typeof t=="object"){if(Array.isArray(e)&&Array.isArray(t)){if(t.length>e.length)return!1;for(let n=0;n<t.length;n++)if(!mn(e[n],t[n]))return!1;return!0}let r=Object.keys(t);for(let n of r)if(!mn(e[n],t[n]))return!1;return!0}return!1}var Vp=Object.prototype.hasOwnProperty;function Ru(e,t,r=0){if(e===t)return e;if(r>500)return t;let n=Op(e)&&Op(t);if(!n&&!(Tu(e)&&Tu(t)))return t;let a=(n?e:Object.keys(e)).length,s=n?t:Object.keys(t),i=s.length,u=n?new Array(i):{},l=0;for(let c=0;c<i;c++){let d=n?c:s[c],p=e[d],m=t[d];if(p===m){u[d]=p,(n?c<a:Vp.call(e,d))&&l++;continue}if(p===null||m===null||typeof p!="object"||typeof m!="object"){u[d]=m;continue}let f=Ru(p,m,r+1);u[d]=f,f===p&&l++}return a===i&&l===a?e:u}function rs(e,t){if(!t||Object.keys(e).length!==Object.keys(t).length)return!1;for(let r of Object.keys(e))if(!Vp.call(t,r)||e[r]!==t[r])return!1;return!0}function Op(e){return Array.isArray(e)&&e.length===Object.keys(e).length}function Tu(e){if(!Fp(e))return!1;let t=Object.getPrototypeOf(e),r=t?.constructor;if(r===void 0)return!0;if(typeof r!="function")return!1;let n=r.prototype;return!(!Fp(n)||!n.hasOwnProperty("isPrototypeOf")||t!==Object.prototype)}function Fp(e){return Object.prototype.toString.call(e)==="[object Object]"}function Np(e){return new Promise(t=>{Vr.setTimeout(t,e)})}function Xo(e,t,r){return typeof r.structuralSharing=="function"?r.structuralSharing(e,t):r.structuralSharing!==!1?Ru(e,t):t}function Eu(e){return e}function $p(e,t,r=0){let n=[...e,t];return r&&n.length>r?n.slice(-r):n}function Qp(e,t,r=0){let n=[t,...e];return r&&n.length>r?n.slice(0,r):n}var io=Symbol();function ns(e,t){return!e.queryFn&&t?.initialPromise?()=>t.initialPromise:!e.queryFn||e.queryFn===io?()=>Promise.reject(new Error(`Missing queryFn: '${e.queryHash}'`)):e.queryFn}function os(e,t){return typeof e=="function"?e(...t):!!e}var Jo=Symbol();function Up(e,t,r,n){let a=!1,s;return Object.defineProperties(e,{[Jo]:{value:n},signal:{enumerable:!0,get:()=>(s??=t(),a||(a=!0,s.aborted?r():s.addEventListener("abort",r,{once:!0})),s)}}),e}var rS=()=>Au,uo=()=>rS();var Nr=class{constructor(){this.listeners=new Set,this.subscribe=this.subscribe.bind(this)}subscribe(e){return this.listeners.add(e),this.onSubscribe(),()=>{this.listeners.delete(e),this.onUnsubscribe()}}hasListeners(){return this.listeners.size>0}onSubscribe(){}onUnsubscribe(){}};var nS=class extends Nr{#e;#t;#r;constructor(){super(),this.#r=e=>{if(typeof window<"u"&&window.addEventListener){let t=()=>e();return window.addEventListener("visibilitychange",t,!1),()=>{window.removeEventListener("visibilitychange",t)}}}}onSubscribe(){this.#t||this.setEventListener(this.#r)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#r=e,this.#t?.(),this.#t=e(t=>{typeof t=="boolean"?this.setFocused(t):this.onFocus()})}setFocused(e){this.#e!==e&&(this.#e=e,this.onFocus())}onFocus(){let e=this.isFocused();this.listeners.forEach(t=>{t(e)})}isFocused(){return typeof this.#e=="boolean"?this.#e:globalThis.document?.visibilityState!=="hidden"}},zr=new nS;var qp=kp;function oS(){let e=[],t=0,r=u=>{u()},n=u=>{u()},a=qp,s=u=>{t?e.push(u):a(()=>{r(u)})},i=()=>{let u=e;e=[],u.length&&a(()=>{n(()=>{u.forEach(l=>{r(l)})})})};return{batch:u=>{let l;t++;try{l=u()}finally{t--,t||i()}return l},batchCalls:u=>(...l)=>{s(()=>{u(...l)})},schedule:s,setNotifyFunction:u=>{r=u},setBatchNotifyFunction:u=>{n=u},setScheduler:u=>{a=u}}}var rt=oS();var aS=class extends Nr{#e=!0;#t;#r;constructor(){super(),this.#r=e=>{if(typeof window<"u"&&window.addEventListener){let t=()=>e(!0),r=()=>e(!1);return window.addEventListener("online",t,!1),window.addEventListener("offline",r,!1),()=>{window.removeEventListener("online",t),window.removeEventListener("offline",r)}}}}onSubscribe(){this.#t||this.setEventListener(this.#r)}onUnsubscribe(){this.hasListeners()||(this.#t?.(),this.#t=void 0)}setEventListener(e){this.#r=e,this.#t?.(),this.#t=e(this.setOnline.bind(this))}setOnline(e){this.#e!==e&&(this.#e=e,this.listeners.forEach(t=>{t(e)}))}isOnline(){return this.#e}},lo=new aS;function sS(e){return Math.min(1e3*2**e,3e4)}function Mu(e){return(e??"online")==="online"?lo.isOnline():!0}var as=class extends Error{constructor(e){super("CancelledError"),this.revert=e?.revert,this.silent=e?.silent}};function ss(e){let t=!1,r=0,n,a="pending",s,i,u=new Promise((T,S)=>{s=T,i=S});u.catch(Ct);let l=()=>a!=="pending",c=T=>{if(!l()){let S=new as(T);I(S),e.onCancel?.(S)}},d=()=>{t=!0},p=()=>{t=!1},m=()=>zr.isFocused()&&(e.networkMode==="always"||lo.isOnline())&&e.canRun(),f=()=>Mu(e.networkMode)&&e.canRun(),b=T=>{l()||(n?.(),a="resolved",s(T))},I=T=>{l()||(n?.(),a="rejected",i(T))},v=T=>new Promise(S=>{n=w=>{(l()||T())&&S(w)},e.onPause?.()}).then(()=>{n=void 0,l()||e.onContinue?.()}),C=()=>{if(l())return;let T,S=r===0?e.initialPromise:void 0;try{T=S??e.fn()}catch(w){T=Promise.reject(w)}Promise.resolve(T).then(b).catch(w=>{if(l())return;let A=e.retry??(uo()?0:3),h=e.retryDelay??sS,y=typeof h=="function"?h(r,w):h,x=A===!0||typeof A=="number"&&r<A||typeof A=="function"&&A(r,w);if(t||!x){I(w);return}r++,e.onFail?.(r,w),Np(y).then(()=>l()||m()?void 0:v(m)).then(()=>{t?I(w):C()})})};return{promise:u,status:()=>a,cancel:c,continue:()=>(n?.(),u),cancelRetry:d,continueRetry:p,canStart:f,start:()=>(f()?C():v(f).then(C),u)}}var is=class{#e;destroy(){this.clearGcTimeout()}scheduleGc(){this.clearGcTimeout(),Xa(this.gcTime)&&(this.#e=Vr.setTimeout(()=>{this.optionalRemove()},this.gcTime))}updateGcTime(e){this.gcTime=Math.max(this.gcTime||0,e??(uo()?1/0:3e5))}clearGcTimeout(){this.#e!==void 0&&(Vr.clearTimeout(this.#e),this.#e=void 0)}};function Gp(e){return{onFetch:(t,r)=>{let n=t.options,a=t.fetchOptions?.meta?.fetchMore?.direction,s=t.state.data?.pages||[],i=t.state.data?.pageParams||[],u={pages:[],pageParams:[]},l=0,c=async()=>{let d=!1,p=t,m=I=>{Up(I,()=>t.signal,()=>d=!0,p[Jo])},f=ns(t.options,t.fetchOptions),b=async(I,v,C)=>{if(d)return Promise.reject(t.signal.reason);if(v==null&&I.pages.length)return Promise.resolve(I);let S=(()=>{let y={client:t.client,queryKey:t.queryKey,pageParam:v,direction:C?"backward":"forward",meta:t.options.meta};return m(y),y})(),w=await f(S),{maxPages:A}=t.options,h=C?Qp:$p;return{pages:h(I.pages,w,A),pageParams:h(I.pageParams,v,A)}};if(a&&s.length){let I=a==="backward",v=I?iS:Bp,C={pages:s,pageParams:i};u=await b(C,v(n,C),I)}else{let I=e??s.length;do{let v=l===0?i[0]===void 0?n.initialPageParam:i[0]:Bp(n,u);if(l>0&&v==null)break;u=await b(u,v),l++}while(l<I)}return u};t.options.persister?t.fetchFn=()=>t.options.persister?.(c,{client:t.client,queryKey:t.queryKey,meta:t.options.meta,signal:t.signal},r):t.fetchFn=c}}}function Bp(e,{pages:t,pageParams:r}){let n=t.length-1;return t.length>0?e.getNextPageParam(t[n],t,r[n],r):void 0}function iS(e,{pages:t,pageParams:r}){return t.length>0?e.getPreviousPageParam?.(t[0],t,r[0],r):void 0}var Kp=class extends is{#e;#t;#r;#n;#a;#o;#s;#u;#l;constructor(e){super(),this.#l=!1,this.#u=e.defaultOptions,this.setOptions(e.options),this.observers=[],this.#a=e.client,this.#n=this.#a.getQueryCache(),this.queryKey=e.queryKey,this.queryHash=e.queryHash,this.#t=Hp(this.options),this.state=e.state??this.#t,this.scheduleGc()}get meta(){return this.options.meta}get queryType(){return this.#e}get promise(){return this.#o?.promise}setOptions(e){if(this.options={...this.#u,...e},e?._type&&(this.#e=e._type),this.updateGcTime(this.options.gcTime),this.state&&this.state.data===void 0){let t=Hp(this.options);t.data!==void 0&&(this.setState(Wp(t.data,t.dataUpdatedAt)),this.#t=t)}}optionalRemove(){!this.observers.length&&this.state.fetchStatus==="idle"&&this.#n.remove(this)}setData(e,t){let r=Xo(this.state.data,e,this.options);return this.#i({data:r,type:"success",dataUpdatedAt:t?.updatedAt,manual:t?.manual}),r}setState(e){this.#i({type:"setState",state:e})}cancel(e){let t=this.#o?.promise;return this.#o?.cancel(e),t?t.then(Ct).catch(Ct):Promise.resolve()}destroy(){super.destroy(),this.cancel({silent:!0})}get resetState(){return this.#t}reset(){this.destroy(),this.setState(this.resetState)}isActive(){return this.observers.some(e=>Ye(e.options.enabled,this)!==!1)}isDisabled(){return this.getObserversCount()>0?!this.isActive():this.options.queryFn===io||!this.isFetched()}isFetched(){return this.state.dataUpdateCount+this.state.errorUpdateCount>0}isStatic(){return this.state.data===void 0?!1:this.getObserversCount()>0?this.observers.some(e=>Ye(e.options.staleTime,this)==="static"):!1}isStale(){return this.getObserversCount()>0?this.observers.some(e=>e.getCurrentResult().isStale):this.state.data===void 0||this.state.isInvalidated}isStaleByTime(e=0){return this.state.data===void 0?!0:e==="static"?!1:this.state.isInvalidated?!0:!Ja(this.state.dataUpdatedAt,e)}onFocus(){this.observers.find(e=>e.shouldFetchOnWindowFocus())?.refetch({cancelRefetch:!1}),this.#o?.continue()}onOnline(){this.observers.find(e=>e.shouldFetchOnReconnect())?.refetch({cancelRefetch:!1}),this.#o?.continue()}addObserver(e){this.observers.includes(e)||(this.observers.push(e),this.clearGcTimeout(),this.#n.notify({type:"observerAdded",query:this,observer:e}))}removeObserver(e){let t=this.observers.indexOf(e);t!==-1&&(this.observers.splice(t,1),this.observers.length||(this.#o&&(this.#l||this.state.fetchStatus==="paused"&&this.state.status==="pending"?this.#o.cancel({revert:!0}):this.#o.cancelRetry()),this.scheduleGc()),this.#n.notify({type:"observerRemoved",query:this,observer:e}))}getObserversCount(){return this.observers.length}invalidate(){this.state.isInvalidated||this.#i({type:"invalidate"})}async fetch(e,t){if(this.state.fetchStatus!=="idle"&&this.#o?.status()!=="rejected"){if(this.state.data!==void 0&&t?.cancelRefetch)this.cancel({silent:!0});else if(this.#o&&this.#s)return this.#o.continueRetry(),this.#s}if(e&&this.setOptions(e),!this.options.queryFn){let c=this.observers.find(d=>d.options.queryFn);c&&this.setOptions(c.options)}let r=new AbortController,n=c=>{Object.defineProperties(c,{[Jo]:{value:r.signal,enumerable:!0},signal:{enumerable:!0,get:()=>(this.#l=!0,r.signal)}})},a=()=>{let c=ns(this.options,t),p=(()=>{let m={client:this.#a,queryKey:this.queryKey,meta:this.meta};return n(m),m})();return this.#l=!1,this.options.persister?this.options.persister(c,p,this):c(p)},i=(()=>{let c={fetchOptions:t,options:this.options,queryKey:this.queryKey,client:this.#a,state:this.state,fetchFn:a};return n(c),c})();(this.#e==="infinite"?Gp(this.options.pages):this.options.behavior)?.onFetch(i,this),this.#r=this.state,(this.state.fetchStatus==="idle"||this.state.fetchMeta!==i.fetchOptions?.meta)&&this.#i({type:"fetch",meta:i.fetchOptions?.meta});let u=this.#o=ss({initialPromise:t?.initialPromise,fn:i.fetchFn,onCancel:c=>{c instanceof as&&c.revert&&this.setState({...this.#r,fetchStatus:"idle"}),r.abort()},onFail:(c,d)=>{this.#i({type:"failed",failureCount:c,error:d})},onPause:()=>{this.#i({type:"pause"})},onContinue:()=>{this.#i({type:"continue"})},retry:i.options.retry,retryDelay:i.options.retryDelay,networkMode:i.options.networkMode,canRun:()=>!0}),l=(async()=>{try{let c=await u.promise;if(c===void 0)throw new Error(`${this.queryHash} data is undefined`);return this.setData(c),this.#n.config.onSuccess?.(c,this),this.#n.config.onSettled?.(c,this.state.error,this),c}catch(c){if(c instanceof as){if(c.silent){if(this.#o!==u&&this.#s)return this.#s;throw c}else if(c.revert){if(this.state.data===void 0)throw c;return this.state.data}}throw this.#i({type:"error",error:c}),this.#n.config.onError?.(c,this),this.#n.config.onSettled?.(this.state.data,c,this),c}finally{this.#o===u&&(this.#o=void 0,this.#s=void 0),this.scheduleGc()}})();return this.#s=l,u.start(),l}#i(e){let t=r=>{switch(e.type){case"failed":return{...r,fetchFailureCount:e.failureCount,fetchFailureReason:e.error};case"pause":return{...r,fetchStatus:"paused"};case"continue":return{...r,fetchStatus:"fetching"};case"fetch":return{...r,...ku(r.data,this.options),fetchMeta:e.meta??null};case"success":let n={...r,...Wp(e.data,e.dataUpdatedAt),dataUpdateCount:r.dataUpdateCount+1,...!e.manual&&{fetchStatus:"idle",fetchFailureCount:0,fetchFailureReason:null}};return this.#r=e.manual?n:void 0,n;case"error":let a=e.error;return{...r,error:a,errorUpdateCount:r.errorUpdateCount+1,errorUpdatedAt:Date.now(),fetchFailureCount:r.fetchFailureCount+1,fetchFailureReason:a,fetchStatus:"idle",status:"error",isInvalidated:!0};case"invalidate":return{...r,isInvalidated:!0};case"setState":return{...r,...e.state}}};this.state=t(this.state),rt.batch(()=>{this.observers.slice().forEach(r=>{r.onQueryUpdate()}),this.#n.notify({query:this,type:"updated",action:e})})}};function ku(e,t){return{fetchFailureCount:0,fetchFailureReason:null,fetchStatus:Mu(t.networkMode)?"fetching":"paused",...e===void 0&&{error:null,status:"pending"}}}function Wp(e,t){return{data:e,dataUpdatedAt:t??Date.now(),error:null,isInvalidated:!1,status:"success"}}function Hp(e){let t=typeof e.initialData=="function"?e.initialData():e.initialData,r=t!==void 0,n=r?typeof e.initialDataUpdatedAt=="function"?e.initialDataUpdatedAt():e.initialDataUpdatedAt:0;return{data:t,dataUpdateCount:0,dataUpdatedAt:r?n??Date.now():0,error:null,errorUpdateCount:0,errorUpdatedAt:0,fetchFailureCount:0,fetchFailureReason:null,fetchMeta:null,isInvalidated:!1,status:r?"success":"pending",fetchStatus:"idle"}}var Fu=class extends Nr{#e;#t=void 0;#r=void 0;#n=void 0;#a;#o;#s;#u;#l;#i;#p;#d;#c;#f=new Set;constructor(e,t){super(),this.options=t,this.#e=e,this.#s=null,this.bindMethods(),this.setOptions(t)}bindMethods(){this.refetch=this.refetch.bind(this)}onSubscribe(){this.listeners.size===1&&(this.#t.addObserver(this),jp(this.#t,this.options)?this.#m():this.updateResult(),this.#S())}onUnsubscribe(){this.hasListeners()||this.destroy()}shouldFetchOnReconnect(){return Ou(this.#t,this.options,this.options.refetchOnReconnect)}shouldFetchOnWindowFocus(){return Ou(this.#t,this.options,this.options.refetchOnWindowFocus)}destroy(){this.listeners=new Set,this.#I(),this.#C(),this.#t.removeObserver(this)}setOptions(e){let t=this.options,r=this.#t;if(this.options=this.#e.defaultQueryOptions(e),this.options.enabled!==void 0&&typeof this.options.enabled!="boolean"&&typeof this.options.enabled!="function"&&typeof Ye(this.options.enabled,this.#t)!="boolean")throw new Error("Expected enabled to be a boolean or a callback that returns a boolean");this.#w(),this.#t.setOptions(this.options),t._defaulted&&!rs(this.options,t)&&this.#e.getQueryCache().notify({type:"observerOptionsUpdated",query:this.#t,observer:this});let n=this.hasListeners();n&&zp(this.#t,r,this.options,t)&&this.#m(),this.updateResult(),n&&(this.#t!==r||Ye(this.options.enabled,this.#t)!==Ye(t.enabled,this.#t)||Ye(this.options.staleTime,this.#t)!==Ye(t.staleTime,this.#t))&&this.#g();let a=this.#h();n&&(this.#t!==r||Ye(this.options.enabled,this.#t)!==Ye(t.enabled,this.#t)||a!==this.#c)&&this.#b(a)}getOptimisticResult(e){let t=this.#e.getQueryCache().build(this.#e,e),r=this.createResult(t,e);return rs(this.getCurrentResult(),r)||(this.#n=r,this.#o=this.options,this.#a=this.#t.state),r}getCurrentResult(){return this.#n}trackResult(e,t){return new Proxy(e,{get:(r,n)=>(this.trackProp(n),t?.(n),Reflect.get(r,n))})}trackProp(e){this.#f.add(e)}getCurrentQuery(){return this.#t}refetch({...e}={}){return this.fetch({...e})}fetchOptimistic(e){let t=this.#e.defaultQueryOptions(e),r=this.#e.getQueryCache().build(this.#e,t),n=()=>{},a,s=new Promise(i=>{a=i,n=this.#e.getQueryCache().subscribe(u=>{u.type==="updated"&&u.query.queryHash===r.queryHash&&r.state.data!==void 0&&(n(),i(this.createResult(r,t)))})});return Promise.race([r.fetch(t).then(()=>{let i=this.createResult(r,t);return a?.(i),i}).finally(()=>{n()}),s])}fetch(e){return this.#m({...e,cancelRefetch:e.cancelRefetch??!0}).then(()=>(this.updateResult(),this.#n))}#m(e){this.#w();let t=this.#t.fetch(this.options,e);return e?.throwOnError||(t=t.catch(Ct)),t}#y(e){return!uo()&&Ye(this.options.enabled,this.#t)!==!1&&Xa(e)}#g(){this.#I();let e=Ye(this.options.staleTime,this.#t);if(this.#n.isStale||!this.#y(e))return;let t=Ja(this.#n.dataUpdatedAt,e)+1;this.#p=Vr.setTimeout(()=>{this.#n.isStale||this.updateResult()},t)}#h(){return Ye(this.options.refetchInterval,this.#t)??!1}#b(e){this.#C(),this.#c=e,!(this.#c===0||!this.#y(this.#c))&&(this.#d=Vr.setInterval(()=>{(this.options.refetchIntervalInBackground||zr.isFocused())&&this.#m()},this.#c))}#S(){this.#g(),this.#b(this.#h())}#I(){this.#p!==void 0&&(Vr.clearTimeout(this.#p),this.#p=void 0)}#C(){this.#d!==void 0&&(Vr.clearInterval(this.#d),this.#d=void 0)}createResult(e,t){let r=this.#t,n=this.options,a=this.#n,s=this.#a,i=this.#o,u=e!==r?e.state:this.#r,{state:l}=e,c={...l},d=!1,p;if(t._optimisticResults){let A=this.hasListeners(),h=!A&&jp(e,t),y=A&&zp(e,r,t,n);(h||y)&&(c={...c,...ku(l.data,e.options)}),t._optimisticResults==="isRestoring"&&(c.fetchStatus="idle")}let{error:m,errorUpdatedAt:f,status:b}=c;p=c.data;let I=!1;if(t.placeholderData!==void 0&&p===void 0&&b==="pending"){let A;a?.isPlaceholderData&&t.placeholderData===i?.placeholderData?(A=a.data,I=!0):A=typeof t.placeholderData=="function"?t.placeholderData(this.#i?.state.data,this.#i):t.placeholderData,A!==void 0&&(b="success",p=Xo(a?.data,A,t),d=!0)}if(t.select&&p!==void 0&&!I)if(a&&p===s?.data&&t.select===this.#u)p=this.#l;else try{this.#u=t.select,p=t.select(p),p=Xo(a?.data,p,t),this.#l=p,this.#s=null}catch(A){this.#s=A}else p===void 0&&(this.#s=null);this.#s&&(m=this.#s,p=this.#l,f=a?.error===m?a.errorUpdatedAt:Date.now(),b="error",d=!1);let v=c.fetchStatus==="fetching",C=b==="pending",T=b==="error",S=C&&v,w=p!==void 0;return{status:b,fetchStatus:c.fetchStatus,isPending:C,isSuccess:b==="success",isError:T,isInitialLoading:S,isLoading:S,data:p,dataUpdatedAt:c.dataUpdatedAt,error:m,errorUpdatedAt:f,failureCount:c.fetchFailureCount,failureReason:c.fetchFailureReason,errorUpdateCount:c.errorUpdateCount,isFetched:e.isFetched(),isFetchedAfterMount:c.dataUpdateCount>u.dataUpdateCount||c.errorUpdateCount>u.errorUpdateCount,isFetching:v,isRefetching:v&&!C,isLoadingError:T&&!w,isPaused:c.fetchStatus==="paused",isPlaceholderData:d,isRefetchError:T&&w,isStale:Lu(e,t),refetch:this.refetch,isEnabled:Ye(t.enabled,e)!==!1}}updateResult(){let e=this.#n,t=this.createResult(this.#t,this.options);if(this.#a=this.#t.state,this.#o=this.options,this.#a.data!==void 0&&(this.#i=this.#t),rs(t,e))return;this.#n=t;let n=(()=>{if(!e)return!0;let{notifyOnChangeProps:a}=this.options,s=typeof a=="function"?a():a;if(s==="all"||!s&&!this.#f.size||this.options.throwOnError&&this.#n.error!==e.error)return!0;for(let i of s??this.#f)if(this.#n[i]!==e[i])return!0;return!1})();rt.batch(()=>{n&&this.listeners.forEach(a=>{a(this.#n)}),this.#e.getQueryCache().notify({query:this.#t,type:"observerResultsUpdated"})})}#w(){let e=this.#e.getQueryCache().build(this.#e,this.options);if(e===this.#t)return;let t=this.#t;this.#t=e,this.#r=e.state,this.hasListeners()&&(t?.removeObserver(this),e.addObserver(this))}onQueryUpdate(){this.updateResult(),this.hasListeners()&&this.#S()}};function uS(e,t){return Ye(t.enabled,e)!==!1&&e.state.data===void 0&&!(e.state.status==="error"&&Ye(t.retryOnMount,e)===!1)}function jp(e,t){return uS(e,t)||e.state.data!==void 0&&Ou(e,t,t.refetchOnMount)}function Ou(e,t,r){if(Ye(t.enabled,e)!==!1&&Ye(t.staleTime,e)!=="static"){let n=Ye(r,e);return n==="always"||n!==!1&&Lu(e,t)}return!1}function zp(e,t,r,n){return(e!==t||Ye(n.enabled,e)===!1)&&(!r.suspense||e.state.status!=="error")&&Lu(e,r)}function Lu(e,t){return Ye(t.enabled,e)!==!1&&e.isStaleByTime(Ye(t.staleTime,e))}var Yp=class extends is{#e;#t;#r;#n;constructor(e){super(),this.#e=e.client,this.mutationId=e.mutationId,this.#r=e.mutationCache,this.#t=[],this.state=e.state||lS(),this.setOptions(e.options),this.scheduleGc()}setOptions(e){this.options=e,this.updateGcTime(this.options.gcTime)}get meta(){return this.options.meta}addObserver(e){this.#t.includes(e)||(this.#t.push(e),this.clearGcTimeout(),this.#r.notify({type:"observerAdded",mutation:this,observer:e}))}removeObserver(e){this.#t=this.#t.filter(t=>t!==e),this.scheduleGc(),this.#r.notify({type:"observerRemoved",mutation:this,observer:e})}optionalRemove(){this.#t.length||(this.state.status==="pending"?this.scheduleGc():this.#r.remove(this))}continue(){return this.#n?.continue()??(this.state.status==="pending"?this.execute(this.state.variables):Promise.resolve())}async execute(e){let t=()=>{this.#a({type:"continue"})},r={client:this.#e,meta:this.options.meta,mutationKey:this.options.mutationKey},n=this.#n=ss({fn:()=>this.options.mutationFn?this.options.mutationFn(e,r):Promise.reject(new Error("No mutationFn found")),onFail:(i,u)=>{this.#a({type:"failed",failureCount:i,error:u})},onPause:()=>{this.#a({type:"pause"})},onContinue:t,retry:this.options.retry??0,retryDelay:this.options.retryDelay,networkMode:this.options.networkMode,canRun:()=>this.#r.canRun(this)}),a=this.state.status==="pending",s=!n.canStart();try{if(a)t();else{this.#a({type:"pending",variables:e,isPaused:s}),this.#r.config.onMutate&&await this.#r.config.onMutate(e,this,r);let u=await this.options.onMutate?.(e,r);u!==this.state.context&&this.#a({type:"pending",context:u,variables:e,isPaused:s})}this.state.isPaused&&n.canStart()&&t();let i=await n.start();return await this.#r.config.onSuccess?.(i,e,this.state.context,this,r),await this.options.onSuccess?.(i,e,this.state.context,r),await this.#r.config.onSettled?.(i,null,this.state.variables,this.state.context,this,r),await this.options.onSettled?.(i,null,e,this.state.context,r),this.#a({type:"success",data:i}),i}catch(i){try{await this.#r.config.onError?.(i,e,this.state.context,this,r)}catch(u){Promise.reject(u)}try{await this.options.onError?.(i,e,this.state.context,r)}catch(u){Promise.reject(u)}try{await this.#r.config.onSettled?.(void 0,i,this.state.variables,this.state.context,this,r)}catch(u){Promise.reject(u)}try{await this.options.onSettled?.(void 0,i,e,this.state.context,r)}catch(u){Promise.reject(u)}throw this.#a({type:"error",error:i}),i}finally{this.#n===n&&(this.#n=void 0),this.#r.runNext(this)}}#a(e){let t=r=>{switch(e.type){case"failed":return{...r,failureCount:e.failureCount,failureReason:e.error};case"pause":return{...r,isPaused:!0};case"continue":return{...r,isPaused:!1};case"pending":return{...r,context:e.context,data:void 0,failureCount:0,failureReason:null,error:null,isPaused:e.isPaused,status:"pending",variables:e.variables,submittedAt:Date.now()};case"success":return{...r,data:e.data,failureCount:0,failureReason:null,error:null,status:"success",isPaused:!1};case"error":return{...r,data:void 0,error:e.error,failureCount:r.failureCount+1,failureReason:e.error,isPaused:!1,status:"error"}}};this.state=t(this.state),rt.batch(()=>{this.#t.forEach(r=>{r.onMutationUpdate(e)}),this.#r.notify({mutation:this,type:"updated",action:e})})}};function lS(){return{context:void 0,data:void 0,error:null,failureCount:0,failureReason:null,isPaused:!1,status:"idle",variables:void 0,submittedAt:0}}var Zp=class extends Nr{#e;#t;#r;constructor(e={}){super(),this.config=e,this.#e=new Set,this.#t=new Map,this.#r=0}build(e,t,r){let n=new Yp({client:e,mutationCache:this,mutationId:++this.#r,options:e.defaultMutationOptions(t),state:r});return this.add(n),n}add(e){this.#e.add(e);let t=us(e);if(typeof t=="string"){let r=this.#t.get(t);r?r.push(e):this.#t.set(t,[e])}this.notify({type:"added",mutation:e})}remove(e){if(this.#e.delete(e)){let t=us(e);if(typeof t=="string"){let r=this.#t.get(t);if(r)if(r.length>1){let n=r.indexOf(e);n!==-1&&r.splice(n,1)}else r[0]===e&&this.#t.delete(t)}}this.notify({type:"removed",mutation:e})}canRun(e){let t=us(e);if(typeof t=="string"){let r=this.#t.get(t)?.find(n=>n.state.status==="pending");return!r||r===e}else return!0}runNext(e){let t=us(e);return typeof t=="string"?this.#t.get(t)?.find(r=>r!==e&&r.state.isPaused)?.continue()??Promise.resolve():Promise.resolve()}clear(){rt.batch(()=>{let e=this.getAll();this.#e.clear(),this.#t.clear(),e.forEach(t=>{this.notify({type:"removed",mutation:t})})})}getAll(){return Array.from(this.#e)}find(e){let t={exact:!0,...e};return this.getAll().find(r=>ts(t,r))}findAll(e={}){return this.getAll().filter(t=>ts(e,t))}notify(e){rt.batch(()=>{this.listeners.forEach(t=>{t(e)})})}resumePausedMutations(){let e=this.getAll().filter(t=>t.state.isPaused);return rt.batch(()=>Promise.all(e.map(t=>t.continue().catch(Ct))))}};function us(e){return e.options.scope?.id}var Xp=class extends Nr{#e;constructor(e={}){super(),this.config=e,this.#e=new Map}build(e,t,r){let n=t.queryKey,a=t.queryHash??Zo(n,t),s=this.get(a);return s||(s=new Kp({client:e,queryKey:n,queryHash:a,options:e.defaultQueryOptions(t),state:r,defaultOptions:e.getQueryDefaults(n)}),this.add(s)),s}add(e){this.#e.has(e.queryHash)||(this.#e.set(e.queryHash,e),this.notify({type:"added",query:e}))}remove(e){this.#e.get(e.queryHash)===e&&(e.destroy(),this.#e.delete(e.queryHash),this.notify({type:"removed",query:e}))}clear(){rt.batch(()=>{this.getAll().forEach(e=>{this.remove(e)})})}get(e){return this.#e.get(e)}getAll(){return[...this.#e.values()]}find(e){let t={exact:!0,...e};return this.getAll().find(r=>es(t,r))}findAll(e={}){let t=this.getAll();return Object.keys(e).length>0?t.filter(r=>es(e,r)):t}notify(e){rt.batch(()=>{this.listeners.forEach(t=>{t(e)})})}onFocus(){rt.batch(()=>{this.getAll().forEach(e=>{e.onFocus()})})}onOnline(){rt.batch(()=>{this.getAll().forEach(e=>{e.onOnline()})})}};var Vu=class{#e;#t;#r;#n;#a;#o;#s;#u;constructor(e={}){this.#e=e.queryCache||new Xp,this.#t=e.mutationCache||new Zp,this.#r=e.defaultOptions||{},this.#n=new Map,this.#a=new Map,this.#o=0}mount(){this.#o++,this.#o===1&&(this.#s=zr.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onFocus())}),this.#u=lo.subscribe(async e=>{e&&(await this.resumePausedMutations(),this.#e.onOnline())}))}unmount(){this.#o--,this.#o===0&&(this.#s?.(),this.#s=void 0,this.#u?.(),this.#u=void 0)}isFetching(e){return this.#e.findAll({...e,fetchStatus:"fetching"}).length}isMutating(e){return this.#t.findAll({...e,status:"pending"}).length}getQueryData(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state.data}ensureQueryData(e){let t=this.defaultQueryOptions(e),r=this.#e.build(this,t),n=r.state.data;return n===void 0?this.fetchQuery(e):(e.revalidateIfStale&&r.isStaleByTime(Ye(t.staleTime,r))&&this.prefetchQuery(t),Promise.resolve(n))}getQueriesData(e){return this.#e.findAll(e).map(({queryKey:t,state:r})=>[t,r.data])}setQueryData(e,t,r){let n=this.defaultQueryOptions({queryKey:e}),a=this.#e.get(n.queryHash)?.state.data,s=Lp(t,a);if(s!==void 0)return this.#e.build(this,n).setData(s,{...r,manual:!0})}setQueriesData(e,t,r){return rt.batch(()=>this.#e.findAll(e).map(({queryKey:n})=>[n,this.setQueryData(n,t,r)]))}getQueryState(e){let t=this.defaultQueryOptions({queryKey:e});return this.#e.get(t.queryHash)?.state}removeQueries(e){let t=this.#e;rt.batch(()=>{t.findAll(e).forEach(r=>{t.remove(r)})})}resetQueries(e,t){let r=this.#e;return rt.batch(()=>{let n=r.findAll(e),a=new Set(n);return n.forEach(s=>{s.reset()}),this.refetchQueries({type:"active",predicate:s=>a.has(s)},t)})}cancelQueries(e,t={}){let r={revert:!0,...t},n=rt.batch(()=>this.#e.findAll(e).map(a=>a.cancel(r)));return Promise.all(n).then(Ct).catch(Ct)}invalidateQueries(e,t={}){return rt.batch(()=>(this.#e.findAll(e).forEach(r=>{r.invalidate()}),e?.refetchType==="none"?Promise.resolve():this.refetchQueries({...e,type:e?.refetchType??e?.type??"active"},t)))}refetchQueries(e,t={}){let r={...t,cancelRefetch:t.cancelRefetch??!0},n=rt.batch(()=>this.#e.findAll(e).filter(a=>!a.isDisabled()&&!a.isStatic()).map(a=>{let s=a.fetch(void 0,r),i=a.state.fetchStatus==="paused";return(!r.throwOnError||i)&&(s=s.catch(Ct)),i?Promise.resolve():s}));return Promise.all(n).then(Ct)}async query(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let r=this.#e.build(this,t),n=r.isStaleByTime(Ye(t.staleTime,r))?await r.fetch(t):r.state.data,a=t.select;return a?a(n):n}fetchQuery(e){let t=this.defaultQueryOptions(e);t.retry===void 0&&(t.retry=!1);let r=this.#e.build(this,t);return r.isStaleByTime(Ye(t.staleTime,r))?r.fetch(t):Promise.resolve(r.state.data)}prefetchQuery(e){return this.fetchQuery(e).then(Ct).catch(Ct)}infiniteQuery(e){return e._type="infinite",this.query(e)}fetchInfiniteQuery(e){return e._type="infinite",this.fetchQuery(e)}prefetchInfiniteQuery(e){return this.fetchInfiniteQuery(e).then(Ct).catch(Ct)}ensureInfiniteQueryData(e){return e._type="infinite",this.ensureQueryData(e)}resumePausedMutations(){return lo.isOnline()?this.#t.resumePausedMutations():Promise.resolve()}getQueryCache(){return this.#e}getMutationCache(){return this.#t}getDefaultOptions(){return this.#r}setDefaultOptions(e){this.#r=e}setQueryDefaults(e,t){this.#n.set(Nn(e),{queryKey:e,defaultOptions:t})}getQueryDefaults(e){let t=[...this.#n.values()],r={};return t.forEach(n=>{mn(e,n.queryKey)&&Object.assign(r,n.defaultOptions)}),r}setMutationDefaults(e,t){this.#a.set(Nn(e),{mutationKey:e,defaultOptions:t})}getMutationDefaults(e){let t=[...this.#a.values()],r={};return t.forEach(n=>{mn(e,n.mutationKey)&&Object.assign(r,n.defaultOptions)}),r}defaultQueryOptions(e){if(e._defaulted)return e;let t={...this.#r.queries,...this.getQueryDefaults(e.queryKey),...e,_defaulted:!0};return t.queryHash||(t.queryHash=Zo(t.queryKey,t)),t.refetchOnReconnect===void 0&&(t.refetchOnReconnect=t.networkMode!=="always"),t.throwOnError===void 0&&(t.throwOnError=!!t.suspense),!t.networkMode&&t.persister&&(t.networkMode="offlineFirst"),t.queryFn===io&&(t.enabled=!1),t}defaultMutationOptions(e){return e?._defaulted?e:{...this.#r.mutations,...e?.mutationKey&&this.getMutationDefaults(e.mutationKey),...e,_defaulted:!0}}clear(){this.#e.clear(),this.#t.clear()}};var Jp=Xe(!1),ed=()=>Qe(Jp),C_=Jp.Provider;function cS(){let e=!1;return{clearReset:()=>{e=!1},reset:()=>{e=!0},isReset:()=>e}}var pS=Xe(cS()),td=()=>Qe(pS);var rd=(e,t,r)=>{let n=r?.state.status==="error"&&typeof e.throwOnError=="function"?os(e.throwOnError,[r.state.error,r]):e.throwOnError;(e.suspense||n)&&(t.isReset()||(e.retryOnMount=!1))},nd=e=>{et(()=>{e.clearReset()},[e])},od=({result:e,errorResetBoundary:t,throwOnError:r,query:n,suspense:a})=>e.isError&&!t.isReset()&&!e.isFetching&&n&&(a&&e.data===void 0||os(r,[e.error,n]));var ad=e=>{if(e.suspense){let r=a=>a==="static"?a:Math.max(a??1e3,1e3),n=e.staleTime;e.staleTime=typeof n=="function"?(...a)=>r(n(...a)):r(n),typeof e.gcTime=="number"&&(e.gcTime=Math.max(e.gcTime,1e3))}},sd=(e,t)=>e?.suspense&&t.isPending,id=(e,t,r)=>t.fetchOptimistic(e).catch(()=>{r.clearReset()});function ud(e,t){let r=t(),[{_instance:n},a]=B({_instance:{_value:r,_getSnapshot:t}});return ie(()=>{n._value=r,n._getSnapshot=t,Nu(n)&&a({_instance:n})},[e,r,t]),et(()=>(Nu(n)&&a({_instance:n}),e(()=>{Nu(n)&&a({_instance:n})})),[e]),r}function Nu(e){let t=e._getSnapshot,r=e._value;try{let n=t();return!Object.is(r,n)}catch{return!0}}function ld(e,t,r){let n=ed(),a=td(),s=Yo(r),i=s.defaultQueryOptions(e),u=s.getQueryCache().get(i.queryHash),l=e.subscribed!==!1;i._optimisticResults=n?"isRestoring":l?"optimistic":void 0,ad(i),rd(i,a,u),nd(a);let[c]=B(()=>new t(s,i)),d=c.getOptimisticResult(i);et(()=>{c.setOptions(i)},[i,c]);let p=!n&&l;if(ud(jr(m=>{let f=p?c.subscribe(rt.batchCalls(m)):Ct;return c.updateResult(),f},[c,p]),()=>c.getCurrentResult()),sd(i,d))throw id(i,c,a);if(od({result:d,errorResetBoundary:a,throwOnError:i.throwOnError,query:u,suspense:i.suspense}))throw d.error;return i.notifyOnChangeProps?d:c.trackResult(d)}function $u(e,t){return ld(e,Fu,t)}var ls=new Map,ea="ratebook.unsaved.";function co(e){try{return ls.get(e)??localStorage.getItem(e)??""}catch{return""}}function $n(e,t){try{t?localStorage.setItem(e,t):localStorage.removeItem(e),ls.delete(e)}catch{ls.set(e,t)}}function cd(){let e=[...ls.keys()];try{e.push(...Object.keys(localStorage))}catch{}for(let t of e)t.startsWith(ea)&&$n(t,"")}var Qu="ratebook.key",pd="\\s*[!-~]*\\s*",fn=()=>co(Qu),dd="ratebook:key";function md(e){e.trim()||cd(),$n(Qu,e.trim()),dispatchEvent(new Event(dd))}function cs(e){let t=new AbortController,r={signal:t.signal};return addEventListener(dd,e,r),addEventListener("storage",({key:n})=>(n===Qu||n===null)&&e(),r),()=>t.abort()}async function fd(e,t={}){let r=new Headers({"Content-Type":"application/json",Accept:"application/json"});fn()&&r.set("Authorization",`Bearer ${fn()}`);for(let[s,i]of Object.entries(t.headers??{}))r.set(s,i);let n={method:"POST",headers:r,body:JSON.stringify(e),signal:t.signal},a=await fetch("/graphql",n).catch(()=>{throw new Error("The server cannot be reached. Check that it is running, and your connection.")});return a.json().catch(()=>{throw new Error(`The server answered with HTTP status ${a.status}, and not in GraphQL.`)})}var yd=e=>fn()?`${e.charAt(0).toUpperCase()}${e.slice(1)}.`:"This server needs an API key.";var wt=e=>({scope:{},signal:e.signal}),Qn=(e,t)=>({...e,scope:{...e.scope,...t}}),ds=({scope:e,revision:t,refresh:r},n)=>({scope:e,signal:n,onRevision:async a=>a===t?void 0:r()}),Un=Xe(void 0),ar=()=>Qe(Un),ps={draft:["inDraft","id","ID"],asOf:["asOf","revision","Int"],changes:["withChanges","changes","CatalogChanges"],unchangedSince:["ifUnchangedSince","revision","Int"]};function gd(e,t,r){let n=Object.keys(ps).filter(i=>r[i]!==void 0),a=n.map(i=>`$scope_${i}: ${ps[i][2]}`),s=n.map(i=>`@${ps[i][0]}(${ps[i][1]}: $scope_${i})`);return{query:e.replace(/(query|mutation) (\w+)(?:\(([^)]*)\))?\s*{/,(i,u,l,c)=>{let d=[c??[],a].flat().join(", "),p=u==="query"?" answeredFrom: catalogRevision ":"";return`${u} ${l}${d&&`(${d})`} ${s.join(" ")} {${p}`}),variables:{...t,...Object.fromEntries(n.map(i=>[`scope_${i}`,r[i]]))}}}var nt=class e extends Error{constructor(r){super(r.map(n=>n.message).join(`
`));this.problems=r}problems;static of(r){return r instanceof e?r:new e([{message:r instanceof Error?r.message:String(r)}])}has(r){return this.problems.some(n=>n.extensions?.code===r)}},ms=({extensions:e})=>[void 0,"INTERNAL","LIMIT_EXCEEDED"].includes(e?.code);function fs(e){let[,t,r]=e.extensions?.field??[];return t==="lines"&&typeof r=="number"?r:void 0}var ys=new EventTarget;async function Uu(e,t,{scope:r,signal:n,onRevision:a}){let{data:s,errors:i}=await fd(gd(e,t,r),{signal:n});return s?.answeredFrom!==void 0&&await a?.(s.answeredFrom),i&&new nt(i).has("UNAUTHENTICATED")&&!n?.aborted&&ys.dispatchEvent(new CustomEvent("refused",{detail:i[0].message})),s||i?{data:s,errors:i}:{errors:[{message:"The server's answer was empty."}]}}async function L(e,t,r){let{data:n,errors:a=[]}=await Uu(e.toString(),t,r);if(n&&a.length===0)return n;throw new nt(a)}var dS=120,mS=5e3,hd=()=>new Vu({defaultOptions:{queries:{gcTime:0,retry:!1,networkMode:"always"}}});function ta(e,t){let[r,n]=B(!1);return et(()=>{n(!1);let a=e?setTimeout(()=>n(!0),mS):void 0;return()=>clearTimeout(a)},[e,t]),r&&e}function qu(e,t,r=!0){let[n,a]=B(0),{data:s,error:i,isPending:u,isPlaceholderData:l,refetch:c}=$u({queryKey:[e,n],queryFn:async({signal:p})=>({value:await t(p)}),placeholderData:r?Eu:void 0}),d=u||l;return{data:s?.value,failure:i?nt.of(i):void 0,pending:d,slow:ta(d,n),retry:()=>a(p=>p+1),refetch:c}}function he(e,t,r){let n=ar(),{scope:a,revision:s,draftVersion:i}=n,u=JSON.stringify(t??null),l=ue(u);return qu([e,u,a,s,i],async c=>(u!==l.current&&await new Promise(d=>setTimeout(d,dS)),c.throwIfAborted(),l.current=u,r(ds(n,c))))}function We(e){return Date.parse(`${e.slice(0,19)}Z`)/1e3}function Wt(e){return new Date(e*1e3).toISOString().slice(0,e%60===0?16:19)}function qn(e){return/^[12]\d{3}-\d\d-\d\dT\d\d:\d\d(:\d\d([+-]\d\d:\d\d|Z)?)?$/.test(e)&&!Number.isNaN(We(e))}var gs=e=>e.length>19;function ra(e,t){return new Date(t).toLocaleString("sv-SE",{timeZone:e}).replace(" ","T")}var na=e=>Math.floor(e/86400)*86400,oa=e=>(new Date(e*1e3).getUTCDay()+6)%7,hs=e=>na(We(ra(e,Date.now()))),Ve=(e,t)=>`${e} ${t}${e===1?"":"s"}`;function Ht(e){return[[Math.floor(e/86400),"day"],[Math.floor(e%86400/3600),"hour"],[Math.floor(e%3600/60),"minute"],[e%60,"second"]].filter(([n])=>n>0).map(([n,a])=>Ve(n,a)).join(" ")||"0 days"}function bs(e,{currency:t,groups:r="",at:n=""}){let a=t?.toUpperCase()||e.currency,s=e.currencies.find(d=>d.code===a),i=s?.code??e.currency,u=r.split(",").flatMap(d=>d.trim()||[]),l={currency:s?.code},c=i===a?[]:[`There are no prices in ${a}, so these are in ${i}.`];return e.staff?(u.length>0&&(l.customerGroups=u),qn(n)?l.at=n:n&&c.push("The time of the order cannot be read, so these prices are for now.")):(u.length>0||n)&&c.push("The link's customer groups and time of the order need a sales or admin key."),{context:l,currency:i,format:e.formatIn(i),ignored:c}}var aa=Xe(void 0),Ee=()=>Qe(aa);function Dt(e,t,r){let{context:n,currency:a}=Ee(),{data:s,...i}=he(e,[t,n],async u=>({currency:a,prices:await r(n,u)}));return{...i,data:s?.currency===a?s.prices:void 0}}var j=class extends String{__apiType;value;__meta__;constructor(t,r){super(t),this.value=t,this.__meta__=r}toString(){return this.value}},yD=new j(`
    fragment DraftState on Draft {
  id
  name
  status
  publishAt
  failure
  version
}
    `,{fragmentName:"DraftState"}),gD=new j(`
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
    `,{fragmentName:"SampleGroup"}),hD=new j(`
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
    `,{fragmentName:"Found"}),bD=new j(`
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
    `,{fragmentName:"Changed"}),SD=new j(`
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
    `,{fragmentName:"RuleAmounts"}),ID=new j(`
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
}`,{fragmentName:"Explained"}),CD=new j(`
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
    `,{fragmentName:"Saved"}),wD=new j(`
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
    `,{fragmentName:"Multiples"}),xD=new j(`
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
    `,{fragmentName:"QuantityRow"}),vD=new j(`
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
    `,{fragmentName:"MeasureCharges"}),PD=new j(`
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
}`,{fragmentName:"Choices"}),_D=new j(`
    fragment Scoped on LineScope {
  productGroupIds
  productTypes
}
    `,{fragmentName:"Scoped"}),DD=new j(`
    fragment Rounded on PriceRounding {
  stepInCents
  endingInCents
  direction
}
    `,{fragmentName:"Rounded"}),TD=new j(`
    fragment RateRow on Rate {
  quantity
  period
  extra
  priceInCents
}
    `,{fragmentName:"RateRow"}),AD=new j(`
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
}`,{fragmentName:"Entry"}),RD=new j(`
    fragment Listed on Product {
  id
  name
  sku
  productGroup {
    name
  }
}
    `,{fragmentName:"Listed"}),ED=new j(`
    fragment Placed on ImportProblem {
  file
  sheet
  row
  column
  path
  value
  message
}
    `,{fragmentName:"Placed"}),bd=new j(`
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
}`),Sd=new j(`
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
}`),Id=new j(`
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
}`),Cd=new j(`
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
}`),wd=new j(`
    mutation PublishDraft($id: ID!, $at: DateTime, $overwrite: Boolean!) {
  publishDraft(id: $id, at: $at, overwrite: $overwrite) {
    status
    revision {
      number
    }
  }
}
    `),xd=new j(`
    mutation UnscheduleDraft($id: ID!) {
  unscheduleDraft(id: $id) {
    id
  }
}
    `),vd=new j(`
    mutation DiscardDraft($id: ID!) {
  discardDraft(id: $id) {
    id
  }
}
    `),Pd=new j(`
    mutation DropFromDraft($id: ID!, $recordId: ID!) {
  dropFromDraft(id: $id, recordId: $recordId) {
    id
  }
}
    `),_d=new j(`
    mutation ChangeCatalog($changes: CatalogChanges!) {
  changeCatalog(changes: $changes) {
    revision {
      number
    }
    warnings
  }
}
    `),Ss=new j(`
    query CheckChanges {
  role
}
    `),Dd=new j(`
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
}`),Td=new j(`
    query RecordNames($ids: [ID!]!) {
  recordNames(ids: $ids) {
    id
    kind
    name
    ownerId
  }
}
    `),Ad=new j(`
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
    `),Rd=new j(`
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
    `),Ed=new j(`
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
    `),Md=new j(`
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
    `),kd=new j(`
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
    `),Od=new j(`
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
    `),Fd=new j(`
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
    `),Ld=new j(`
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
    `),Vd=new j(`
    query ListFees($archived: Boolean!) {
  fees(archived: $archived) {
    id
    name
    mode
  }
}
    `),Nd=new j(`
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
    `),Bu=new j(`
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
    `),$d=new j(`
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
}`),Qd=new j(`
    query ListAudience($id: ID!) {
  priceList(id: $id) {
    id
    customerGroups
    currency
    validFrom
    validTill
  }
}
    `),Ud=new j(`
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
    `),Is=new j(`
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
    `),qd=new j(`
    query AdjustedAmounts($amounts: [Cents!]!, $percentage: Decimal!, $rounding: PriceRoundingInput) {
  adjustedAmounts(
    amountsInCents: $amounts
    percentage: $percentage
    rounding: $rounding
  )
}
    `),Bd=new j(`
    mutation AdjustPrices($input: AdjustPricesInput!) {
  adjustPrices(input: $input) {
    productCount
    revision {
      number
    }
  }
}
    `),Gd=new j(`
    query Revisions($recordIds: [ID!], $page: Page!) {
  revisions(recordIds: $recordIds, page: $page) {
    totalCount
    nodes {
      number
      createdAt
      author
      summary
    }
  }
}
    `),Wd=new j(`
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
}`),Hd=new j(`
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
    `),Kd=new j(`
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
      regularPriceEachInCents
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
}`),jd=new j(`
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
}`),zd=new j(`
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
    `),Yd=new j(`
    query LinePrice($input: QuoteInput!) {
  calculateQuote(input: $input) {
    lines {
      chargeLabel
      priceInCents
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
}`),Zd=new j(`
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
    `),Xd=new j(`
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
    `),Cs=new j(`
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
    `),po=new j(`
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
    `),Jd=new j(`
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
    priceLists {
      name
    }
  }
}
    `),ws=new j(`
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
    `),em=new j(`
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
}`),tm=new j(`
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
}`),rm=new j(`
    mutation SaveQuote($input: QuoteInput!, $idempotencyKey: String!) {
  createQuote(input: $input, idempotencyKey: $idempotencyKey) {
    id
  }
}
    `),nm=new j(`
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
}`),om=new j(`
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
}`),am=new j(`
    query TableColumns($id: ID!) {
  priceGrid(filter: {id: {eq: $id}}) {
    columns
  }
}
    `),sm=new j(`
    query TableCells($id: ID!, $columns: [String!]!) {
  priceGrid(filter: {id: {eq: $id}}) {
    rows(columns: $columns) {
      cells {
        amountInCents
      }
    }
  }
}
    `),im=new j(`
    mutation ConvertToRateCard($id: ID!) {
  convertToRateCard(productGroupId: $id) {
    revision {
      number
    }
    warnings
  }
}
    `),um=new j(`
    query SeasonsOfRuleset($id: ID!) {
  record: priceRuleset(id: $id) {
    priceRules {
      id
      name
      seasonal
    }
  }
}
    `),lm=new j(`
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
    `),cm=new j(`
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
}`),pm=new j(`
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
}`),dm=new j(`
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
    `),xs=new j(`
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
}`),mm=new j(`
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
}`),fm=new j(`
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
}`),ym=new j(`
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
}`),gm=new j(`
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
}`),hm=new j(`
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
}`),bm=new j(`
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
    `),Sm=new j(`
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
}`),Gu=new j(`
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
    `),vs=new j(`
    query DraftStanding($id: ID!) {
  draft(id: $id) {
    id
    name
    status
    publishAt
    version
  }
}
    `),Im=new j(`
    query RevisionTime($number: Int!) {
  revision(number: $number) {
    createdAt
  }
}
    `),Cm=new j(`
    query ProductCount {
  products {
    totalCount
  }
}
    `),wm=new j(`
    mutation UndoRevision($number: Int!) {
  undoRevision(number: $number) {
    number
  }
}
    `),xm=new j(`
    mutation CreateDraft($name: String!) {
  createDraft(input: {name: $name}) {
    id
  }
}
    `),vm=new j(`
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
    `),Pm=new j(`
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
}`),Wu=new j(`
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
}`),_m=new j(`
    query Export($format: ExportFormat!, $list: ID) {
  exportCatalog(format: $format, priceListId: $list) {
    contentBase64
    warnings
  }
}
    `),Dm=new j(`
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
    `),Tm=new j(`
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
    `),Am=new j(`
    mutation CreateWebhook($input: WebhookInput!) {
  createWebhook(input: $input) {
    secret
  }
}
    `),Rm=new j(`
    mutation DeleteWebhook($id: ID!) {
  deleteWebhook(id: $id)
}
    `),Em=new j(`
    mutation Redeliver($webhookId: ID!, $eventId: ID!) {
  redeliver(webhookId: $webhookId, eventId: $eventId) {
    status
  }
}
    `);function yn(e,t=6){let[,r,n=""]=new RegExp(`^(\\d{0,16})(?:[.,](\\d{0,${t}})0*)?$`).exec(e.trim())??[];if(!(!r&&!n))return`${BigInt(r||0)}.${n}`.replace(/\.?0*$/,"")}function Hu(e,t,r){let n=e.trim(),[,a,s,i=""]=/^([1-9]\d{0,2}([\s.,'’])\d{3}(?:\2\d{3})*)([.,]\d*)?$/.exec(n)??[];if(!a||!s)return yn(n,t);let u=/^\d+[.,]\d{3}$/.test(n);if(u&&t>=3)return yn(n,t);if(!(i.startsWith(s)||u&&s!==r))return yn(a.replaceAll(s,"")+i,t)}function gn(e,t){let[r,n=""]=e.split("."),a=n.length-t,s=(r+n+"0".repeat(Math.max(0,-a))).padStart(Math.max(0,a)+1,"0"),i=s.length-Math.max(0,a);return`${BigInt(s.slice(0,i))}.${s.slice(i)}`.replace(/\.?0*$/,"")}function Ps(e,t){let r=BigInt(gn(t,6));return gn(String((BigInt(gn(e,6))+r-1n)/r*r),-6)}var Ku=2;function sa(e,t){return`${BigInt(e)}e-${t}`}function ia(e,t){return(2n*(BigInt(e)*10n**BigInt(Ku))+BigInt(t))/(2n*BigInt(t))}function ju(e,{currency:t,currencyDecimals:r}){let n=S=>({minimumFractionDigits:S,maximumFractionDigits:S}),a=S=>new Intl.NumberFormat(e,{style:"currency",currency:t,...n(r),...S}),s=a({}),i=a({signDisplay:"exceptZero"}),u=a({maximumFractionDigits:r+Ku}),l=a({maximumFractionDigits:20}),c=a({trailingZeroDisplay:"stripIfInteger"}),d=new Intl.NumberFormat(e,{maximumFractionDigits:6}),p=S=>{let w=new Intl.DateTimeFormat(e,{...S,timeZone:"UTC",calendar:"gregory"});return A=>w.format(1e3*(typeof A=="string"?We(A):A))},m={weekday:"short",day:"numeric",month:"short"},f={hour:"2-digit",minute:"2-digit"},b=new Intl.NumberFormat(e,{numberingSystem:"latn"}).formatToParts(12345675e-1),I=S=>b.find(w=>w.type===S)?.value??"",v=I("decimal")===","?",":".",C=s.formatToParts(0).find(S=>S.type==="currency").value,T=[t,C,a({currencyDisplay:"narrowSymbol"}).formatToParts(0).find(S=>S.type==="currency").value];return{symbol:C,typed:S=>S.replace(".",v),exactMoney:S=>l.format(`${S}e-${r}`),typedMoney(S){let[w,A=""]=gn(String(S),-r).split(".");return[w,A.padEnd(r,"0")].filter(Boolean).join(v)},readMoney(S,w=0){let A=T.reduce((y,x)=>y.replace(x,""),S),h=Hu(A,r+w,I("group"));return h&&gn(h,r)},readWhole:S=>Hu(S,0,I("group")),units:S=>l.format(S),money:S=>s.format(sa(S,r)),moneyIn:({currency:S,currencyDecimals:w},A)=>a({currency:S,...n(w)}).format(sa(A,w)),signedMoney:S=>i.format(sa(S,r)),shortMoney:S=>c.format(sa(S,r)),fineMoney:S=>u.format(sa(S,r+Ku)),number:S=>d.format(S),date:p({...m,year:"numeric"}),dateTime:p({...m,...f}),fullDateTime:p({...m,year:"numeric",...f}),dayOfMonth:p({day:"numeric",month:"short"}),dayOfWeek:p({weekday:"short",day:"numeric"}),weekdayLetter:p({weekday:"narrow"}),month:p({month:"long"}),clock:p(f)}}var fS=["price","plot","quantity","calendar","findings","quote","start","grid","catalog","edit","webhooks","upload","drafts","review","history"],yS=["kind","id","of","item","from","till","length","quantity","options","span","rules","bare","case","fill","year","saved","currency","groups","at","q","list","archived","page","draft","asOf"],ua=e=>`measure.${e}`,Ds=e=>Object.keys(e).flatMap(t=>/^measure\.(.*)/s.exec(t)?.[1]??[]),hn=(e=[])=>Object.fromEntries(e.map(({name:t,value:r})=>[ua(t),r])),Mm=e=>[...yS,...e.filter(t=>t.startsWith("measure."))];function _s(){let[e,t]=location.hash.split("?"),r=new URLSearchParams(t),n=Mm([...r.keys()]).filter(i=>r.has(i)),a=fS.find(i=>e===`#/${i}`)??"price",s=Object.fromEntries(n.map(i=>[i,r.get(i)]));return Om.includes(a)||delete s.asOf,{view:a,params:s}}var km={currency:void 0,groups:void 0,at:void 0},Om=["price","plot","quantity","calendar"];function ne(e,t={}){let{currency:r,groups:n,at:a,draft:s,asOf:i}=_s().params,u={currency:r,groups:n,at:a,draft:s,asOf:Om.includes(e)&&t.item?i:void 0,...t},l=Mm(Object.keys(u)).flatMap(d=>u[d]===void 0?[]:[[d,u[d]]]),c=new URLSearchParams(l).toString().replaceAll("%3A",":").replaceAll("%2C",",");return c?`#/${e}?${c}`:`#/${e}`}function Te(e){let{view:t,params:r}=_s();history.replaceState(null,"",ne(t,{...r,...e})),dispatchEvent(new Event("hashchange"))}function Ts(){let[e,t]=B(_s);return ie(()=>{let r=()=>t(_s());return addEventListener("hashchange",r),()=>removeEventListener("hashchange",r)},[]),e}function er(e=""){return e.split(",").flatMap(t=>/^[1-9]\d{0,9}$/.test(t)?[Number(t)]:[])}async function Fm(e,t){let r={scope:{},signal:t},n=await L(Gu,{},r),[a]=n.role==="STOREFRONT"?[]:er(e.asOf),s=n.role==="ADMIN"?e.draft:void 0,[i,u]=await Promise.all([s?L(vs,{id:s},r):void 0,a?L(Im,{number:a},r):void 0]),c=i?.draft&&!["PUBLISHED","DISCARDED"].includes(i.draft.status)?i.draft:void 0,d=u?.revision?.createdAt,p=d?{asOf:a}:{draft:c?.id},m=d||c?await L(Gu,{},{scope:p,signal:t}):n,f=e.draft&&!c?"draft":e.asOf&&!d?"past":void 0;return{...m,scope:p,draft:c,pastAt:d,missed:f}}function Lm({settings:e,role:t,knownCurrencies:r,...n}){let a=new Map([[e.currency,ju(e.locale,e)]]),s=c=>{let d=r.find(p=>p.code===c);return d&&!a.has(d.code)&&a.set(d.code,ju(e.locale,{currency:d.code,currencyDecimals:d.decimals})),a.get(d?.code??e.currency)},i=c=>c.replace(/\b([A-Z]{3}) (-?\d+(?:\.\d+)?)/g,(d,p,m)=>r.some(f=>f.code===p)?s(p).units(m):d),[u,l]=[t!=="STOREFRONT",t==="ADMIN"];return{...e,...n,knownCurrencies:r,role:t,staff:u,admin:l,format:s(),formatIn:s,withAmounts:i}}var zu=Xe(void 0),Y=()=>Qe(zu);var gS={from:"pickup",till:"return",length:"rental length",chargeLength:"rental length",periods:"period",quantity:"quantity",optionIds:"options",itemId:"item",itemIds:"item",productId:"item",bundleId:"item",search:"search",lines:"quote",name:"name",customerName:"customer's name",customerReference:"reference",note:"note",percentage:"percentage",discountPercentage:"discount",couponCode:"coupon code",customerGroups:"customer groups",currency:"currency",at:"time of the order",validUntil:"\u201CValid until\u201D date",url:"address",format:"export"},hS=[[/ \(\d+ seconds\)|; set (the other|them) to null|; set stacked to false|, as in --column "[^"]*"/g,""],[/ with --column "[^"]*"/g," under \u201CColumns\u201D"],[/" \([^()]*\)(?= was )/g,'"'],[/ was (changed from|set to) .*? (?=(in|after) revision \d|after the draft)/g," was changed "],[/\b(priceTiles|priceRules|options|bundleItems)\.\S+\.(?=\w+\b)/g,""],[/\b(in|after) revision (?=\d)/g,"$1 change no. "]],bS=[[/(with )?--column/g,"under \u201CColumns\u201D"],[/--rate-tables best-rate/g,"\u201CBest rate\u201D"],[/--rate-tables/g,"the choice for rate tables"],[/--(price-list|currency|time-zone|encoding|markup|product|option-group)\b/g,"the \u201C$1\u201D setting"],[/\bmust be after from$/g,"must be after the start"],[/\bin value\b/g,""],[/\bchargeAtMost\b/g,"the time that it charges"],[/\b(startQty|minQuantity)\b/g,"first quantity"],[/\bendQty\b/g,"last quantity"],[/\bpriceTiles\b/g,"rates"],[/\bquantityPrices\b/g,"run sizes"],[/\barchivedAt\b/g,"archived"],[/\bpriceRuleset(Id)?\b/g,"rules"],[/\bmatch strategy to OVERLAP\b/g,"\u201CCounts\u201D to \u201Cthe time inside it\u201D"]],SS=/^(is|was|has|must|cannot|makes|asks) /,Tt=e=>e.charAt(0).toUpperCase()+e.slice(1),dt=e=>Tt(e).replace(/[^.?!]$/,"$&."),Yu=e=>e.replace(/InCents$|Ids?$/,"").replace(/([a-z])([A-Z])/g,"$1 $2").replaceAll("_"," ").toLowerCase().replace(/^min /,"minimum ").replace(/^max /,"maximum ");function At(e){return hS.reduce((r,[n,a])=>r.replace(n,a),e).replace(/("(?:[^"\\]|\\.)*"|“[^”]*”)|[^"“]+/g,(r,n)=>n?r:bS.reduce((a,[s,i])=>a.replace(s,i),r).replace(/\b[a-z]+(?:[A-Z][a-z]+)+\b|\b[A-Z]+(?:_[A-Z]+)+\b/g,Yu))}var la=({message:e,extensions:t})=>t?.field?.length?e.replace(/^([\w.[\]]+: )+/,""):e;function bn(e){let{extensions:t}=e,r=t?.field?.findLast(u=>typeof u=="string"),n=At(la(e).replace(/^must be after from$/,"must be after the pickup"));if(!r)return dt(n);let a=t?.field?.[0]==="changes",s=a?void 0:gS[r];if(SS.test(n))return dt(`${s?`the ${s}`:a?"it":"the request"} ${n}`);let i=t?.code==="NO_PRICE"&&s==="item";return dt(s&&!i?`${s}: ${n}`:n)}function pe({answer:e,keepsStale:t,children:r}){let{data:n,failure:a,pending:s,slow:i,retry:u}=e;return i&&!t?o("div",{class:"answer",children:o(Zu,{button:"Try again",onClick:u})}):o("div",{class:"answer","aria-busy":s,children:[i&&o(Zu,{button:"Try again",onClick:u}),a&&o(fo,{failure:a,onRetry:u}),n!==void 0&&r(n),!a&&n===void 0&&o("div",{class:"loading",role:"status","aria-label":"Loading"})]})}function Zu({button:e,onClick:t}){return o(sr,{children:[o("p",{children:"The server is taking a long time to answer."}),o("button",{type:"button",class:"button",onClick:t,children:e})]})}function Rt({action:e,failure:t=e.failure}){return e.slow?o(Zu,{button:"Stop waiting",onClick:e.giveUp}):t?o(fo,{failure:t}):null}function fo({failure:e,onRetry:t}){let r=e.problems.some(ms),n=new Set(e.problems.map(bn));return o(sr,{children:[[...n].map(a=>o("p",{children:a})),r&&t&&o("button",{type:"button",class:"button",onClick:t,children:"Try again"})]})}function sr({children:e}){return o("div",{class:"alert",role:"alert",children:e})}function ke({title:e,children:t}){return o("div",{class:"empty",children:[o("strong",{children:e}),o("p",{children:t})]})}function se({title:e,aside:t,children:r}){return o("section",{class:"card","aria-label":e,children:[o("header",{children:[o("h2",{children:e}),t]}),r]})}function qe({title:e,aside:t,children:r}){let n=ue(null);return ie(()=>{document.title=`${e} \xB7 Ratebook`,scrollTo(0,0),n.current?.focus({preventScroll:!0})},[e]),o("header",{class:"heading",children:[o("h1",{ref:n,tabIndex:-1,children:e}),t&&o("div",{class:"actions",children:t}),r&&o("p",{children:r})]})}function mt({label:e,children:t}){return o("label",{class:"field",children:[o("span",{children:e}),t]})}function As({label:e,params:t}){let r=n=>Te({q:n||void 0,page:void 0});return o("input",{type:"search","aria-label":e,placeholder:e,maxLength:200,value:t.q??"",onInput:n=>r(n.currentTarget.value)})}function $r({on:e,onChange:t,children:r}){return o("label",{class:"toggle",children:[o("input",{type:"checkbox",checked:e,onChange:n=>t(n.currentTarget.checked)}),r]})}function ir({label:e,amount:t,kind:r}){return o("tr",{class:r,children:[o("th",{scope:"row",children:e}),o("td",{class:"amount",children:t})]})}function Vm(e){let{refused:t,onKey:r,onCancel:n}=e,a=ue(null);return ie(()=>a.current?.focus(),[]),o("main",{class:"page narrow",children:o("form",{class:"card stack",onSubmit:i=>{i.preventDefault(),r(a.current.value)},children:[o(qe,{title:t?"This server needs an API key":"Use an API key",children:["An admin key opens every screen, and a sales key all that change no price. Whoever runs the server makes one with ",o("code",{children:"ratebook keys create --role admin"}),"."]}),t&&fn()&&o(sr,{children:yd(t)}),o(mt,{label:"API key",children:o("input",{ref:a,type:"password",required:!0,pattern:pd,autocomplete:"off"})}),o("div",{class:"actions",children:[o("button",{class:"button primary",children:"Use key"}),fn()&&o("button",{class:"button",type:"button",onClick:()=>r(""),children:"Forget key"}),!t&&o("button",{class:"button",type:"button",onClick:n,children:"Cancel"})]}),o("p",{class:"note",children:"This browser keeps the key, for the explorer and the playground, until you forget it. That also forgets the changes that you have not saved."})]})})}function Hm(e,t){for(var r in t)e[r]=t[r];return e}function Ju(e,t){for(var r in e)if(r!=="__source"&&!(r in t))return!0;for(var n in t)if(n!=="__source"&&e[n]!==t[n])return!0;return!1}function Km(e,t){var r=t(),n=B({t:{__:r,u:t}}),a=n[0].t,s=n[1];return ie(function(){a.__=r,a.u=t,Xu(a)&&s({t:a})},[e,r,t]),et(function(){return Xu(a)&&s({t:a}),e(function(){Xu(a)&&s({t:a})})},[e]),r}function Xu(e){try{return!((t=e.__)===(r=e.u())&&(t!==0||1/t==1/r)||t!=t&&r!=r)}catch{return!0}var t,r}function jm(e){e()}function zm(e){return e}function Ym(){return[!1,jm]}var Zm=ie;function el(e,t){this.props=e,this.context=t}function Sn(e,t){function r(a){var s=this.props.ref;return s!=a.ref&&s&&(typeof s=="function"?s(null):s.current=null),t?!t(this.props,a)||s!=a.ref:Ju(this.props,a)}function n(a){return this.shouldComponentUpdate=r,Pr(e,a)}return n.displayName="Memo("+(e.displayName||e.name)+")",n.__f=n.prototype.isReactComponent=!0,n.type=e,n}(el.prototype=new Sr).isPureReactComponent=!0,el.prototype.shouldComponentUpdate=function(e,t){return Ju(this.props,e)||Ju(this.state,t)};var Nm=ve.__b;ve.__b=function(e){e.type&&e.type.__f&&e.ref&&(e.props.ref=e.ref,e.ref=null),Nm&&Nm(e)};var IS=typeof Symbol<"u"&&Symbol.for&&Symbol.for("react.forward_ref")||3911;function Es(e){function t(r){var n=Hm({},r);return delete n.ref,e(n,r.ref||null)}return t.$$typeof=IS,t.render=e,t.prototype.isReactComponent=t.__f=!0,t.displayName="ForwardRef("+(e.displayName||e.name)+")",t}var $m=function(e,t){return e==null?null:Lr(Lr(e).map(t))},CS={map:$m,forEach:$m,count:function(e){return e?Lr(e).length:0},only:function(e){var t=Lr(e);if(t.length!==1)throw"Children.only";return t[0]},toArray:Lr},wS=ve.__e;ve.__e=function(e,t,r,n){if(e.then){for(var a,s=t;s=s.__;)if((a=s.__c)&&a.__c)return t.__e==null&&(t.__e=r.__e,t.__k=r.__k||[]),a.__c(e,t)}wS(e,t,r,n)};var Qm=ve.unmount;function Xm(e,t,r){return e&&(e.__c&&e.__c.__H&&(e.__c.__H.__.forEach(function(n){typeof n.__c=="function"&&n.__c()}),e.__c.__H=null),(e=Hm({},e)).__c!=null&&(e.__c.__P===r&&(e.__c.__P=t),e.__c.__e=!0,e.__c=null),e.__k=e.__k&&e.__k.map(function(n){return Xm(n,t,r)})),e}function Jm(e,t,r){return e&&r&&(e.__v=null,e.__k=e.__k&&e.__k.map(function(n){return Jm(n,t,r)}),e.__c&&e.__c.__P===t&&(e.__e&&r.appendChild(e.__e),e.__c.__e=!0,e.__c.__P=r)),e}function Rs(){this.__u=0,this.o=null,this.__b=null}function ef(e){var t=e.__&&e.__.__c;return t&&t.__a&&t.__a(e)}function xS(e){var t,r,n,a=null;function s(i){if(t||(t=e()).then(function(u){u&&(a=u.default||u),n=!0},function(u){r=u,n=!0}),r)throw r;if(!n)throw t;return a?Pr(a,i):null}return s.displayName="Lazy",s.__f=!0,s}function ca(){this.i=null,this.l=null}ve.unmount=function(e){var t=e.__c;t&&(t.__z=!0),t&&t.__R&&t.__R(),t&&32&e.__u&&(e.type=null),Qm&&Qm(e)},(Rs.prototype=new Sr).__c=function(e,t){var r=t.__c,n=this;n.o==null&&(n.o=[]),n.o.push(r);var a=ef(n.__v),s=!1,i=function(){s||n.__z||(s=!0,r.__R=null,a?a(l):l())};r.__R=i;var u=r.__P;r.__P=null;var l=function(){if(!--n.__u){if(n.state.__a){var c=n.state.__a;n.__v.__k[0]=Jm(c,c.__c.__P,c.__c.__O)}var d;for(n.setState({__a:n.__b=null});d=n.o.pop();)d.__P=u,d.forceUpdate()}};n.__u++||32&t.__u||n.setState({__a:n.__b=n.__v.__k[0]}),e.then(i,i)},Rs.prototype.componentWillUnmount=function(){this.o=[]},Rs.prototype.render=function(e,t){if(this.__b){if(this.__v.__k){var r=document.createElement("div"),n=this.__v.__k[0].__c;this.__v.__k[0]=Xm(this.__b,r,n.__O=n.__P)}this.__b=null}var a=t.__a&&Pr(F,null,e.fallback);return a&&(a.__u&=-33),[Pr(F,null,t.__a?null:e.children),a]};var Um=function(e,t,r){if(++r[1]===r[0]&&e.l.delete(t),e.props.revealOrder&&(e.props.revealOrder[0]!=="t"||!e.l.size))for(r=e.i;r;){for(;r.length>3;)r.pop()();if(r[1]<r[0])break;e.i=r=r[2]}};function vS(e){return this.getChildContext=function(){return e.context},e.children}function PS(e){var t=this,r=e.h;if(t.componentWillUnmount=function(){pn(null,t.v),t.v=null,t.h=null},t.h&&t.h!==r&&t.componentWillUnmount(),!t.v){for(var n=t.__v;n!==null&&!n.__m&&n.__!==null;)n=n.__;t.h=r,t.v={nodeType:1,parentNode:r,childNodes:[],__k:{__m:n.__m},contains:function(){return!0},namespaceURI:r.namespaceURI,insertBefore:function(a,s){this.childNodes.push(a),t.h.insertBefore(a,s)},removeChild:function(a){this.childNodes.splice(this.childNodes.indexOf(a)>>>1,1),t.h.removeChild(a)}}}pn(Pr(vS,{context:t.context},e.__v),t.v)}function tl(e,t){var r=Pr(PS,{__v:e,h:t});return r.containerInfo=t,r}(ca.prototype=new Sr).__a=function(e){var t=this,r=ef(t.__v),n=t.l.get(e);return n[0]++,function(a){var s=function(){t.props.revealOrder?(n.push(a),Um(t,e,n)):a()};r?r(s):s()}},ca.prototype.render=function(e){this.i=null,this.l=new Map;var t=Lr(e.children);e.revealOrder&&e.revealOrder[0]==="b"&&t.reverse();for(var r=t.length;r--;)this.l.set(t[r],this.i=[1,0,this.i]);return e.children},ca.prototype.componentDidUpdate=ca.prototype.componentDidMount=function(){var e=this;this.l.forEach(function(t,r){Um(e,r,t)})};var tf=typeof Symbol<"u"&&Symbol.for&&Symbol.for("react.element")||60103,_S=/^(?:accent|alignment|arabic|baseline|cap|clip(?!PathU)|color|dominant|fill|flood|font|glyph(?!R)|horiz|image(!S)|letter|lighting|marker(?!H|W|U)|overline|paint|pointer|shape|stop|strikethrough|stroke|text(?!L)|transform|underline|unicode|units|v|vector|vert|word|writing|x(?!C))[A-Z]/,DS=/^on(Ani|Tra|Tou|BeforeInp|Compo)/,TS=/[A-Z0-9]/g,AS=typeof document<"u",RS=function(e){return(typeof Symbol<"u"&&typeof Symbol()=="symbol"?/fil|che|rad/:/fil|che|ra/).test(e)};function ES(e,t,r){return t.__k==null&&(t.textContent=""),pn(e,t),typeof r=="function"&&r(),e?e.__c:null}function MS(e,t,r){return Cu(e,t),typeof r=="function"&&r(),e?e.__c:null}Sr.prototype.isReactComponent=!0,["componentWillMount","componentWillReceiveProps","componentWillUpdate"].forEach(function(e){Object.defineProperty(Sr.prototype,e,{configurable:!0,get:function(){return this["UNSAFE_"+e]},set:function(t){Object.defineProperty(this,e,{configurable:!0,writable:!0,value:t})}})});var qm=ve.event;ve.event=function(e){return qm&&(e=qm(e)),e.persist=function(){},e.isPropagationStopped=function(){return this.cancelBubble},e.isDefaultPrevented=function(){return this.defaultPrevented},e.nativeEvent=e};var rl,kS={configurable:!0,get:function(){return this.class}},Bm=ve.vnode;ve.vnode=function(e){typeof e.type=="string"&&(function(t){var r=t.props,n=t.type,a={},s=n.indexOf("-")==-1;for(var i in r){var u=r[i];if(!(i==="value"&&"defaultValue"in r&&u==null||AS&&i==="children"&&n==="noscript"||i==="class"||i==="className")){var l=i.toLowerCase();i==="defaultValue"&&"value"in r&&r.value==null?i="value":i==="download"&&u===!0?u="":l==="translate"&&u==="no"?u=!1:l[0]==="o"&&l[1]==="n"?l==="ondoubleclick"?i="ondblclick":l!=="onchange"||n!=="input"&&n!=="textarea"||RS(r.type)?l==="onfocus"?i="onfocusin":l==="onblur"?i="onfocusout":DS.test(i)&&(i=l):l=i="oninput":s&&_S.test(i)?i=i.replace(TS,"-$&").toLowerCase():u===null&&(u=void 0),l==="oninput"&&a[i=l]&&(i="oninputCapture"),a[i]=u}}n=="select"&&(a.multiple&&Array.isArray(a.value)&&(a.value=Lr(r.children).forEach(function(c){c.props.selected=a.value.indexOf(c.props.value)!=-1})),a.defaultValue!=null&&(a.value=Lr(r.children).forEach(function(c){c.props.selected=a.multiple?a.defaultValue.indexOf(c.props.value)!=-1:a.defaultValue==c.props.value}))),r.class&&!r.className?(a.class=r.class,Object.defineProperty(a,"className",kS)):r.className&&(a.class=a.className=r.className),t.props=a})(e),e.$$typeof=tf,Bm&&Bm(e)};var Gm=ve.__r;ve.__r=function(e){Gm&&Gm(e),rl=e.__c};var Wm=ve.diffed;ve.diffed=function(e){Wm&&Wm(e);var t=e.props,r=e.__e;r!=null&&e.type==="textarea"&&"value"in t&&t.value!==r.value&&(r.value=t.value==null?"":t.value),rl=null};var OS={ReactCurrentDispatcher:{current:{readContext:function(e){return rl.__n[e.__c].props.value},useCallback:jr,useContext:Qe,useDebugValue:vu,useDeferredValue:zm,useEffect:et,useId:dr,useImperativeHandle:zo,useInsertionEffect:Zm,useLayoutEffect:ie,useMemo:tt,useReducer:Za,useRef:ue,useState:B,useSyncExternalStore:Km,useTransition:Ym}}};function FS(e){return Pr.bind(null,e)}function Ms(e){return!!e&&e.$$typeof===tf}function LS(e){return Ms(e)&&e.type===F}function VS(e){return!!e&&typeof e.displayName=="string"&&e.displayName.indexOf("Memo(")==0}function NS(e){return Ms(e)?wp.apply(null,arguments):e}function $S(e){return!!e.__k&&(pn(null,e),!0)}function QS(e){return e&&(e.base||e.nodeType===1&&e)||null}var US=function(e,t){return e(t)},yo=function(e,t){var r,n=ve.debounceRendering;ve.debounceRendering=function(s){r=s};try{var a=e(t);return r&&r(),a}finally{ve.debounceRendering=n}},qS=Ms,re={useState:B,useId:dr,useReducer:Za,useEffect:et,useLayoutEffect:ie,useInsertionEffect:Zm,useTransition:Ym,useDeferredValue:zm,useSyncExternalStore:Km,startTransition:jm,useRef:ue,useImperativeHandle:zo,useMemo:tt,useCallback:jr,useContext:Qe,useDebugValue:vu,version:"18.3.1",Children:CS,render:ES,hydrate:MS,unmountComponentAtNode:$S,createPortal:tl,createElement:Pr,createContext:Xe,createFactory:FS,cloneElement:NS,createRef:bu,Fragment:F,isValidElement:Ms,isElement:qS,isFragment:LS,isMemo:VS,findDOMNode:QS,Component:Sr,PureComponent:el,memo:Sn,forwardRef:Es,flushSync:yo,unstable_batchedUpdates:US,StrictMode:F,Suspense:Rs,SuspenseList:ca,lazy:xS,__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED:OS};var BS="No answer came, so it may or may not have been done. What you entered is kept: try again.";function Et(){let{scope:e}=ar(),t=Yo(),r=ue(),[{busy:n,failure:a},s]=B({busy:!1}),i=async l=>{if(r.current)return;let{signal:c}=r.current=new AbortController;s({busy:!0});let d=await l({scope:e,signal:c}).then(()=>{},p=>nt.of(c.aborted?BS:p));t.invalidateQueries(),r.current=void 0,s({busy:!1,failure:d})},u=()=>s(l=>l.failure?{busy:l.busy}:l);return{busy:n,slow:ta(n),failure:a,run:i,giveUp:()=>r.current?.abort(),clear:u}}function _r({title:e,onClose:t,children:r}){let n=ue(null),a=dr();return ie(()=>{let s=n.current;return s.showModal(),()=>s.close()},[]),tl(o("dialog",{ref:n,class:"card dialog","aria-labelledby":a,onClose:()=>t?t():n.current?.showModal(),children:[o("h2",{id:a,children:e}),r]}),document.body)}function Yt(e){let{title:t,button:r,act:n,onClose:a,children:s}=e,i=Et();return o(_r,{title:t,onClose:a,children:o("form",{class:"stack",onSubmit:l=>{l.preventDefault(),i.run(async c=>await n(c)!==!1&&a())},children:[s,o(Rt,{action:i}),o("div",{class:"actions",children:[o("button",{class:"button primary","aria-disabled":i.busy,children:r}),o("button",{class:"button",type:"button",onClick:a,children:"Cancel"})]})]})})}function $e(e){let[t,r]=B(!1);return o(F,{children:[o("button",{type:"button",class:e.class??"button","aria-label":e.name,"aria-haspopup":"dialog",onClick:()=>r(!0),children:e.label}),t&&e.children(()=>r(!1))]})}function go({onMade:e,onClose:t}){let[r,n]=B("");return o(Yt,{title:"Start a draft",button:"Start the draft",act:async s=>e((await L(xm,{name:r},wt(s))).createDraft.id),onClose:t,children:[o("p",{children:"A draft gathers changes while the live prices stay as they are. Publish it at once, or on a date."}),o(mt,{label:"What is it for?",children:o("input",{required:!0,maxLength:200,placeholder:"Next year's prices",value:r,onInput:s=>n(s.currentTarget.value)})})]})}var rf="new";function nf({route:e,alwaysLive:t}){let{admin:r,draft:n,pastAt:a,missed:s,format:i}=Y();return a?o("section",{class:"mode past","aria-label":"Mode",children:[o("strong",{children:"As it was"}),o("span",{children:["Prices after the change of ",i.fullDateTime(a),"."]}),o("a",{href:ne(e.view,{...e.params,asOf:void 0}),children:"Show today's"})]}):!r&&!s?null:o("section",{class:n?"mode draft":"mode","aria-label":"Mode",children:[o("strong",{children:n?"Draft":"Live"}),r&&o(GS,{}),o("span",{role:s?"alert":void 0,children:s==="past"?"The history no longer has the link's moment, so these are today's prices.":s?r?"The link's draft is over, so changes now count at once.":"The link's draft needs an admin key.":n?t?"This screen is about the live prices, not the draft.":n.status!=="SCHEDULED"?"Nothing counts until you publish it.":`Goes live ${i.fullDateTime(n.publishAt)}. To change it, take it off the schedule.`:"Saved changes count at once."}),n&&e.view!=="review"&&o("a",{href:ne("review",{id:n.id}),children:"Review and publish"})]})}function GS(){let{draft:e}=Y(),[t,r]=B(!1),{data:n,retry:a}=he("unfinished drafts",null,l=>L(vm,{},wt(l))),s=n?[...n.open.nodes,...n.failed.nodes,...n.scheduled.nodes]:[],i=e&&!s.some(({id:l})=>l===e.id)?[e,...s]:s,u=l=>{let c=l.value;l.value=e?.id??"",c===rf?r(!0):Te({draft:c||void 0})};return o(F,{children:[o("select",{"aria-label":"Work in",value:e?.id??"",onFocus:a,onInput:l=>u(l.currentTarget),children:[o("option",{value:"",children:"Live prices"}),i.map(({id:l,name:c})=>o("option",{value:l,children:c},l)),o("option",{value:rf,children:"Start a draft\u2026"})]}),t&&o(go,{onClose:()=>r(!1),onMade:l=>Te({draft:l})})]})}var nl=3,of=new EventTarget,ol;function Qt(e){ol=e,of.dispatchEvent(new Event("told"))}cs(()=>Qt());async function al(e,t,r=!1){let{undoRevision:n}=await L(wm,{number:e},wt(t));Qt(n?{text:r?"Done again.":"Undone.",revision:n,isUndo:!r}:{text:"There was nothing left to undo."})}function af(){let{draft:e,withAmounts:t}=Y(),r=Et(),[n,a]=B(ol);ie(()=>{let l=()=>(a(ol),r.clear()),c=new AbortController;return of.addEventListener("told",l,{signal:c.signal}),addEventListener("click",({target:d})=>d.closest("a")&&Qt(),{signal:c.signal}),()=>c.abort()},[]);let{text:s,revision:i,warnings:u=[]}=n??{};return o("section",{class:"notices","aria-label":"Notice","aria-live":"polite",children:n&&o("div",{class:"card",children:[o("div",{class:"actions",children:[o("strong",{children:[s," ",e&&i===null&&`It is in the draft \u201C${e.name}\u201D.`]}),i&&o("button",{class:"button",onClick:({detail:l})=>l<2&&r.run(c=>al(i.number,c,n.isUndo)),children:n.isUndo?"Redo":"Undo"}),o("button",{class:"remove","aria-label":"Dismiss",onClick:()=>Qt(),children:"\xD7"})]}),u.slice(0,nl).map(l=>o("p",{class:"note",children:t(At(l))})),u.length>nl&&o("p",{class:"note",children:["And ",u.length-nl," more such warnings."]}),o(Rt,{action:r})]})})}var Mt=25,ho=e=>({page:er(e.page).find(t=>t<1e6)??1,onPage:t=>Te({page:t>1?String(t):void 0})});function Kt({page:e,total:t,size:r=Mt,onPage:n}){let{number:a}=Y().format,s=Math.max(1,Math.ceil(t/r));if(s===1&&e===1)return null;let i=(u,l)=>o("button",{type:"button",class:"button","aria-disabled":l<1||l>s,onClick:()=>l>=1&&l<=s&&n(l),children:u});return o("div",{class:"actions pager",children:[i("Previous",Math.min(e-1,s)),o("span",{class:"note",children:[a(Math.min((e-1)*r+1,t))," to ",a(Math.min(e*r,t))," of"," ",a(t)]}),i("Next",e+1)]})}var WS={OPEN:"open",SCHEDULED:"warning",PUBLISHED:"accepted",FAILED:"warning",DISCARDED:""};function ks({draft:{status:e,publishAt:t}}){let{format:r}=Y(),n={OPEN:"Open",SCHEDULED:`Goes live ${t&&r.fullDateTime(t)}`,PUBLISHED:"Published",FAILED:"Could not be published",DISCARDED:"Discarded"};return o("span",{class:`badge ${WS[e]}`,children:n[e]})}function sf({params:e}){let t=ho(e),r={number:t.page,size:Mt},n=he("drafts",r,s=>L(bd,{page:r},wt(s)));return o("main",{class:"page",children:[o(qe,{title:"Drafts",aside:o($e,{class:"button primary",label:"Start a draft",children:s=>o(go,{onClose:s,onMade:i=>location.hash=ne("grid",{draft:i})})})}),o(pe,{answer:n,children:({drafts:{nodes:s,totalCount:i}})=>i===0?o(ke,{title:"No drafts yet",children:"Start one to prepare next year's prices, look them over, and have them go live on a date."}):o(F,{children:[o("ul",{class:"card choices",children:s.map(u=>o("li",{children:o("a",{href:ne("review",{id:u.id}),children:[u.name," ",o(ks,{draft:u})," ",o("small",{children:Ve(u.changes.totalCount,"changed record")})]})},u.id))}),o(Kt,{...t,total:i})]})})]})}var uf=100;async function Os(e,t,r,n,a){let s=[];for(let i=0;i<n.length;i+=uf){let u=n.slice(i,i+uf).map((p,m)=>[r+m,p]),l=u.map(([p])=>p),{data:c,errors:d=[]}=await Uu(HS(e.toString(),r,l),{...t,...Object.fromEntries(u)},a);if(!c||d.some(ms))throw new nt(d);s.push(...l.map(p=>c[p]??null))}return s}function HS(e,t,r){let n=e.indexOf("{"),a=e.slice(0,n).replace(new RegExp(`\\$${t}(: [\\w!]+)`),(u,l)=>r.map(c=>`$${c}${l}`).join(", ")),s=e.slice(n+1,e.lastIndexOf("}")),i=new RegExp(`\\$${t}\\b`,"g");return`${a}{${r.map(u=>`${u}:${s.replace(i,()=>`$${u}`)}`).join("")}}`}async function lf(e,t){let r=await Os(Qd,{},"id",e,t);return new Map(r.flatMap(n=>n?[[n.id,KS(n)]]:[]))}function KS(e){return{groups:e.customerGroups.find(t=>!t.includes(",")),currency:e.currency??void 0,at:jS(e)}}function jS({validFrom:e,validTill:t}){if(e&&Date.parse(e)>Date.now())return Wt(We(e));if(t&&Date.parse(t)<=Date.now())return Wt(We(t)-60)}var cf={LONGER_IS_CHEAPER:"Longer is cheaper",FREE_EXTRA_TIME:"Extra time is free",EMPTY_STRUCTURE:"Empty price structure",RULE_NEVER_APPLIES:"Rule never applies",CAN_BE_FREE:"Can be rented for free",RUN_SIZE_WITHOUT_PRICE:"Run size without a price",MORE_IS_CHEAPER:"More is cheaper",PRICE_LIST_NEVER_WINS:"Price list never wins",ABOVE_REGULAR_PRICE:"Above the regular price"},pf=({kind:e,subjectId:t,itemId:r})=>e==="EMPTY_STRUCTURE"&&t===r,zS=e=>pf(e)?"Empty rate card":cf[e.kind];function YS(e,t,r){let n={...km,...r,item:t,fill:"1"};if(pf(e))return ne("price",n);switch(e.kind){case"LONGER_IS_CHEAPER":case"FREE_EXTRA_TIME":case"EMPTY_STRUCTURE":return ne("plot",{...n,case:e.chargeLengths.join()||void 0});case"MORE_IS_CHEAPER":return ne("quantity",{...n,case:e.quantities.join(),bare:"1"});case"RUN_SIZE_WITHOUT_PRICE":return ne("price",{...n,quantity:e.quantities[0]?.toString(),options:e.subjectId});case"PRICE_LIST_NEVER_WINS":case"ABOVE_REGULAR_PRICE":{let a=e.quantities[0]?.toString();return ne("price",{...n,quantity:a,length:String(86400)})}case"RULE_NEVER_APPLIES":case"CAN_BE_FREE":{let[a,s]=[e.from,e.till].map(i=>i?Wt(We(i)):void 0);return ne("price",{...n,from:a,till:s})}}}function df(){return o("main",{class:"page",children:[o(qe,{title:"Findings",children:"Likely pricing mistakes, each with a case that shows it."}),o(XS,{})]})}async function ZS(e){let{catalogFindings:t}=await L($d,{},e),r=t.filter(({kind:n})=>n==="ABOVE_REGULAR_PRICE").map(({subjectId:n})=>n);return{catalogFindings:t,buyers:await lf(r,e)}}function XS(){let e=he("findings",null,ZS);return o(pe,{answer:e,children:({catalogFindings:t,buyers:r})=>t.length===0?o(ke,{title:"No mistakes found",children:["Structures, rate cards, rules, run sizes, options and price lists were checked for all"," ",Object.keys(cf).length," kinds."]}):o(sl,{findings:t,buyers:r})})}function sl({findings:e,buyers:t,more:r}){let{withAmounts:n}=Y();return o("ul",{class:"findings",children:e.map(a=>o("li",{class:"card",children:[o("div",{children:[o("span",{class:"badge warning",children:zS(a)}),o("h2",{children:a.subjectName}),o("p",{children:n(At(a.description))})]}),a.itemId?o("a",{class:"button",href:YS(a,a.itemId,{...t?.get(a.subjectId),...r}),children:"Show the case"}):a.kind!=="PRICE_LIST_NEVER_WINS"&&o("span",{class:"note",children:"No product uses it yet"})]}))})}var JS=1e3,Gn;async function il(e,{scope:t}){if(Gn?.scope!==JSON.stringify(t)||Gn.ids.length===JS){let r=[],n=new Promise(a=>setTimeout(a)).then(async()=>(Gn?.ids===r&&(Gn=void 0),(await L(Td,{ids:r},{scope:t})).recordNames));Gn={scope:JSON.stringify(t),ids:r,names:n}}return Gn.ids.push(e),(await Gn.names).find(r=>r.id===e)??null}function Qr({id:e,otherwise:t="(removed)"}){let{data:r,pending:n}=he("name",e,a=>il(e,a));return r?.id===e?o(F,{children:r.name}):o("span",{"aria-busy":n,children:r===null&&!n?t:"\u2026"})}var tr={verb:"Archive"};function Ur({record:e}){return e&&{name:e.name,archived:e.archived,record:e}}var Zt=e=>"spec"in e,Wn=({shape:e})=>e==="rows"||e==="parts",qr=e=>Object.entries(e),ur=()=>null,ul=()=>!1,Fs=e=>(t,r,n={})=>({label:t,spec:r,shape:e,...n}),ll=Fs("object"),bo=Fs("patch"),mr=Fs("rows"),Br=Fs("parts"),Yr=(e="",t={})=>({label:e,typed:r=>r??null,read:r=>r,words:r=>r===null?null:[r].flat().join(", "),Control:()=>null,...t});var In=(...e)=>e.filter(Boolean).join(" \xB7 "),pl=(e,t)=>e.filter(({name:r})=>r.toLowerCase().includes(t.trim().toLowerCase()));function Ls(e,{search:t,page:r}){let n=pl(e,t);return{rows:n.slice((r-1)*Mt,r*Mt),total:n.length}}function Cn({list:e},t){return{rows:e.nodes.map(r=>({id:r.id,name:r.name,detail:t(r)})),total:e.totalCount}}var wn=({search:e,archived:t,page:r})=>({search:e.trim(),archived:t,page:{number:r,size:Mt}}),mf=(e,{format:t})=>`${e.percentage?`${t.number(e.percentage)}%`:t.money(e.amountInCents??0)} off`,cl=({validFrom:e,validTill:t},{format:r})=>[e&&`from ${r.date(e)}`,t&&`until ${r.date(t)}`].filter(Boolean).join(" "),dl={ALWAYS:"Always charged",OPT_OUT:"The customer may decline it",OPT_IN:"Only if the customer wants it"},eI={product:async(e,t,r)=>Cn(await L(Ad,wn(e),r),({name:n,sku:a,productGroup:s})=>In(a,s.name!==n&&s.name)),group:async(e,t,r)=>Cn(await L(Rd,wn(e),r),n=>In(!n.showInStore&&"Hidden from the store")),bundle:async(e,t,r)=>Cn(await L(Ed,wn(e),r),n=>Ve(n.bundleItems.length,"item")),ruleset:async(e,t,r)=>Cn(await L(Md,wn(e),r),n=>Ve(n.priceRules.length,"rule")),structure:async(e,t,r)=>Cn(await L(kd,wn(e),r),({priceTiles:n})=>In(...n.slice(0,6).map(({name:a})=>a))),list:async(e,t,r)=>Cn(await L(Od,wn(e),r),n=>In(n.customerGroups.slice(0,3).join(", ")||"Everybody",n.currency,cl(n,t))),coupon:async(e,t,r)=>Cn(await L(Fd,wn(e),r),n=>In(mf(n,t),cl(n,t),`used ${Ve(n.redemptions,"time")}`)),promotion:async(e,t,r)=>Cn(await L(Ld,wn(e),r),n=>In(mf(n,t),cl(n,t))),async fee(e,t,r){let{fees:n}=await L(Vd,{archived:e.archived},r);return Ls(n.map(({id:a,name:s,mode:i})=>({id:a,name:s,detail:dl[i]})),e)},async tax(e,{format:t},r){let{taxCategories:n}=await L(Nd,{},r),a=({taxRates:s})=>In(...s.map(i=>`${i.name} ${t.number(i.percentage)}%`));return Ls(n.map(s=>({...s,detail:a(s)||"No tax"})),e)},async options(e,t,r){let{sharedOptionGroups:n}=await L(Bu,{},r);return Ls(n.map(({id:a,name:s,options:i})=>({id:a,name:s,detail:In(...i.slice(0,6).map(u=>u.name))})),e)},async option(e,t,r){let{sharedOptionGroups:n}=await L(Bu,{},r);return Ls(n.flatMap(a=>a.options.map(s=>({...s,detail:a.name}))),e)}},Vs=(e,t,r,n)=>eI[e](t,r,n);function Hn({title:e,kind:t,none:r,first:n=[],without:a=[],onPick:s,onClose:i}){let u=Y(),[l,c]=B({search:"",page:1}),d=he("picker",[t,l],m=>Vs(t,{...l,archived:!1},u,m)),p=({id:m,name:f,detail:b})=>o("li",{children:o("button",{type:"button",onClick:()=>(s(m),i()),children:[f," ",o("small",{children:b})]})},m);return o(_r,{title:e,onClose:i,children:[o("input",{type:"search","aria-label":"Search",placeholder:"Search",maxLength:200,value:l.search,onInput:m=>c({search:m.currentTarget.value,page:1})}),o(pe,{answer:d,children:({rows:m,total:f})=>{let I=[...l.page===1?pl(n,l.search):[],...m.filter(v=>!n.some(({id:C})=>C===v.id))].filter(({id:v})=>!a.includes(v));return o(F,{children:[o("ul",{class:"choices",children:[r&&p({id:null,name:r}),I.map(p)]}),I.length===0&&o("p",{class:"note",children:l.search?"Nothing matches.":"There is nothing to choose yet. Add it under Catalog."}),o(Kt,{page:l.page,total:f,onPage:v=>c({...l,page:v})})]})}}),o("div",{class:"actions",children:o("button",{type:"button",class:"button",onClick:i,children:"Cancel"})})]})}var Kn="Fill this in.";function Se(e,{optional:t,lines:r,placeholder:n,suggest:a,...s}={}){return{label:e,size:r?"wide":void 0,typed:i=>i??"",read(i){if(i.trim()===""&&!t)throw Kn;return i.trim()||null},words:i=>i,Control({value:i,onChange:u,input:l,place:c}){if(r)return o("textarea",{...l,rows:r,value:i,onInput:p=>u(p.currentTarget.value)});let d=a&&`${l.id}-suggestions`;return o(F,{children:[o("input",{...l,list:d,placeholder:n,autoComplete:"off",value:i,onInput:p=>u(p.currentTarget.value)}),a&&o("datalist",{id:d,children:a(c).map(p=>o("option",{value:p}))})]})},...s}}function ff(e,t={}){return{...Se(e,{lines:2,...t}),size:void 0,typed:r=>(r??[]).join(`
`),read:r=>r.split(`
`).flatMap(n=>n.trim()||[]),words:r=>r.join(", ")}}function we(e,t,r={}){let n=s=>typeof t=="function"?t(s):t,a={"":null,true:!0,false:!1};return{label:e,typed:(s,i)=>s===null?Object.keys(n(i))[0]??"":String(s),read:s=>s in a?a[s]:s,words:(s,i)=>n(i)[s]??String(s),Control({value:s,onChange:i,input:u,place:l}){let c={...n(l)};return c[s]??=s,o("select",{...u,value:s,onInput:d=>i(d.currentTarget.value),children:Object.entries(c).map(([d,p])=>o("option",{value:d,children:p},d))})},...r}}function ot(e,t={}){return{label:e,size:"toggle",typed:Boolean,read:Boolean,words:r=>r?"yes":"no",Control:({value:r,onChange:n,input:a})=>o("input",{...a,type:"checkbox",checked:r,onChange:s=>n(s.currentTarget.checked)}),...t}}function Ns(e,t,r={}){return{label:e,size:"wide",typed:n=>n??[],read:n=>n,words:n=>n.map(a=>t[a]??a).join(", "),Control:({value:n,onChange:a,input:s})=>o("div",{class:"chips",role:"group",id:s.id,"aria-label":e,children:Object.entries(t).map(([i,u])=>o("label",{class:"chip",children:[o("input",{type:"checkbox",checked:n.includes(i),onChange:()=>a(Object.keys(t).filter(l=>n.includes(l)!==(l===i)))}),u]}))}),...r}}function ft(e,t,{none:r,...n}={}){return{label:e,typed:a=>a,read(a){if(a===null&&!r)throw Kn;return a},words:a=>o(Qr,{id:a}),Control:({value:a,onChange:s})=>o("span",{role:"group","aria-label":e,class:"chosen",children:o($e,{class:"button pick",label:a?o(Qr,{id:a}):r??"Choose\u2026",children:i=>o(Hn,{title:e,kind:t,none:r,onPick:s,onClose:i})})}),...n}}function Dr(e,t,{ofForm:r,...n}={}){let a=(s,i)=>r?.(i).find(u=>u.id===s)?.name??o(Qr,{id:s});return{label:e,size:"wide",typed:s=>s??[],read:s=>s,words:(s,i)=>s.map((u,l)=>[l>0&&", ",a(u,i)]),Control:({value:s,onChange:i,place:u})=>o("div",{role:"group","aria-label":e,class:"chips",children:[s.map(l=>o("button",{type:"button",class:"chip",onClick:()=>i(s.filter(c=>c!==l)),children:[o("span",{class:"unseen",children:"Remove "}),a(l,u)," ",o("span",{"aria-hidden":"true",children:"\xD7"})]},l)),o($e,{label:"Add\u2026",children:l=>o(Hn,{title:e,kind:t,first:r?.(u),without:[...s,u.row.id],onPick:c=>i([...s,c]),onClose:l})})]}),...n}}var yf=(e,t=Number.MAX_SAFE_INTEGER)=>e!==void 0&&BigInt(e)<=t?Number(e):void 0,So=(e,t)=>yf(t.readMoney(e)),pa=e=>`Enter an amount such as ${e.typedMoney(750)} or ${e.typedMoney(125e3)}, from 0.`,gf={typed:(e,t)=>t.typedMoney(e),read:So,words:(e,t)=>t.money(e),unreadable:pa,sign:e=>e.symbol},ml={typed:(e,t)=>t.typed(e),read:e=>yn(e),words:(e,t)=>t.number(e),unreadable:()=>"Enter a number such as 7.5 or 7,5, with up to 6 decimals."},tI={typed:String,read(e,t){let r=yf(t.readWhole(e.replace(/^\s*-/,"")),2147483647);return r&&/^\s*-/.test(e)?-r:r},words:ml.words,unreadable:()=>"Enter a whole number."};function da(e,t,{empty:r,neededIf:n,currency:a,...s}){let i=u=>u.catalog.formatIn(a?.(u));return{label:e,size:"short",typed:(u,l)=>u===null||u===r&&!n?.(l.row,l.root)?"":t.typed(u,i(l)),read(u,l){if(u.trim()===""&&(r===void 0||n?.(l.row,l.root)))throw Kn;let c=u.trim()===""?r:t.read(u,i(l));if(c===void 0)throw t.unreadable(i(l));return c},words:(u,l)=>t.words(u,i(l)),understood(u,l){let c=t.read(u,i(l));return c===void 0||!/\d\D\d/.test(u)||t.typed(c,i(l))===u.trim()&&!/\D\d{3}$/.test(u)?void 0:t.words(c,i(l))},Control:u=>o(fl,{...u,sign:t.sign?.(i(u.place))}),...s}}function fl({value:e,onChange:t,input:r,sign:n}){return o("span",{class:"number",children:[o("input",{...r,inputMode:"decimal",autoComplete:"off",value:e,onInput:a=>t(a.currentTarget.value)}),n&&o("span",{"aria-hidden":"true",children:n})]})}var at=(e,t={})=>da(e,gf,t),yl=(e,t={})=>da(e,{...gf,read:(r,n)=>n.readMoney(r,6),words:(r,n)=>n.exactMoney(r)},t),Ut=(e,t={})=>da(e,ml,t),yt=(e,t={})=>da(e,tI,t),St=(e,t={})=>da(e,{...ml,read:r=>yn(r.replace(/%\s*$/,"")),words:(r,n)=>`${n.number(r)}%`,sign:()=>"%"},t);function gl(e,t,r){return{...e,size:void 0,typed(n,a){let[s,i]=n===null?[null,Object.keys(t)[0]]:r.split(n);return{size:e.typed(s,a),unit:i}},read({size:n,unit:a},s){let i=e.read(n,s);return i===null?null:r.join(i,a)},words(n,a){let[s,i]=r.split(n);return`${e.words(s,a)} ${t[i]}`},understood:({size:n},a)=>e.understood?.(n,a),Control:({value:n,onChange:a,input:s,place:i})=>o("span",{class:"pair",children:[o(e.Control,{value:n.size,onChange:u=>a({...n,size:u}),input:s,place:i}),o("select",{"aria-label":`${s["aria-label"]}: ${r.unitLabel}`,value:n.unit,onInput:u=>a({...n,unit:u.currentTarget.value}),children:Object.entries(t).map(([u,l])=>o("option",{value:u,children:l}))})]})}}var fr=(e,t={up:"more",down:"less"})=>gl(e,t,{unitLabel:"direction",split(r){let n=typeof r=="number"?Math.abs(r):r.replace("-","");return[n,n===r?"up":"down"]},join(r,n){if(String(r).startsWith("-"))throw"Leave out the minus sign, and choose the direction beside it.";return n==="up"||Number(r)===0?r:typeof r=="number"?-r:`-${r}`}});var vo=e=>e.type==="checkbox",Ws=e=>e.type==="file",jn=e=>e instanceof Date,ht=e=>e==null,Ml=e=>typeof e=="object",Be=e=>!ht(e)&&!Array.isArray(e)&&Ml(e)&&!jn(e),Pl=e=>Be(e)&&e.target?vo(e.target)?e.target.checked:Ws(e.target)?e.target.files:e.target.value:e,rI=/[.[\]'"]/,Po=e=>e.split(rI).filter(Boolean);function nI(e,t){let r=Po(t),n=e._formValues,a=e._defaultValues;for(let s=0;s<r.length-1;s++){let i=r[s];if(n=n==null?n:n[i],a=a==null?a:a[i],n===null||a===null)return null}}var Mf=(e,t)=>t.split(".").some((r,n,a)=>!isNaN(Number(r))&&e.has(a.slice(0,n).join("."))),kf=e=>typeof FileList<"u"&&e instanceof FileList,kl=typeof window<"u"&&typeof window.HTMLElement<"u"&&typeof document<"u";function Re(e){if(e===null||typeof e!="object")return e;if(e instanceof Date)return new Date(e);if(kl&&(typeof Blob<"u"&&e instanceof Blob||kf(e)))return e;let t=Array.isArray(e),r=Object.getPrototypeOf(e);if(!t&&r&&r.constructor!==Object)return e;let n=t?new Array(e.length):Object.create(r);for(let a of Object.keys(e))n[a]=Re(e[a]);return n}var Gr={BLUR:"blur",FOCUS_OUT:"focusout",CHANGE:"change",SUBMIT:"submit",TRIGGER:"trigger",VALID:"valid"},yr={onBlur:"onBlur",onChange:"onChange",onSubmit:"onSubmit",onTouched:"onTouched",all:"all"},qt={max:"max",min:"min",maxLength:"maxLength",minLength:"minLength",pattern:"pattern",required:"required",validate:"validate"},oI=[qt.required,qt.min,qt.max,qt.minLength,qt.maxLength,qt.pattern,qt.validate,"deps"],wo="form",fa="root",Ol=["__proto__","constructor","prototype"],aI=/^\w*$/,ya=e=>aI.test(e),Pe=e=>e===void 0,U=(e,t,r)=>{if(!t||!Be(e))return r;let n=ya(t)?[t]:Po(t);if(n.some(s=>Ol.includes(s)))return r;let a=n.reduce((s,i)=>ht(s)?void 0:s[i],e);return Pe(a)||a===e?Pe(e[t])?r:e[t]:a},Xt=e=>typeof e=="boolean",xt=e=>typeof e=="function",Oe=(e,t,r)=>{let n=-1,a=ya(t)?[t]:Po(t),s=a.length,i=s-1;for(;++n<s;){let u=a[n],l=r;if(n!==i){let c=e[u];l=Be(c)||Array.isArray(c)?c:isNaN(+a[n+1])?{}:[]}if(Ol.includes(u))return;e[u]=l,e=e[u]}},Fl=re.createContext(null);Fl.displayName="HookFormControlContext";var Hs=()=>re.useContext(Fl),Of=(e,t,r,n=!0)=>{let a={};for(let s in e)Object.defineProperty(a,s,{get:()=>{let i=s;return t._proxyFormState[i]!==yr.all&&(t._proxyFormState[i]=!n||yr.all),r&&(r[i]=!0),e[i]}});return a},Ks=typeof window<"u"?re.useLayoutEffect:re.useEffect,sI=e=>{let t=e.constructor&&e.constructor.prototype;return Be(t)&&t.hasOwnProperty("isPrototypeOf")},_l=e=>ht(e)||!Ml(e),hf=(e,t)=>t.length===0&&!Array.isArray(e)&&Object.getPrototypeOf(e)!==null&&!sI(e);function kt(e,t,r=!1,n=new WeakMap){if(e===t)return!0;if(_l(e)||_l(t))return Object.is(e,t);if(jn(e)&&jn(t))return Object.is(e.getTime(),t.getTime());if(Array.isArray(e)&&Array.isArray(t)&&e.length!==t.length)return!1;let a=Object.keys(e),s=Object.keys(t);if(a.length!==s.length)return!1;if(hf(e,a)||hf(t,s))return Object.is(e,t);if(!a.length&&Array.isArray(e)!==Array.isArray(t))return!1;let i=n.get(e);if(i&&i.has(t))return!0;if(i)i.add(t);else{let u=new WeakSet;u.add(t),n.set(e,u)}for(let u of a){let l=e[u];if(!Object.prototype.hasOwnProperty.call(t,u))return!1;if(!r||u!=="ref"){let c=t[u];if(jn(l)&&jn(c)||(Be(l)||Array.isArray(l))&&(Be(c)||Array.isArray(c))?!kt(l,c,r,n):!Object.is(l,c))return!1}}return!0}var Ff=({defaultValues:e,...t})=>({...Re(t),defaultValues:e});function js(e,t=Re){let r=re.useRef(!1),n=re.useRef(!1),a=re.useRef(void 0),s=re.useRef(0);s.current++,!n.current&&e&&(n.current=!0,a.current=t(e()));let i=re.useCallback((l,c,d)=>{if(l&&(r.current||n.current&&s.current>1)){let p=c();kt(a.current,p)||d(p)}r.current=!0},[]),u=re.useCallback((l,c)=>{l&&(a.current=t(c()))},[t]);return{resyncIfNeeded:i,snapshot:u}}function iI(e){let t=Hs(),{control:r=t,disabled:n,name:a,exact:s}=e||{},i=()=>({...r._formState,defaultValues:r._defaultValues}),[u,l]=re.useState(i),c=re.useRef({isDirty:!1,isLoading:!1,dirtyFields:!1,touchedFields:!1,validatingFields:!1,isValidating:!1,isValid:!1,errors:!1}),{resyncIfNeeded:d,snapshot:p}=js(i,Ff);return Ks(()=>{d(!n,i,l);let m=r._subscribe({name:a,formState:c.current,exact:s,callback:f=>{!n&&l({...r._formState,...f,defaultValues:r._defaultValues})}});return()=>{m(),p(!n,i)}},[r,a,n,s,d,p]),re.useEffect(()=>{c.current.isValid&&r._setValid(!0)},[r]),re.useMemo(()=>Of(u,r,c.current,!1),[u,r])}var Ot=e=>typeof e=="string",Dl=(e,t,r,n,a)=>Ot(e)?(n&&t.watch.add(e),U(r,e,a)):Array.isArray(e)?e.map(s=>(n&&t.watch.add(s),U(r,s,U(a,s)))):(n&&(t.watchAll=!0),r);function uI(e){let t=Hs(),{control:r=t,name:n,defaultValue:a,disabled:s,exact:i,compute:u}=e||{},l=re.useRef(a),c=re.useRef(u),d=re.useRef(r),p=re.useRef(n);c.current=u;let m=()=>{let E=r._getWatch(n,l.current);return c.current?c.current(E):E},[f,b]=re.useState(m),I=re.useRef(f),v=re.useCallback(E=>{let V=Dl(n,r._names,E||r._formValues,!1,l.current);return c.current?c.current(V):V},[r._formValues,r._names,n]),C=re.useCallback(E=>{if(!s){let V=Dl(n,r._names,E||r._formValues,!1,l.current);if(c.current){let J=c.current(V);kt(J,I.current)||(b(()=>J),I.current=J)}else b(()=>V),I.current=V}},[r._formValues,r._names,s,n]),{resyncIfNeeded:T,snapshot:S}=js(m),w=re.useRef(C);w.current=C;let A=re.useRef(v);A.current=v,Ks(()=>{d.current!==r||!kt(p.current,n)?(d.current=r,p.current=n,w.current()):T(!s,()=>A.current(),V=>{let J=Re(V);b(()=>J),I.current=J});let E=r._subscribe({name:n,formState:{values:!0},exact:i,callback:V=>{w.current(V.values)}});return()=>{E(),S(!s,()=>c.current?I.current:A.current())}},[r,i,n,s,T,S]),re.useEffect(()=>r._removeUnmounted());let h=d.current!==r,y=p.current,x=re.useMemo(()=>!h&&!kt(y,n),[h,n,y]);return(h||x)&&(l.current=a),!s&&(h||x)?v():f}function Lf(e){let t=Hs(),{name:r,disabled:n,control:a=t,shouldUnregister:s,defaultValue:i,exact:u=!0}=e,l=Mf(a._names.array,r),c=re.useMemo(()=>{let h=U(a._formValues,r,U(a._defaultValues,r,i));return Pe(h)?nI(a,r):h},[a,r,i]),d=uI({control:a,name:r,defaultValue:c,exact:u}),p=iI({control:a,name:r,exact:u}),m=re.useRef(e),f=re.useRef(s),b=re.useRef(null),I=re.useRef(void 0),v=re.useRef(a.register(r,{...e.rules,value:I.current===r&&!U(a._fields,r)?void 0:d,...Xt(e.disabled)?{disabled:e.disabled}:{}}));I.current=r,m.current=e;let C=re.useMemo(()=>Object.defineProperties({},{invalid:{enumerable:!0,get:()=>!!U(p.errors,r)},isDirty:{enumerable:!0,get:()=>!!U(p.dirtyFields,r)},isTouched:{enumerable:!0,get:()=>!!U(p.touchedFields,r)},isValidating:{enumerable:!0,get:()=>!!U(p.validatingFields,r)},error:{enumerable:!0,get:()=>U(p.errors,r)}}),[p,r]),T=re.useCallback(h=>{let y=Pl(h);return U(a._fields,r)||(v.current=a.register(r,{...m.current.rules,value:y})),v.current.onChange({target:{value:Pl(h),name:r},type:Gr.CHANGE})},[r,a]),S=re.useCallback(()=>{let h=U(a._formValues,r);return U(a._fields,r)||(v.current=a.register(r,{...m.current.rules,value:h})),v.current.onBlur({target:{value:h,name:r},type:Gr.BLUR})},[r,a]),w=re.useCallback(h=>{h&&(b.current={focus:()=>xt(h.focus)&&h.focus(),select:()=>xt(h.select)&&h.select(),setCustomValidity:x=>xt(h.setCustomValidity)&&h.setCustomValidity(x),reportValidity:()=>xt(h.reportValidity)&&h.reportValidity()});let y=U(a._fields,r);y&&y._f&&h&&(y._f.ref=b.current,y._f._c=!0)},[a._fields,r]),A=re.useMemo(()=>({name:r,value:d,...Xt(n)||p.disabled?{disabled:p.disabled||n}:{},onChange:T,onBlur:S,ref:w}),[r,n,p.disabled,T,S,w,d]);return re.useEffect(()=>{if(f.current=s,a._options.shouldUnregister||s){let h=Re(U(s?a._defaultValues:a._options.values||a._defaultValues,r,U(a._options.defaultValues,r,m.current.defaultValue)));Oe(a._defaultValues,r,h),Pe(U(a._formValues,r))&&(Oe(a._formValues,r,h),a._subjects.state.next({isDirty:a._getDirty()}))}else!l&&!Pe(m.current.defaultValue)&&Pe(U(a._defaultValues,r))&&(Oe(a._defaultValues,r,Re(m.current.defaultValue)),a._subjects.state.next({defaultValues:a._defaultValues}))},[a,r,l,s]),re.useEffect(()=>{v.current=a.register(r,{...m.current.rules,...Xt(m.current.disabled)?{disabled:m.current.disabled}:{}});let h=(y,x)=>{let R=U(a._fields,y);R&&R._f&&(R._f.mount=x,R._f._c=x)};if(h(r,!0),!l&&a.register(r,{...m.current.rules,...Xt(m.current.disabled)?{disabled:m.current.disabled}:{}}),b.current){let y=U(a._fields,r);y&&y._f&&(y._f.ref=b.current)}return()=>{let y=a._options.shouldUnregister||f.current;(l?y&&!a._state.action:y)?a.unregister(r):h(r,!1)}},[r,a,l]),re.useEffect(()=>{a._setDisabledField({disabled:n,name:r})},[n,r,a]),re.useMemo(()=>({field:A,formState:p,fieldState:C}),[A,p,C])}var xn=()=>typeof crypto<"u"&&crypto.randomUUID?crypto.randomUUID():"xxxxxxxx-xxxx-4xxx-yxxx-xxxxxxxxxxxx".replace(/[xy]/g,e=>{let t=Math.random()*16|0;return(e==="x"?t:t&3|8).toString(16)}),hl=(e,t,r={})=>r.shouldFocus||Pe(r.shouldFocus)?r.focusName||`${e}.${Pe(r.focusIndex)?t:r.focusIndex}.`:"",xo=e=>({isOnSubmit:!e||e===yr.onSubmit,isOnBlur:e===yr.onBlur,isOnChange:e===yr.onChange,isOnAll:e===yr.all,isOnTouch:e===yr.onTouched}),Qs=(e,t,r)=>{if(r)return!1;if(t.watchAll||t.watch.has(e))return!0;for(let n of t.watch)if(e.startsWith(n)&&e.charAt(n.length)==="."||n.startsWith(e)&&n.charAt(e.length)===".")return!0;return!1},vn=(e,t,r)=>{var n;for(let a of r||Object.keys(e)){if(a==="_f")continue;let s=r?U(e,a):e[a];if(s){let{_f:i}=s;if(i){let u=(n=i.refs)===null||n===void 0?void 0:n.find(l=>!l.disabled);if(u&&t(u,i.name,i))return!0;if(i.ref&&t(i.ref,i.name,i))return!0;if(vn(s,t))return!0}else if((Be(s)||Array.isArray(s))&&vn(s,t))return!0}}},qs=(e,t,r)=>{let n=U(e,r),a=Array.isArray(n)?n:[];return Oe(a,fa,U(t[r],fa,t[r])),Oe(e,r,a),e},gt=e=>Be(e)&&!Object.keys(e).length,Bs=e=>{if(!kl)return!1;let t=e?e.ownerDocument:0;return e instanceof(t&&t.defaultView?t.defaultView.HTMLElement:HTMLElement)},zs=e=>e.type==="radio",Gs=e=>e instanceof RegExp,lI=(e,t,r,n,a)=>t?{...r[e],types:{...r[e]&&r[e].types?r[e].types:{},[n]:a||!0}}:{},bf={value:!1,isValid:!1},Sf={value:!0,isValid:!0},Vf=e=>{if(!Array.isArray(e))return bf;if(e.length>1){let r=e.filter(n=>n&&n.checked&&!n.disabled).map(n=>n.value);return{value:r,isValid:!!r.length}}let t=e[0];return!t||!t.checked||t.disabled?bf:!t.attributes||!("value"in t.attributes)||Pe(t.value)||t.value===""?Sf:{value:t.value,isValid:!0}},If={isValid:!1,value:null},Nf=e=>Array.isArray(e)?e.reduce((t,r)=>r&&r.checked&&!r.disabled?{isValid:!0,value:r.value}:t,If):If;function Cf(e,t,r="validate"){if(Ot(e)||Array.isArray(e)&&e.length&&e.every(Ot)||Xt(e)&&!e)return{type:r,message:Ot(e)?e:"",ref:t}}var Io=e=>Be(e)&&!Gs(e)?e:{value:e,message:""},Tl=async(e,t,r,n,a,s)=>{let{ref:i,refs:u,required:l,maxLength:c,minLength:d,min:p,max:m,pattern:f,validate:b,name:I,valueAsNumber:v,mount:C,_c:T}=e._f,S=U(r,I);if(!C||t.has(I))return{};let w=u?u[0]:i,A=k=>{if(a&&xt(w.reportValidity)){let O=u?.find(z=>!z.disabled&&xt(z.reportValidity))||w,Z=Xt(k)?"":k||"";u?u.forEach(z=>xt(z.setCustomValidity)&&z.setCustomValidity(Z)):w.setCustomValidity(Z),O.reportValidity()}},h={},y=!T&&zs(i),x=!T&&vo(i),R=y||x,E=(v||Ws(i))&&Pe(i.value)&&Pe(S)||Bs(i)&&i.value===""&&!T||S===""||(Array.isArray(S)||kf(S))&&!S.length,V=lI.bind(null,I,n,h),J=(k,O,Z,z=qt.maxLength,$=qt.minLength)=>{let K=k?O:Z;h[I]={type:k?z:$,message:K,ref:i,...V(k?z:$,K)}};if(s?!Array.isArray(S)||!S.length:l&&(!R&&(E||ht(S))||Xt(S)&&!S||x&&!Vf(u).isValid||y&&!Nf(u).isValid)){let{value:k,message:O}=Ot(l)?{value:!!l,message:l}:Io(l);if(k&&(h[I]={type:qt.required,message:O,ref:w,...V(qt.required,O)},!n))return A(O),h}if(!E&&(!ht(p)||!ht(m))){let k,O,Z=Io(m),z=Io(p);if(!ht(S)&&!jn(S)&&!isNaN(S)){let $=!T&&i.valueAsNumber||S&&+S;ht(Z.value)||(k=$>Z.value),ht(z.value)||(O=$<z.value)}else{let $=!T&&i.valueAsDate||new Date(S),K=Ie=>new Date(new Date().toDateString()+" "+Ie),ae=i.type=="time",G=i.type=="week";Ot(Z.value)&&S&&(k=ae?K(S)>K(Z.value):G?S>Z.value:$>new Date(Z.value)),Ot(z.value)&&S&&(O=ae?K(S)<K(z.value):G?S<z.value:$<new Date(z.value)),ae&&Ot(Z.value)&&Ot(z.value)&&K(z.value)>K(Z.value)&&(k=k&&O,O=!1)}if((k||O)&&(J(!!k,Z.message,z.message,qt.max,qt.min),!n))return A(h[I].message),h}if((!ht(c)||!ht(d))&&!E&&(Ot(S)||s&&Array.isArray(S))){let k=Io(c),O=Io(d),Z=!ht(k.value)&&S.length>+k.value,z=!ht(O.value)&&S.length<+O.value;if((Z||z)&&(J(Z,k.message,O.message),!n))return A(h[I].message),h}if(f&&!E&&Ot(S)){let{value:k,message:O}=Io(f);if(Gs(k)&&!S.match(k)&&(h[I]={type:qt.pattern,message:O,ref:i,...V(qt.pattern,O)},!n))return A(O),h}if(b){if(xt(b)){let k=await b(S,r),O=Cf(k,w);if(O&&(h[I]={...O,...V(qt.validate,O.message)},!n))return A(O.message),h}else if(Be(b)){let k={};for(let O in b){if(!gt(k)&&!n)break;let Z=Cf(await b[O](S,r),w,O);Z&&(k={...Z,...V(O,Z.message)},n||A(Z.message),n&&(h[I]=k))}if(!gt(k)&&(h[I]={ref:w,...k},!n))return h}}let N=h[I];return A(N?N.message:!0),h},lr=e=>Array.isArray(e)?e:[e],bl=(e,t)=>[...e,...lr(t)],$s=e=>Array.isArray(e)?e.map(()=>{}):void 0;function Sl(e,t,r){return[...e.slice(0,t),...lr(r),...e.slice(t)]}var $f=e=>!!e.focus&&!e.disabled&&e.type!=="hidden",Il=(e,t,r)=>Array.isArray(e)?(Pe(e[r])&&(e[r]=void 0),e.splice(r,0,e.splice(t,1)[0]),e):[],Cl=(e,t)=>[...lr(t),...lr(e)],Ll=e=>Array.isArray(e)?e.filter(Boolean):[];function cI(e,t){let r=0,n=[...e];for(let a of t)n.splice(a-r,1),r++;return Ll(n).length?n:[]}var wl=(e,t)=>Pe(t)?[]:cI(e,[...new Set(lr(t))].sort((r,n)=>r-n)),xl=(e,t,r)=>{[e[t],e[r]]=[e[r],e[t]]};function pI(e,t){let r=t.length-1,n=0;for(;n<r;){if(ht(e)){e=void 0;break}e=e[t[n]],n++}return e}function dI(e){for(let t in e)if(e.hasOwnProperty(t)&&!Pe(e[t]))return!1;return!0}function lt(e,t){if(!Be(e)&&!Array.isArray(e))return e;if(Ot(t)&&Object.prototype.hasOwnProperty.call(e,t))return delete e[t],e;let r=Array.isArray(t)?t:ya(t)?[t]:Po(t);if(r.some(i=>Ol.includes(String(i))))return e;let n=r.length===1?e:pI(e,r),a=r.length-1,s=r[a];return n&&(Be(n)||Array.isArray(n))&&delete n[s],a!==0&&(Be(n)&&gt(n)||Array.isArray(n)&&dI(n))&&lt(e,r.slice(0,-1)),e}var wf=(e,t,r)=>(e[t]=r,e);function Qf(e){let t=Hs(),{control:r=t,name:n,keyName:a="id",disabled:s,shouldUnregister:i,rules:u}=e,l=()=>r._getFieldArray(n),[c,d]=re.useState(l),p=re.useRef(r._getFieldArray(n).map(xn)),m=re.useRef(!1),f=re.useRef(new Set),b=()=>{let N=xn();return f.current.add(N),N},{resyncIfNeeded:I,snapshot:v}=js(l),C=re.useRef(r),T=re.useRef(n),S=re.useRef({control:r,name:n,rules:u});s||r._names.array.add(n),re.useMemo(()=>{!s&&c&&((u||S.current.rules&&S.current.control===r&&S.current.name===n)&&r.register(n,u),S.current={control:r,name:n,rules:u})},[r,n,c,u,s]),Ks(()=>{if(s)return;if(C.current===r&&T.current===n)I(!0,l,k=>{d(k),p.current=k.map(xn)});else{C.current=r,T.current=n;let k=l();kt(c,k)||(d(k),p.current=k.map(xn)),v(!0,l)}let N=r._subjects.array.subscribe({next:({values:k,name:O})=>{if(O===n||!O){let Z=U(k,n);Array.isArray(Z)?(d(Z),p.current=Z.map(xn)):(d([]),p.current=[])}}}).unsubscribe;return()=>{N(),v(!0,l)}},[r,n,s,I,v]);let w=re.useCallback(N=>{m.current=!0,r._setFieldArray(n,N)},[r,n]),A=(N,k)=>{if(s)return;let O=lr(Re(N)),Z=bl(r._getFieldArray(n),O);r._names.focus=hl(n,Z.length-1,k),p.current=bl(p.current,O.map(b)),w(Z),d(Z),r._setFieldArray(n,Z,bl,{argA:$s(N)})},h=(N,k)=>{if(s)return;let O=lr(Re(N)),Z=Cl(r._getFieldArray(n),O);r._names.focus=hl(n,0,k),p.current=Cl(p.current,O.map(b)),w(Z),d(Z),r._setFieldArray(n,Z,Cl,{argA:$s(N)})},y=N=>{if(s)return;let k=r._getFieldArray(n),O=Pe(N)?void 0:lr(N).map(z=>z<0?Math.max(0,k.length+z):z),Z=wl(k,O);p.current=wl(p.current,O),w(Z),d(Z),r._setFieldArray(n,Z,wl,{argA:O})},x=(N,k,O)=>{if(s)return;let Z=lr(Re(k)),z=Sl(r._getFieldArray(n),N,Z);r._names.focus=hl(n,N,O),p.current=Sl(p.current,N,Z.map(b)),w(z),d(z),r._setFieldArray(n,z,Sl,{argA:N,argB:$s(k)})},R=(N,k)=>{if(s)return;let O=r._getFieldArray(n);xl(O,N,k),xl(p.current,N,k),w(O),d(O),r._setFieldArray(n,O,xl,{argA:N,argB:k},!1)},E=(N,k)=>{if(s)return;let O=r._getFieldArray(n);Il(O,N,k),Il(p.current,N,k),w(O),d(O),r._setFieldArray(n,O,Il,{argA:N,argB:k},!1)},V=(N,k)=>{if(s)return;let O=Re(k),Z=wf(r._getFieldArray(n),N,O);p.current=[...Z].map((z,$)=>!z||$===N?xn():p.current[$]),w(Z),d([...Z]),r._setFieldArray(n,Z,wf,{argA:N,argB:$s(k)})},J=N=>{if(s)return;let k=lr(Re(N));p.current=k.map(xn),w([...k]),d([...k]),r._setFieldArray(n,[...k],O=>Array.isArray(O)?O.slice(0,k.length):O,{})};return re.useEffect(()=>{if(s){r._state.actionArrayLengths.delete(n);return}r._state.action=!1,r._state.actionArrayLengths.delete(n);let N=f.current;f.current=new Set,Qs(n,r._names)&&r._subjects.state.next({...r._formState});let k=xo(r._options.mode),O=xo(r._options.reValidateMode);if(m.current&&(!k.isOnSubmit||r._formState.isSubmitted)&&!(r._formState.isSubmitted&&O.isOnSubmit)&&(!k.isOnBlur||r._formState.isSubmitted&&O.isOnChange)){let Z=U(r._formValues,n),z=r._state.fieldArrayVersion,$=()=>Z!==U(r._formValues,n)||z!==r._state.fieldArrayVersion;if(r._options.resolver)r._runSchema([n]).then(K=>{if(r._updateIsValidating([n]),$())return;let ae=U(r._formState.errors,n),G=Re(U(K.errors,n));if(G)for(let de of Object.keys(G))!Number.isNaN(+de)&&N.has(p.current[+de])&&!(ae&&ae[de])&&delete G[de];let Ie=G&&Object.keys(G).length?G:void 0;kt(ae,Ie,!0)||(Ie?Be(Ie)&&!Object.keys(Ie).some(de=>!Number.isNaN(+de))?qs(r._formState.errors,{[n]:Ie},n):Oe(r._formState.errors,n,Ie):lt(r._formState.errors,n),r._formState.errors={...r._formState.errors},r._subjects.state.next({errors:r._formState.errors}))});else{let K=U(r._fields,n);K&&K._f&&Tl(K,r._names.disabled,r._formValues,r._options.criteriaMode===yr.all,r._options.shouldUseNativeValidation,!0).then(ae=>{if(!$())if(!gt(ae))qs(r._formState.errors,ae,n),r._formState.errors={...r._formState.errors},r._subjects.state.next({errors:r._formState.errors});else{let G=U(r._formState.errors,n);G&&G[fa]&&(lt(r._formState.errors,`${n}.${fa}`),r._formState.errors={...r._formState.errors},r._subjects.state.next({errors:r._formState.errors}))}})}}m.current&&r._subjects.state.next({name:n,values:Re(r._formValues)}),r._names.focus&&vn(r._fields,(Z,z)=>{if(r._names.focus&&z.startsWith(r._names.focus)&&$f(Z))return Z.focus(),1}),r._names.focus="",r._setValid(),m.current=!1},[c,n,r,s]),re.useEffect(()=>{let N=(k,O)=>{let Z=U(r._fields,k);Z&&Z._f&&(Z._f.mount=O)};return s||(N(n,!0),Pe(U(r._formValues,n))&&r._setFieldArray(n)),()=>{if(r._state.actionArrayLengths.delete(n),r._state.actionArrayLengths.size||(r._state.action=!1),s)return;let k=!(r._options.shouldUnregister||i);m.current&&k&&r._subjects.state.next({name:n,values:Re(r._formValues)}),!(!k&&r._state.action&&[...r._state.actionArrayLengths.keys()].some(O=>n.startsWith(O+".")))&&(k?N(n,!1):r.unregister(n))}},[n,r,a,i,s]),{swap:re.useCallback(R,[w,n,r,s]),move:re.useCallback(E,[w,n,r,s]),prepend:re.useCallback(h,[w,n,r,s]),append:re.useCallback(A,[w,n,r,s]),remove:re.useCallback(y,[w,n,r,s]),insert:re.useCallback(x,[w,n,r,s]),update:re.useCallback(V,[w,n,r,s]),replace:re.useCallback(J,[w,n,r,s]),fields:re.useMemo(()=>c.map((N,k)=>({...N,...Xt(s)?{disabled:s}:{},[a]:p.current[k]||xn()})),[c,a,s])}}var xf=()=>{let e=new Set,t=0;return{get observers(){return Array.from(e)},next:s=>{let i=e;t++;for(let u of i)u.next&&u.next(s);i===e&&t--},subscribe:s=>(e.add(s),{unsubscribe:()=>{t&&(e=new Set(e),t=0),e.delete(s)}}),unsubscribe:()=>{e=new Set,t=0}}};function Uf(e,t){let r=Array.isArray(e)?[]:{};for(let n in e)if(Object.prototype.hasOwnProperty.call(e,n)){let a=e[n],s=t[n];a&&(Be(a)||Array.isArray(a))&&s?r[n]=Uf(a,s):e[n]&&(r[n]=s)}return r}var vf=(e,t)=>e!==null&&Ml(e)&&Object.prototype.hasOwnProperty.call(e,t),ma=(e,t)=>{if(!t)return!1;let r=e;for(let n of ya(t)?[t]:Po(t)){if(!vf(r,n))return vf(e,t);r=r[n]}return!0},Vl=e=>e.type==="select-multiple",mI=e=>{let t=[...e.options];return!e.multiple&&e.size<2&&!t.some(r=>r.defaultSelected)?e.selectedIndex!==t.findIndex(r=>{var n;return!r.disabled&&!(!((n=r.parentElement)===null||n===void 0)&&n.matches("optgroup[disabled]"))}):t.some(r=>r.selected!==r.defaultSelected)},fI=e=>vo(e)?e.checked!==e.defaultChecked:e.type==="select-one"||Vl(e)?mI(e):!zs(e)&&e.type!=="range"&&e.type!=="color"&&"defaultValue"in e&&e.value!==e.defaultValue,yI=e=>zs(e)||vo(e),gI=e=>{for(let t in e)if(xt(e[t]))return!0;return!1},Nl=e=>Array.isArray(e)||Be(e)&&!gI(e),vl=e=>Bs(e)&&e.isConnected;function Pf(e){return Array.isArray(e)||Be(e)}function qf(e,t,r="",n=[]){for(let a in e){let s=r?`${r}.${a}`:a,i=e[a];Pf(i)&&Pf(U(t,s))?qf(i,t,s,n):i&&n.push(s)}return n}function Bf(e,t){return!!(e&&"_f"in e&&!(t&&t.has(e._f.name)))}function Gf(e){return Array.isArray(e)?!e.some(t=>!Pe(t)):!Object.keys(e).length}function Al(e,t){Array.isArray(e)?e[t]=void 0:delete e[t]}function Rl(e,t={},r,n){for(let a in e){let s=e[a],i=r&&r[a];Nl(s)&&!Bf(i,n)?(t[a]=Array.isArray(s)?[]:{},Rl(s,t[a],i,n),Gf(t[a])&&Al(t,a)):Pe(s)||(t[a]=!0)}return t}function Zr(e,t,r,n,a){r||(r=Rl(t,Array.isArray(ht(t)?e:t)?[]:{},n,a));for(let s in e){let i=e[s],u=n&&n[s];Nl(i)&&!Bf(u,a)?(Pe(t)||_l(r[s])?r[s]=Rl(i,Array.isArray(i)?[]:{},u,a):Zr(i,ht(t)?{}:t[s],r[s],u,a),Gf(r[s])&&Al(r,s)):kt(i,ht(t)?void 0:t[s])?Al(r,s):r[s]=!0}return r}var hI=(e,t)=>{let r=t.split("."),n=[],a=r[0];for(let s=1;s<r.length;a+="."+r[s++])!isNaN(+r[s])&&e.has(a)&&n.push(`${a}.${r[s]}`);return n},El=(e,{valueAsNumber:t,valueAsDate:r,setValueAs:n})=>Pe(e)?e:t?e===""?NaN:e&&+e:r&&Ot(e)?new Date(e):n?n(e):e;function _f(e){let t=e.ref;return Ws(t)?t.files:zs(t)?Nf(e.refs).value:Vl(t)?[...t.selectedOptions].filter(r=>{var n;return!r.disabled&&!(!((n=r.closest)===null||n===void 0)&&n.call(r,"optgroup[disabled]"))}).map(({value:r})=>r):vo(t)?Vf(e.refs).value:El(t.value,e)}var bI=(e,t,r,n)=>{let a={};for(let s of e){let i=U(t,s);i&&Oe(a,s,Re(i._f))}return{criteriaMode:r,names:[...e],fields:a,shouldUseNativeValidation:n}},Co=e=>Pe(e)?e:Gs(e)?e.source:Be(e)?Gs(e.value)?e.value.source:e.value:e,Df="AsyncFunction",SI=e=>{if(!e||!e.validate)return!1;if(xt(e.validate))return e.validate.constructor.name===Df;if(Be(e.validate)){for(let t in e.validate)if(e.validate[t].constructor.name===Df)return!0}return!1},II=e=>e.mount&&(e.required||!Pe(e.required)&&e.required!==!1||!Pe(e.min)||!Pe(e.max)||!Pe(e.maxLength)||!Pe(e.minLength)||e.pattern||e.validate);function Tf(e,t,r){let n=U(e,r);if(n&&(n.type||n.message)||Array.isArray(n))return{error:n,name:r};let a=r.split(".");for(;a.length;){let s=a.join("."),i=U(t,s),u=U(e,s);if(i&&!Array.isArray(i)&&r!==s)return{name:r};if(u&&u.type)return{name:s,error:u};if(u&&u.root&&u.root.type)return{name:`${s}.root`,error:u.root};a.pop()}return{name:r}}var Wf=(e,t,r)=>{let n=Object.keys(e).filter(a=>a!=="name");return!n.length||r&&n.length>=Object.keys(t).length||n.find(a=>t[a]===(!r||yr.all))},Af=(e,t,r)=>r?e===t||e.startsWith(t+"."):e.startsWith(t)||t.startsWith(e),Rf=(e,t,r)=>{if(!e||!t||e===t)return!0;if(!Array.isArray(e))return Af(e,t,r);for(let n of e)if(n&&Af(n,t,r))return!0;return!1},CI=(e,t,r,n,a)=>a.isOnAll?!1:!r&&a.isOnTouch?!(t||e):(r?n.isOnBlur:a.isOnBlur)?!e:(r?n.isOnChange:a.isOnChange)?e:!0,wI=(e,t)=>{let r=U(e,t);!Ll(r).length&&!(r&&r.root)&&lt(e,t)},Us={mode:yr.onSubmit,reValidateMode:yr.onChange,shouldFocusError:!0},xI=(e,t)=>{for(let r in e)delete e[r];Object.assign(e,t)},Hf={submitCount:0,isDirty:!1,isReady:!1,isValidating:!1,isSubmitted:!1,isSubmitting:!1,isSubmitSuccessful:!1,isValid:!1,touchedFields:{},dirtyFields:{},validatingFields:{}};function vI(e={}){let t={...Us,...e},r={...Re(Hf),isLoading:xt(t.defaultValues),errors:Re(t.errors)||{},disabled:t.disabled||!1},n={},a=Be(t.defaultValues)||Be(t.values)?Re(t.defaultValues||t.values)||{}:{},s=t.shouldUnregister?{}:Re(a),i={action:!1,actionArrayLengths:new Map,fieldArrayVersion:0,mount:!1,watch:!1,keepIsValid:!1},u=!1,l={mount:new Set,disabled:new Set,unMount:new Set,array:new Set,watch:new Set,registerName:new Set},c={},d={},p=new Set,m=xo(t.mode),f=xo(t.reValidateMode),b={isDirty:!1,dirtyFields:!1,validatingFields:!1,touchedFields:!1,isValidating:!1,isValid:!1,errors:!1},I={...b},v={},C=(...g)=>g.some(P=>I[P]||v[P]),T=g=>{for(let P of p)if(Rf(P.name,g,P.exact))return!0;return!1},S={array:xf(),state:xf()},w=0,A=0,h=0,y=0,x=0,R={},E=t.criteriaMode===yr.all,V=(g,P)=>D=>{clearTimeout(d[g]),d[g]=setTimeout(P,D)},J=g=>{clearTimeout(d[g]),delete d[g],delete c[g]},N=g=>{J(g);let P=`${g}.`;for(let D of Object.keys(c))D.startsWith(P)&&J(D)},k=async g=>{if(!i.keepIsValid&&!t.disabled&&(C("isValid")||g)){let P=++w,D=y,_;if(t.resolver?(_=gt((await Ke(void 0,!0)).errors),P===w&&$()):_=await ye({fields:n,onlyCheckValid:!0,eventType:Gr.VALID}),P!==w)return;if(D!==y)return k(g);_!==r.isValid&&S.state.next({isValid:_})}},O=(g,P)=>{let D=[...g];if(!D.some(M=>M&&(P?U(r.validatingFields,M)!==!0:ma(r.validatingFields,M))))return;let _=Re(r.validatingFields);for(let M of D)M&&(P?Oe(_,M,!0):lt(_,M));kt(r.validatingFields,_)||(r.validatingFields=_)},Z=(g,P)=>R[g]>P,z=(g,P)=>g.filter(D=>!Z(D,P)),$=(g,P)=>{!t.disabled&&C("isValidating","validatingFields")&&(O(g||l.mount,P),S.state.next({validatingFields:r.validatingFields,isValidating:!gt(r.validatingFields)}))},K=()=>{r.dirtyFields=Zr(a,s,void 0,n,l.array)},ae=g=>{for(let P of l.array)if(g.startsWith(`${P}.`)){i.fieldArrayVersion++;return}},G=(g,P=[],D,_,M=!0,Q=!0)=>{if(_&&D&&!t.disabled){i.action=!0,i.keepIsValid=!1;let q=U(n,g),oe=q&&q._f,W=oe?Object.assign([],q):q;if(i.actionArrayLengths.has(g)||i.actionArrayLengths.set(g,Array.isArray(W)?W.length:0),Q&&Array.isArray(W)){let He=D(W,_.argA,_.argB)||W;oe?Oe(n,g,{...He,_f:oe}):M&&Oe(n,g,He)}let te=U(r.errors,g);if(Q&&Array.isArray(te)){let He=te.root,Gt=D(te,_.argA,_.argB)||te;He&&(Gt.root=He),M&&Oe(r.errors,g,Gt),wI(r.errors,g),r.errors={...r.errors}}let be=U(r.touchedFields,g),Fe=Q&&Array.isArray(be);if(Fe){let He=D(be,_.argA,_.argB);M&&Oe(r.touchedFields,g,He)}let Ae=U(r.dirtyFields,g);if(Q&&Array.isArray(Ae)){let He=D(Ae,_.argA,_.argB)||Ae;M&&Oe(r.dirtyFields,g,He)}C("dirtyFields")?K():u=!0,S.state.next({name:g,isDirty:xe(g,P),dirtyFields:r.dirtyFields,...Fe&&{touchedFields:r.touchedFields},errors:r.errors,isValid:r.isValid})}else Oe(s,g,P)},Ie=(g,P)=>{Oe(r.errors,g,P),r.errors={...r.errors},S.state.next({errors:r.errors})},de=g=>{Object.keys(c).forEach(J);let P=!gt(g);r.errors=Re(g),S.state.next({errors:r.errors,...P?{isValid:!1}:{}}),!P&&i.mount&&k()},_e=g=>ya(g)?[g]:Po(g),st=g=>{let P=_e(g),D=s,_=a;for(let M=0;M<P.length-1;M++){let Q=P[M];if(D=ht(D)?D:D[Q],_=ht(_)?_:_[Q],D===null&&_!==null)return!0}return!1},Ce=g=>{if(!i.actionArrayLengths.size)return!1;let P=_e(g),D=s,_="",M=-1,Q=0;for(let q=0;q<P.length;q++){if(ht(D))return!1;let oe=P[q];if(_=_?`${_}.${oe}`:oe,Array.isArray(D)&&+oe>=D.length)return M===-1?!1:q===M?+oe<Q:!0;if(i.actionArrayLengths.has(_)&&(M=q+1,Q=i.actionArrayLengths.get(_)),D=D[oe],Pe(D)&&M!==-1&&q>M&&+P[M]<Q)return!0}return!1},ee=g=>{let P=s;for(let D of _e(g)){if(Array.isArray(P)&&+D>=P.length)return!0;P=P&&P[D]}return!1},fe=(g,P,D,_)=>{let M=U(n,g);if(M){if(st(g)||Ce(g))return;let Q=Pe(U(s,g)),q=U(s,g,Pe(D)?U(a,g):D),oe=!!_&&!r.isReady&&fI(_);if(Pe(q)||_&&_.defaultChecked||oe||P){let W=P?q:_f(M._f);(!Pe(W)||!ee(g))&&(C("dirtyFields")&&!kt(U(s,g),W)&&(u=!0),Oe(s,g,W),oe&&le(g,W))}else Vt(g,q);i.mount&&!i.action&&(t.resolver&&C("isValidating","validatingFields")?Promise.resolve().then(()=>k()):k(),Q&&r.isDirty&&C("isDirty")&&(xe()||(r.isDirty=!1,S.state.next({...r}))),t.shouldUnregister&&Q&&!Pe(U(s,g))&&(Qs(g,l)||T(g))&&(i.watch=!0))}},le=(g,P,D,_,M)=>{let Q=!1,q=!1,oe={name:g};if(!t.disabled||_===!0){if(!D||_){let W=kt(U(a,g),P);if(C("isDirty")&&(q=r.isDirty,r.isDirty=oe.isDirty=!W||xe(),Q=q!==oe.isDirty),q=!!U(r.dirtyFields,g),W)lt(r.dirtyFields,g);else{let be=U(a,g),Fe=U(n,g),Ae=(!(Fe&&Fe._f)||l.array.has(g))&&Nl(be)?Zr(be,P,void 0,Fe,l.array):!0;Oe(r.dirtyFields,g,Ae)}let te=!1;if(u||W&&(C("isDirty")?r.isDirty:xe())){u=!1;let be=Zr(a,s,void 0,n,l.array);kt(r.dirtyFields,be)||(te=!0,xI(r.dirtyFields,be))}oe.dirtyFields=r.dirtyFields,Q=Q||C("dirtyFields")&&(te||q!==!W)}if(D){let W=ma(r.touchedFields,g)?U(r.touchedFields,g):void 0;W||(Oe(r.touchedFields,g,D),oe.touchedFields=r.touchedFields,Q=Q||C("touchedFields")&&W!==D)}Q&&M&&S.state.next(oe)}return Q?oe:{}},Me=(g,P,D,_)=>{let M=U(r.errors,g),Q=C("isValid")&&Xt(P)&&r.isValid!==P;if(t.delayError&&D?(c[g]=V(g,()=>Ie(g,D)),c[g](t.delayError)):(J(g),D?Oe(r.errors,g,D):lt(r.errors,g),r.errors={...r.errors}),(D?!kt(M,D,!0):M)||!gt(_)||Q){let q={..._,...Q&&Xt(P)?{isValid:P}:{},errors:r.errors,name:g};S.state.next(q)}},Ke=async(g,P)=>($(g,!0),await t.resolver(s,t.context,bI(g||l.mount,n,t.criteriaMode,t.shouldUseNativeValidation&&!P))),Ge=async g=>{let P=y,D=x,_=g?g.filter(Q=>U(n,Q)):[],{errors:M}=await Ke(g);if(P!==y)return M;if($(z(g||[...l.mount],D)),g){for(let Q of g){if(_.includes(Q)&&!U(n,Q)||Z(Q,D)){lt(M,Q);continue}let q=U(M,Q);N(Q);let oe=l.array.has(Q)&&Be(q)&&!Object.keys(q).some(be=>!Number.isNaN(Number(be))),W=U(n,Q),te=Be(W)&&Object.keys(W).some(be=>be!=="_f");oe?qs(r.errors,{[Q]:q},Q):q&&(q.type||q.message)||Array.isArray(q)||Be(q)&&te?Oe(r.errors,Q,q):lt(r.errors,Q)}r.errors={...r.errors}}else{Object.keys(c).forEach(J);for(let Q of l.mount)if(Z(Q,D)){let q=U(r.errors,Q);q?Oe(M,Q,q):lt(M,Q)}r.errors=M}return M},De=async({name:g,eventType:P,onlyCheckValid:D})=>{if(t.validate){let _=y,M=D?A:++A,Q=D?++h:h,q=await t.validate({formValues:s,formState:r,name:g,eventType:P});if(_!==y||P!==Gr.SUBMIT&&M!==A||D&&Q!==h)return!0;if(D&&(Be(q)?Object.values(q).some(Boolean):Ot(q)||!q))return!1;if(Be(q)){let oe=!0;pr(wo);for(let W in q){let te=q[W];te&&(oe=!1,Jt(`${wo}.${W}`,{message:Ot(te.message)?te.message:"",type:te.type||qt.validate}))}return oe}else return Ot(q)||!q?(pr(wo),Jt(wo,{message:q||"",type:qt.validate}),!1):(pr(wo),!0)}return!0},ye=async({fields:g,onlyCheckValid:P,name:D,eventType:_,context:M={valid:!0,runRootValidation:!1}})=>{let Q=y;if(t.validate&&!M.runRootValidation&&(M.runRootValidation=!0,!await De({name:D,eventType:_,onlyCheckValid:P})&&(M.valid=!1,P)))return M.valid;for(let q in g){let oe=g[q];if(oe){let{_f:W,...te}=oe;if(W){let be=l.array.has(W.name),Fe=SI(W),Ae=C("isValidating","validatingFields");Fe&&Ae&&$([W.name],!0);let He=x,Gt=await Tl(oe,l.disabled,s,E,t.shouldUseNativeValidation&&!P,be);if(Q!==y)return M.valid;if(Fe&&Ae&&$(z([W.name],He)),!U(n,W.name)||Z(W.name,He))continue;if(Gt[W.name]&&(M.valid=!1,P))break;if(P||(J(W.name),U(Gt,W.name)?be?qs(r.errors,Gt,W.name):Oe(r.errors,W.name,Gt[W.name]):lt(r.errors,W.name)),t.shouldUseNativeValidation&&Gt[W.name]){M.hasNativeError=!0;break}}if(!gt(te)&&await ye({context:M,onlyCheckValid:P,fields:te,name:q,eventType:_}),M.hasNativeError||P&&!M.valid)break}}return M.valid},it=()=>{let g=[];for(let P of l.unMount){let D=U(n,P);D&&(D._f.refs?D._f.refs.every(_=>!vl(_)):!vl(D._f.ref))&&g.push(P)}g.length&&It(g),l.unMount=new Set},xe=(g,P)=>(g&&!Pe(P)&&Oe(s,g,P),!kt(i.mount?s:a,a)),Ne=(g,P,D)=>{let _=i.mount?s:Pe(P)||!Pe(g)?a:P;return Dl(g,l,Pe(g)?{..._}:_,D,P)},je=g=>Ll(U(i.mount?s:a,g,t.shouldUnregister?U(a,g,[]):[])),Vt=(g,P,D={},_=!1,M=!1,Q=!1)=>{let q=U(n,g),oe=P;if(q){let W=q._f;if(W)if(!W.disabled&&Oe(s,g,El(P,W)),oe=Bs(W.ref)&&ht(P)?"":P,Vl(W.ref)){let te=ht(P)?[]:lr(P);[...W.ref.options].forEach(be=>be.selected=te.includes(be.value))}else W.refs?vo(W.ref)?W.refs.forEach(te=>{(!te.defaultChecked||!te.disabled)&&(Array.isArray(oe)?te.checked=!Pe(te.value)&&oe.includes(te.value):te.checked=oe===te.value||!!oe)}):W.refs.forEach(te=>te.checked=te.value===oe):Ws(W.ref)?W.ref.value="":(W.ref.value=oe,!W.ref.type&&!M&&!Q&&S.state.next({name:g,values:_?s:T(g)?Re(s):void 0}))}(D.shouldDirty||D.shouldTouch)&&le(g,q&&q._f&&!q._f.disabled&&(q._f.valueAsNumber||q._f.valueAsDate||q._f.setValueAs)?El(P,q._f):oe,D.shouldTouch,D.shouldDirty,!M),D.shouldValidate&&Bt(g,{delayError:D.delayError}),D.shouldValidate&&q&&q._f&&q._f.deps&&(!Array.isArray(q._f.deps)||q._f.deps.length>0)&&Bt(q._f.deps)},Nt=(g,P,D,_=!1,M=!1,Q=!1)=>{for(let q in P){if(!Object.prototype.hasOwnProperty.call(P,q))continue;let oe=P[q],W=g+"."+q,te=U(n,W);if(l.array.has(W)&&S.array.next({name:W,values:_?s:Re(s)}),te&&te._f&&Be(oe)){Nt(W,oe,{},_,M,Q),Vt(W,oe,D,_,M,Q);continue}(l.array.has(g)||Be(oe)||te&&!te._f)&&!jn(oe)?Nt(W,oe,D,_,M,Q):Vt(W,oe,D,_,M,Q)}},rr=(g,P,D,_,M=!1,Q)=>{let q=U(n,g),oe=l.array.has(g),W=_?P:Re(P),te=U(s,g),be=kt(te,W);if(be||(ae(g),Oe(s,g,W)),oe)(!Q||!kt(U(Q,g),W))&&S.array.next({name:g,values:_?s:Re(s)}),C("isDirty","dirtyFields")&&D.shouldDirty&&(K(),r.isDirty=xe(g,W),M||S.state.next({name:g,dirtyFields:r.dirtyFields,isDirty:r.isDirty})),D.shouldValidate&&Bt(g,{delayError:D.delayError});else{let Fe=Array.isArray(W)&&!W.length||gt(W),Ae=!be&&!M;!q||q._f||ht(W)||Fe?Vt(g,W,D,_,M,Ae):Nt(g,W,D,_,M,Ae)}if(!be&&!M){let Fe=Qs(g,l),Ae=i.mount||Fe?g:void 0,He=oe?[]:hI(l.array,g),Gt=_?s:T(Ae)||He.some(T)?Re(s):void 0;S.state.next({...Fe&&r,name:Ae,values:Gt});for(let sn of He)S.state.next({name:sn,values:Gt&&Re(s)})}},Ue=(g,P,D={})=>rr(g,P,D,!1),Ft=(g,P={})=>{let D=xt(g)?g(s):g;if(!kt(s,D)||P.shouldValidate||P.shouldDirty||P.shouldTouch){let _=Re(D),M=s;s={...s,..._};for(let Q of new Set([...l.mount,...l.array]))ma(_,Q)&&rr(Q,U(_,Q),P,!0,!0,M);if(P.shouldDirty&&C("isDirty","dirtyFields"))for(let Q of Object.keys(_))le(Q,s[Q],!1,!0);S.state.next({...r,name:void 0,type:void 0,...p.size?{values:s}:{}}),P.shouldValidate&&k()}},ut=async g=>{i.mount=!0;let P=g.target,D=P.name,_=!0,M=U(n,D),Q=x,q=y,oe=W=>{_=!!U(n,D)&&!Z(D,Q)&&kt(W,U(s,D,W))};if(M){i.keepIsValid=!1;let W,te,be=!1,Fe=P.type?_f(M._f):Pl(g),Ae=g.type===Gr.BLUR||g.type===Gr.FOCUS_OUT,He=!II(M._f)&&!t.validate&&!t.resolver&&!U(r.errors,D)&&!M._f.deps,Gt=He||CI(Ae,U(r.touchedFields,D),r.isSubmitted,f,m),sn=Qs(D,l,Ae);!Ae&&ae(D),Oe(s,D,Re(Fe)),Ae?(!P||!P.readOnly)&&(M._f.onBlur&&M._f.onBlur(g),Object.prototype.hasOwnProperty.call(c,D)&&(be=!0,c[D](0))):M._f.onChange&&M._f.onChange(g);let Fn=le(D,Fe,Ae),Qa=!gt(Fn)||sn;if(!Ae&&S.state.next({name:D,type:g.type,...T(D)?{values:Re(s)}:{}}),Gt)return(!He||!r.isValid)&&C("isValid")&&(t.mode==="onBlur"?Ae&&k():Ae||k()),Qa&&S.state.next({name:D,...sn?{}:Fn});if(!t.resolver&&t.validate&&(await De({name:D,eventType:g.type}),q!==y))return;if(!Ae&&sn&&S.state.next({...r}),t.resolver){let Ln=y,{errors:ro}=await Ke([D]);if(Ln!==y)return;if($(z([D],Q)),oe(Fe),!_){!gt(Fn)&&S.state.next(Fn);return}let ou=Tf(r.errors,n,D),un=Tf(ro,n,ou.name||D);W=un.error,D=un.name,te=gt(ro)}else{let Ln=y,ro=++w;if($([D],!0),W=(await Tl(M,l.disabled,s,E,t.shouldUseNativeValidation))[D],Ln!==y)return;if($(z([D],Q)),oe(Fe),_){if(W)te=!1;else if(C("isValid")){if(te=await ye({fields:n,onlyCheckValid:!0,name:D,eventType:g.type}),Ln!==y)return;oe(Fe),ro!==w&&(te=void 0)}}}_&&(M._f.deps&&(!Array.isArray(M._f.deps)||M._f.deps.length>0)&&Bt(M._f.deps),Me(D,te,W,Fn),be&&Object.prototype.hasOwnProperty.call(c,D)&&c[D](0))}},_t=(g,P)=>{if(U(r.errors,P)&&$f(g))return g.focus(),1},Bt=async(g,P={})=>{i.keepIsValid=!1;let D,_,M=lr(g),Q=y;if(t.resolver){let q=await Ge(Pe(g)?g:M);D=gt(q),_=g?!M.some(oe=>U(q,oe)):D}else if(g){let q=M.map(W=>{let te=U(n,W);return te&&te._f?{[W]:te}:te}),oe=!t.validate||await De({name:g,eventType:Gr.TRIGGER});_=(await Promise.all(q.map(W=>ye({fields:W,context:{valid:!0,runRootValidation:!0},eventType:Gr.TRIGGER})))).every(Boolean)&&oe,!(!_&&!r.isValid)&&k()}else _=D=await ye({fields:n,name:g,eventType:Gr.TRIGGER});if(Q!==y)return _;if(P.delayError&&t.delayError&&Ot(g)){let q=U(r.errors,g);q?(lt(r.errors,g),c[g]=V(g,()=>Ie(g,q)),c[g](t.delayError)):J(g)}if(P.shouldTouch){let q=oe=>{!l.array.has(oe)&&Oe(r.touchedFields,oe,!0)};for(let oe of g?M:l.mount){let W=U(n,oe);Be(W)||Array.isArray(W)?vn(n,(te,be)=>q(be),[oe]):q(oe)}}return r.errors={...r.errors},S.state.next({...!Ot(g)||C("isValid")&&D!==r.isValid?{}:{name:g},...t.resolver||!g?{isValid:D}:{},...P.shouldTouch&&C("touchedFields")?{touchedFields:r.touchedFields}:{},errors:r.errors}),P.shouldFocus&&!_&&vn(n,_t,g?M:l.mount),_},xr=((g,P)=>{let D=P?.dirtyFields?r.dirtyFields:P?.touchedFields?r.touchedFields:void 0,_=Pe(g)&&!D?{...i.mount?s:a}:i.mount?s:a;return D&&(_=Uf(D,_)),Pe(g)?_:Ot(g)?U(_,g):g.map(M=>U(_,M))}),eo=(g=>Pe(g)?{...r.errors}:Ot(g)?U(r.errors,g):g.map(P=>U(r.errors,P))),nr=(g,P)=>{let D=P||r,_=U(D.errors,g);return{invalid:!!_,isDirty:!!U(D.dirtyFields,g),error:_,isValidating:!!U(D.validatingFields,g),isTouched:!!U(D.touchedFields,g)}},$t=(g,P)=>t.shouldUseNativeValidation&&vn(g,(D,_,M)=>(M.refs||[D]).forEach(Q=>xt(Q.setCustomValidity)&&Q.setCustomValidity("")),P),pr=g=>{let P=g?lr(g):void 0;P?P.forEach(D=>{N(D),$t(n,[D]),lt(r.errors,D),r.errors={...r.errors},S.state.next({name:D,errors:r.errors})}):(Object.keys(c).forEach(J),$t(n),r.errors={},S.state.next({errors:r.errors}))},Jt=(g,P,D)=>{var _;N(g);let M=U(n,g,{_f:{}}),Q=M._f&&M._f.ref,q=U(r.errors,g)||{},{ref:oe,message:W,type:te,types:be,...Fe}=q;if(Oe(r.errors,g,{...Fe,...P,ref:Q}),r.errors={...r.errors},S.state.next({name:g,errors:r.errors,isValid:!1}),D&&D.shouldFocus){let Ae=!((_=M._f)===null||_===void 0)&&_.refs?M._f.refs.find(He=>!He.disabled)||M._f.refs[0]:Q;Ae&&Ae.focus&&Ae.focus()}},Va=(g,P)=>{if(xt(g)){let D={};p.add(D);let{unsubscribe:_}=S.state.subscribe({next:M=>"values"in M&&g(M.values||Ne(void 0,P),M)});return{unsubscribe:()=>{p.delete(D),_()}}}return Ne(g,P,!0)},$o=g=>{let P={name:g.name,exact:g.exact};g.formState&&g.formState.values&&p.add(P);let{unsubscribe:D}=S.state.subscribe({next:_=>{if(Rf(g.name,_.name,g.exact)&&Wf(_,g.formState||I)){let M=_.values||{...s};g.callback({...r,..._,validatingFields:r.validatingFields,isValidating:r.isValidating,values:M,defaultValues:a})}}});return()=>{p.delete(P),D()}},eu=g=>{i.mount=!0;let P=Object.keys(g.formState||{}).filter(_=>g.formState&&g.formState[_]);for(let _ of P)v[_]=(v[_]||0)+1;let D=$o({...g,formState:{...b,...g.formState}});return()=>{for(let _ of P.splice(0))v[_]--;D()}},It=(g,P={})=>{let D=g?lr(g):[...l.mount],_=new Set(D);if(g)for(let M of l.mount)D.some(Q=>M.startsWith(`${Q}.`))&&_.add(M);if(P.keepIsValidating||O(_),_.size){let M=++x;for(let Q of _)R[Q]=M}for(let M of _)l.mount.delete(M),l.array.delete(M),l.disabled.delete(M),lt(n,M),!P.keepValue&&lt(s,M),P.keepError||(N(M),lt(r.errors,M)),!P.keepDirty&&lt(r.dirtyFields,M),!P.keepTouched&&lt(r.touchedFields,M),!t.shouldUnregister&&!P.keepDefaultValue&&lt(a,M);P.keepError||(r.errors={...r.errors}),S.state.next({...r,...P.keepDirty?{}:{isDirty:xe()},...P.keepIsValidating?{}:{isValidating:!gt(r.validatingFields)},...p.size?{values:Re(s)}:{}}),!P.keepIsValid&&k()},Qo=({disabled:g,name:P})=>{if(Xt(g)&&i.mount||g||l.disabled.has(P)){let M=l.disabled.has(P)!==!!g;g?l.disabled.add(P):l.disabled.delete(P),M&&i.mount&&!i.action&&k()}},zt=(g,P={})=>{let D=U(n,g),_=Xt(P.disabled)||Xt(t.disabled),M=!l.registerName.has(g)&&D&&D._f&&!D._f.mount;if(Oe(n,g,{...D||{},_f:{...D&&D._f?D._f:{ref:{name:g}},name:g,mount:!0,...P}}),l.mount.add(g),D&&D._f){let Q=U(n,g);for(let q of oI)q in P||delete Q._f[q];M&&(Q._f.ref={name:g},delete Q._f.refs)}return Qo({disabled:Xt(P.disabled)?P.disabled:t.disabled,name:g}),(!D||M)&&fe(g,!0,P.value),{..._?{disabled:P.disabled||t.disabled}:{},...t.progressive?{required:!!Co(P.required),min:Co(P.min),max:Co(P.max),minLength:Co(P.minLength),maxLength:Co(P.maxLength),pattern:Co(P.pattern)}:{},name:g,onChange:ut,onBlur:ut,ref:Q=>{if(Q){l.registerName.add(g),zt(g,P),l.registerName.delete(g),D=U(n,g);let q=Pe(Q.value)&&Q.querySelectorAll&&Q.querySelectorAll("input,select,textarea")[0]||Q,oe=yI(q),W=D._f.refs||[];if(oe?W.find(be=>be===q):q===D._f.ref)return;let te={...D._f};oe?(te.refs=[...W.filter(vl),q,...Array.isArray(U(a,g))?[{}]:[]],te.ref={type:q.type,name:g}):(te.ref=q,delete te.refs),Oe(n,g,{_f:te}),fe(g,!1,void 0,q)}else D=U(n,g,{}),D._f&&(D._f.mount=!1),(t.shouldUnregister||P.shouldUnregister)&&!(Mf(l.array,g)&&i.action)&&l.unMount.add(g)}}},vr=()=>t.shouldFocusError&&!t.shouldUseNativeValidation&&vn(n,_t,l.mount),tu=g=>{Xt(g)&&(S.state.next({disabled:g}),vn(n,(P,D,_)=>{P.disabled=_.disabled||g,Array.isArray(_.refs)&&_.refs.forEach(M=>{M.disabled=_.disabled||g})},0))},Uo=(g,P)=>async D=>{let _,M,Q=!1;D&&(D.preventDefault&&D.preventDefault(),D.persist&&D.persist());let q=Re(s);S.state.next({isSubmitting:!0});let oe=y,W=te=>{throw oe===y&&S.state.next({isSubmitting:!1}),te};if(t.resolver){let te;try{te=await Ke()}catch(Ae){W(Ae)}let{errors:be,values:Fe}=te;if(oe!==y)return;$(),Object.keys(c).forEach(J),r.errors=be,q=Re(Fe)}else{try{await ye({fields:n,eventType:Gr.SUBMIT})}catch(te){W(te)}if(oe!==y)return;lt(r.errors,fa),r.errors={...r.errors}}if(l.disabled.size&&(Be(q)||Array.isArray(q)))for(let te of l.disabled)lt(q,te);if(gt(r.errors)){S.state.next({errors:{}});try{_=await g(q,D)}catch(te){Q=!0,M=te}}else{if(P)try{await P({...r.errors},D)}catch(te){W(te)}oe===y&&(vr(),setTimeout(vr))}if(oe===y&&S.state.next({isSubmitted:!0,isSubmitting:!1,isSubmitSuccessful:gt(r.errors)&&!Q,submitCount:r.submitCount+1,errors:r.errors}),Q)throw M;return _},ru=(g,P={})=>{if(U(n,g)){let D=++x;R[g]=D;for(let _ of l.mount)_.startsWith(`${g}.`)&&(R[_]=D);O([g]),Pe(P.defaultValue)?Ue(g,Re(U(a,g))):(Ue(g,P.defaultValue),a=Re(a),Oe(a,g,Re(P.defaultValue))),P.keepTouched||lt(r.touchedFields,g),P.keepDirty||(lt(r.dirtyFields,g),r.isDirty=Pe(P.defaultValue)?xe():xe(g,Re(U(a,g)))),P.keepError||(N(g),$t(n,[g]),lt(r.errors,g),r.errors={...r.errors},k()),S.state.next({...r,isValidating:!gt(r.validatingFields)})}},Na=(g,P={})=>{y++;let D=g?Re(g):a,_=Re(D),M=gt(g),Q=_,q=n,oe=l.array;if(Object.keys(c).forEach(J),P.keepDefaultValues||(a=D),!P.keepValues){if(P.keepDirtyValues){let te=new Set([...l.mount,...qf(Zr(a,s,void 0,q,oe),r.dirtyFields)]);for(let be of te){let Fe=U(r.dirtyFields,be),Ae=U(s,be);if(oe.has(be)&&Array.isArray(Ae)&&Ae.length)continue;let He=U(Q,be);Fe&&(!Pe(Ae)||ma(s,be))?Oe(Q,be,Ae):!Fe&&(!Pe(He)||ma(Q,be))&&Ue(be,He)}}else{if(kl&&Pe(g))for(let te of l.mount){let be=U(n,te);if(be&&be._f){let Fe=Array.isArray(be._f.refs)?be._f.refs[0]:be._f.ref;if(Bs(Fe)){let Ae=Fe.closest("form");if(Ae){xt(Ae.reset)?Ae.reset():HTMLFormElement.prototype.reset.call(Ae);break}}}}if(P.keepFieldsRef)for(let te of l.mount)Ue(te,U(Q,te));else n={}}if(t.shouldUnregister){if(s=P.keepDefaultValues?Re(Q):{},P.keepFieldsRef||P.keepDirtyValues)for(let te of l.mount)Oe(s,te,U(Q,te))}else s=Re(Q);S.array.next({values:{...Q}}),S.state.next({name:void 0,type:void 0,values:{...Q}})}let W=P.keepValues||P.keepDirtyValues||P.keepFieldsRef;l={mount:W?l.mount:new Set,unMount:new Set,array:W?l.array:new Set,registerName:new Set,disabled:W?new Set([...l.disabled].filter(te=>U(n,te))):new Set,watch:new Set,watchAll:!1,focus:""},i.mount=!I.isValid||!!P.keepIsValid||!!P.keepValues||!!P.keepDirtyValues||!t.shouldUnregister&&!gt(Q),i.watch=!!t.shouldUnregister,i.keepIsValid=!!P.keepIsValid,i.action=!1,i.actionArrayLengths.clear(),u=!1,P.keepErrors||($t(q),r.errors={}),S.state.next({submitCount:P.keepSubmitCount?r.submitCount:0,isDirty:M?!1:P.keepDirty?r.isDirty:P.keepValues?xe():!!(P.keepDefaultValues&&g&&!kt(g,a)),isSubmitted:P.keepIsSubmitted?r.isSubmitted:!1,dirtyFields:M?{}:P.keepDirtyValues?P.keepDefaultValues&&s?Zr(a,s,void 0,q,oe):r.dirtyFields:P.keepDefaultValues&&g?Zr(a,g,void 0,q,oe):P.keepDirty?r.dirtyFields:P.keepValues?Zr(a,s,void 0,q,oe):{},touchedFields:P.keepTouched?r.touchedFields:{},...!P.keepIsValidating&&(r.isValidating||!gt(r.validatingFields))?{validatingFields:{},isValidating:!1}:null,errors:P.keepErrors?r.errors:{},isSubmitSuccessful:P.keepIsSubmitSuccessful?r.isSubmitSuccessful:!1,isSubmitting:!1,defaultValues:a})},$a=(g,P)=>Na(xt(g)?g(s):g,{...t.resetOptions,...P}),kn=(g,P={})=>{let D=U(n,g),_=D&&D._f;if(_){let M=_.refs?_.refs.find(Q=>!Q.disabled)||_.refs[0]:_.ref;M.focus&&setTimeout(()=>{M.focus(),P.shouldSelect&&xt(M.select)&&M.select()})}},an=g=>{let{name:P,type:D,values:_,...M}=g;Object.keys(M).length&&(r={...r,...M})};S.state.subscribe({next:an});let to={control:{register:zt,unregister:It,getFieldState:nr,handleSubmit:Uo,setError:Jt,_subscribe:$o,_runSchema:Ke,_updateIsValidating:$,_focusError:vr,_getWatch:Ne,_getDirty:xe,_setValid:k,_setFieldArray:G,_setDisabledField:Qo,_setErrors:de,_getFieldArray:je,_reset:Na,_resetDefaultValues:()=>xt(t.defaultValues)&&t.defaultValues().then(g=>{$a(g,t.resetOptions),S.state.next({isLoading:!1})}),_removeUnmounted:it,_disableForm:tu,_subjects:S,_proxyFormState:I,get _fields(){return n},get _formValues(){return s},get _state(){return i},set _state(g){i=g},get _defaultValues(){return a},get _names(){return l},set _names(g){l=g},get _formState(){return r},get _options(){return t},set _options(g){t={...t,...g},m=xo(t.mode),f=xo(t.reValidateMode),E=t.criteriaMode===yr.all}},subscribe:eu,trigger:Bt,register:zt,handleSubmit:Uo,watch:Va,setValue:Ue,setValues:Ft,getValues:xr,getErrors:eo,reset:$a,resetField:ru,resetDefaultValues:(g,P={})=>{if(a=Re(g),!P.keepDirty){let D=Zr(a,s,void 0,n,l.array);r.dirtyFields=D,r.isDirty=!gt(D)}P.keepIsValid||k(),S.state.next({...r,defaultValues:a})},clearErrors:pr,unregister:It,setError:Jt,setFocus:kn,getFieldState:nr};return{...to,formControl:to}}var Ef={mode:Us.mode,reValidateMode:Us.reValidateMode,shouldFocusError:Us.shouldFocusError,resolver:void 0,criteriaMode:void 0,delayError:void 0,shouldUnregister:void 0,shouldUseNativeValidation:void 0,context:void 0,progressive:void 0,resetOptions:void 0,validate:void 0};function Kf(e={}){let t=re.useRef(void 0),r=re.useRef(void 0),n=re.useRef(e.formControl),a=re.useRef(e),s=re.useRef(!1),i=re.useRef(!!e.validate),u=re.useRef(!!e.errors),l=re.useRef(!1);if(!t.current||e.formControl&&n.current!==e.formControl)if(n.current=e.formControl,a.current=e,s.current=!1,e.formControl)t.current={...e.formControl,formState:{}},e.defaultValues&&!xt(e.defaultValues)&&e.formControl.reset(e.defaultValues,e.resetOptions);else{let{formControl:v,...C}=vI(e);t.current={...C,formState:{}}}let c=t.current.control,[d,p]=re.useState(()=>e.formControl?{...c._formState,isReady:!1,errors:e.errors||c._formState.errors,disabled:Xt(e.disabled)?e.disabled:c._formState.disabled,defaultValues:c._formState.isLoading&&gt(c._defaultValues)?void 0:c._defaultValues}:{...Re(Hf),isLoading:xt(e.defaultValues),errors:e.errors||{},disabled:e.disabled||!1,defaultValues:xt(e.defaultValues)?void 0:e.defaultValues}),m={};for(let v in Ef)v in a.current&&!(v in e)&&(m[v]=Ef[v]);s.current&&!e.disabled&&(m.disabled=!1),c._options={...m,...e},a.current=e;let f=()=>({...c._formState,defaultValues:c._defaultValues}),{resyncIfNeeded:b,snapshot:I}=js(f,Ff);return Ks(()=>{b(!0,f,p);let{unsubscribe:v}=c._subjects.state.subscribe({next:C=>Wf(C,c._proxyFormState,!0)&&p({...c._formState,defaultValues:c._defaultValues})});return p(C=>({...C,isReady:!0})),c._formState.isReady=!0,c._subjects.state.next({isReady:!0}),()=>{v(),I(!0,f)}},[c,b,I]),re.useEffect(()=>{c._disableForm(s.current&&!e.disabled?!1:e.disabled),s.current=!!e.disabled},[c,e.disabled]),re.useEffect(()=>{e.mode&&(c._options.mode=e.mode),e.reValidateMode&&(c._options.reValidateMode=e.reValidateMode)},[c,e.mode,e.reValidateMode]),re.useEffect(()=>{e.errors?(c._setErrors(e.errors),c._focusError()):u.current&&c._setErrors({}),u.current=!!e.errors},[c,e.errors]),re.useEffect(()=>{i.current&&!e.validate&&t.current&&t.current.clearErrors(wo),i.current=!!e.validate},[e.validate]),re.useEffect(()=>{e.shouldUnregister&&c._subjects.state.next({values:c._getWatch()})},[c,e.shouldUnregister]),re.useEffect(()=>{if(c._proxyFormState.isDirty){let v=c._getDirty();v!==d.isDirty&&c._subjects.state.next({isDirty:v})}},[c,d.isDirty]),re.useEffect(()=>{e.values&&!kt(e.values,r.current)?(c._reset(e.values,{keepFieldsRef:!0,...c._options.resetOptions}),c._options.resetOptions&&c._options.resetOptions.keepIsValid||c._setValid(),r.current=e.values,p(v=>({...v}))):c._resetDefaultValues()},[c,e.values]),re.useEffect(()=>{(!c._state.mount||!l.current&&!e.values)&&(c._setValid(),c._state.mount=!0),l.current=!0,c._state.watch&&(c._state.watch=!1,c._subjects.state.next({...c._formState,values:{...c._formValues}})),c._removeUnmounted()}),t.current.formState=re.useMemo(()=>Of(d,c),[c,d]),t.current}var $l=re.createContext(null);$l.displayName="HookFormContext";var Ql=()=>re.useContext($l),jf=({children:e,watch:t,getValues:r,getErrors:n,getFieldState:a,setError:s,clearErrors:i,setValue:u,setValues:l,trigger:c,formState:d,resetField:p,reset:m,resetDefaultValues:f,handleSubmit:b,unregister:I,control:v,register:C,setFocus:T,subscribe:S})=>{let w=re.useMemo(()=>({watch:t,getValues:r,getErrors:n,getFieldState:a,setError:s,clearErrors:i,setValue:u,setValues:l,trigger:c,formState:d,resetField:p,reset:m,resetDefaultValues:f,handleSubmit:b,unregister:I,control:v,register:C,setFocus:T,subscribe:S}),[i,v,d,n,a,r,b,C,m,f,p,s,T,u,l,S,c,I,t]);return re.createElement($l.Provider,{value:w},re.createElement(Fl.Provider,{value:w.control},e))};var jt=[];for(let e=0;e<256;++e)jt.push((e+256).toString(16).slice(1));function zf(e,t=0){return(jt[e[t+0]]+jt[e[t+1]]+jt[e[t+2]]+jt[e[t+3]]+"-"+jt[e[t+4]]+jt[e[t+5]]+"-"+jt[e[t+6]]+jt[e[t+7]]+"-"+jt[e[t+8]]+jt[e[t+9]]+"-"+jt[e[t+10]]+jt[e[t+11]]+jt[e[t+12]]+jt[e[t+13]]+jt[e[t+14]]+jt[e[t+15]]).toLowerCase()}var PI=new Uint8Array(16);function Ys(){return crypto.getRandomValues(PI)}var Ul={};function _I(e,t,r){let n;if(e)n=Yf(e.random??e.rng?.()??Ys(),e.msecs,e.seq,t,r);else{let a=Date.now(),s=Ys();DI(Ul,a,s),n=Yf(s,Ul.msecs,Ul.seq,t,r)}return t??zf(n)}function DI(e,t,r){return e.msecs??=-1/0,e.seq??=0,t>e.msecs?(e.seq=Zf(r),e.msecs=t):(e.seq=e.seq+1|0,e.seq===0&&e.msecs++),e}function Yf(e,t,r,n,a=0){if(e.length<16)throw new Error("Random bytes length must be >= 16");if(!n)n=new Uint8Array(16),a=0;else if(a<0||a+16>n.length)throw new RangeError(`UUID byte range ${a}:${a+15} is out of buffer bounds`);return t??=Date.now(),r??=Zf(e),n[a++]=t/1099511627776&255,n[a++]=t/4294967296&255,n[a++]=t/16777216&255,n[a++]=t/65536&255,n[a++]=t/256&255,n[a++]=t&255,n[a++]=112|r>>>28&15,n[a++]=r>>>20&255,n[a++]=128|r>>>14&63,n[a++]=r>>>6&255,n[a++]=r<<2&255|e[10]&3,n[a++]=e[11],n[a++]=e[12],n[a++]=e[13],n[a++]=e[14],n[a++]=e[15],n}function Zf(e){return(e[6]&127)<<24|e[7]<<16|e[8]<<8|e[9]}var Xr=_I;var Lt=(e,t)=>JSON.stringify(e)===JSON.stringify(t);function Pn(e,t,r,n=t,a){let s=t.id===void 0?{}:{id:t.id};for(let[i,u]of qr(e)){let l=u.derive&&!(i in t)?u.derive(t):t[i];Zt(u)?Wn(u)?s[i]=(l??[]).map(c=>ql(u,c,r,n)):s[i]=Pn(u.spec,{...l,id:void 0},r,n,t):s[i]=u.typed(l??null,{catalog:r,row:{...t,...s},outer:a,root:n})}return s}function ql(e,t,r,n){return Pn(e.spec,{...t,id:e.shape==="parts"?t.id??Xr():void 0},r,n)}function _n(e,t,r){let n=new Map,a=(s,i,u,l)=>{let c=i.id===void 0?{}:{id:i.id};for(let[d,p]of qr(s)){let m=u+d;if(p.when&&!p.when(i,t)){c[d]=p.otherwise?.(c);continue}if(p.label&&n.set(m,{label:p.label}),Zt(p)&&Wn(p))c[d]=(i[d]??[]).map((f,b)=>(n.set(`${m}.${b}`,{label:p.label}),a(p.spec,f,`${m}.${b}.`)));else if(Zt(p))c[d]=a(p.spec,i[d]??{},`${m}.`,i);else try{c[d]=p.read(i[d],{catalog:r,row:i,outer:l,root:t})}catch(f){n.set(m,{label:p.label,problem:String(f)})}}return c};return{input:a(e,t,""),fields:n}}function Xs(e,t,r){let n={};for(let[a,s]of qr(e)){let[i,u]=[t?.[a],r[a]];if(u===void 0||t&&Lt(Zs(i),Zs(u)))continue;let l=Zt(s)&&s.shape;l==="parts"?n[a]=TI(s,i??[],u):n[a]=l==="patch"?Xs(s.spec,i,u):u}return n}function TI({spec:e},t,r){let n=r.map(s=>{let i=t.find(({id:u})=>u===s.id);return{id:s.id,...!i&&{create:!0},...Xs(e,i,s)}}),a=t.filter(s=>!r.some(({id:i})=>i===s.id));return[...n,...a.map(({id:s})=>({id:s,destroy:!0}))]}function Zs(e){return e===void 0?e:JSON.parse(JSON.stringify(e,(t,r)=>t.startsWith("_")?void 0:r))}var _o=Xe({problems:new Map,showAll:!1}),Wr=Xe({spec:{},prefix:""});function Dn(){let{prefix:e}=Qe(Wr);Qe(_o);let t=Ql().getValues(),r=a=>(a.length>0?U(t,a.join(".")):t)??{},n=e.split(".").slice(0,-1);return{catalog:Y(),root:t,row:r(n),outer:r(n.slice(0,-1))}}function Ze({only:e,except:t=[]}){let{spec:r}=Qe(Wr),n=e??qr(r).map(([a])=>a).filter(a=>!t.includes(a));return o("div",{class:"form-fields",children:n.map(a=>o(Jr,{name:a},a))})}function Jr(e){let{spec:t,prefix:r}=Qe(Wr),n=Dn(),[a,s]=[t[e.name],r+e.name];if(!a.label||a.when&&!a.when(n.row,n.root))return null;if(!Zt(a))return o(AI,{field:a,path:s,place:n,inline:e.inline});if(Wn(a))return o(RI,{...e,list:a,path:s});let{Content:i=Ze}=e;return o(Js,{spec:a.spec,path:s,children:o("div",{class:"stack wide",children:[o(i,{}),o(Bl,{path:s})]})})}function Js({spec:e,path:t,children:r}){return o(Wr.Provider,{value:{spec:e,prefix:`${t}.`},children:r})}function Bl({path:e}){let t=Qe(_o).problems.get(e);return t?o("p",{class:"problem",tabIndex:-1,children:t}):null}function AI({field:e,path:t,place:r,inline:n}){let a=dr(),s=Ql(),{prefix:i}=Qe(Wr),{problems:u,showAll:l}=Qe(_o),{field:c,fieldState:d}=Lf({name:t}),p=s.getValues(t);if(p===void 0)return null;let m=l||d.isTouched?u.get(t):void 0,f=e.understood?.(p,r),b=v=>{for(let[C,T]of Object.entries(e.then?.(v)??{}))s.setValue(i+C,T);c.onChange(v)},I={id:a,"aria-label":e.label,"aria-invalid":!!m,"aria-describedby":`${a}-notes`,onBlur:c.onBlur};return o("div",{class:`form-field ${n?"blank":""} ${e.size??""}`,children:[(!n||e.size==="toggle")&&o("label",{for:a,children:e.label}),o(e.Control,{value:p,onChange:b,place:r,input:I}),o("div",{id:`${a}-notes`,class:"notes","aria-live":"polite",children:[m&&o("p",{class:"problem",tabIndex:-1,children:m}),f&&o("p",{class:"note",children:["Read as ",f,"."]}),e.hint&&!n&&o("p",{class:"note",children:e.hint})]})]})}function RI({list:e,path:t,Content:r=Ze,adder:n,ordered:a}){let{catalog:s,root:i}=Dn(),{fields:u,append:l,remove:c,move:d}=Qf({name:t,keyName:"key"}),p=e.noun??"row",m=ue(null),f=ue();ie(()=>{if(f.current===void 0)return;m.current?.querySelectorAll(":scope > .row, :scope > .actions")[Math.min(f.current,u.length)]?.querySelector("input, select, button")?.focus(),f.current=void 0},[u.length]);let b=(...I)=>{f.current=u.length,l(I.map(v=>ql(e,v,s,i)),{shouldFocus:!1})};return o("fieldset",{class:"form-list wide",ref:m,children:[o("legend",{children:e.label}),e.hint&&o("p",{class:"note",children:e.hint}),u.map(({key:I},v)=>{let C=`${p} ${v+1}`,T=(S,w,A)=>o("button",{type:"button",class:"remove","aria-label":`Move ${C} ${A}`,"aria-disabled":!u[v+S],onClick:()=>u[v+S]&&d(v,v+S),children:w});return o("div",{class:"row",role:"group","aria-label":Tt(C),children:[o(Js,{spec:e.spec,path:`${t}.${v}`,children:o("div",{class:"stack",children:[o(r,{}),o(Bl,{path:`${t}.${v}`})]})}),o("div",{class:"row-buttons",children:[o("button",{type:"button",class:"remove","aria-label":`Remove ${C}`,onClick:({detail:S})=>S<2&&(f.current=1/0,c(v)),children:"\xD7"}),a&&T(-1,"\u2191","up"),a&&T(1,"\u2193","down")]})]},I)}),o(Bl,{path:t}),o("div",{class:"actions",children:n?.(b)??o("button",{type:"button",class:"button",onClick:({detail:I})=>I<2&&b(e.start??{}),children:["Add ",/^[aeiou]/.test(p)?"an":"a"," ",p]})})]})}function zn({title:e,only:t,startsOpen:r=!1}){let{prefix:n}=Qe(Wr),{problems:a}=Qe(_o),[s,i]=B(r),u=[...a.keys()].some(l=>t.some(c=>`${l}.`.startsWith(`${n}${c}.`)));return ie(()=>{u&&i(!0)},[u]),o("details",{class:"more",open:s,onToggle:l=>i(l.currentTarget.open),children:[o("summary",{children:e}),s&&o(Ze,{only:t})]})}var Ir=e=>()=>o(se,{title:e,children:o(Ze,{})});var EI={name:Se("Name"),showInStore:ot("Shown in the store"),bundleItems:Br("What it holds",{quantity:yt("Quantity"),_of:we("Of",{PRODUCT:"one product",GROUP:"the cheapest of a group"},{derive:e=>e.productGroupId&&!e.productId?"GROUP":"PRODUCT"}),productId:ft("Product","product",{when:e=>e._of==="PRODUCT",otherwise:ur}),productGroupId:ft("Group","group",{when:e=>e._of==="GROUP"}),discountPercentage:St("Discount",{empty:"0"})},{noun:"item",start:{quantity:1}})},Xf={noun:"bundle",spec:EI,async load(e,t){let{record:r}=await L(dm,{id:e},t);if(!r)return null;let n=r.bundleItems.map(a=>({...a,productId:a.product?.id,productGroupId:a.productGroup.id}));return{name:r.name,archived:r.archived,record:{...r,bundleItems:n}}},blank:async()=>({showInStore:!0,bundleItems:[{quantity:1}]}),changes:({id:e,create:t,input:r})=>({bundles:[{id:e,create:t,input:r}]}),Form:Ir("Products that are offered together"),sample:({id:e})=>({item:e}),removal:tr};var ei={days:86400,weeks:7*86400,hours:3600,minutes:60,seconds:1};function Hr(e,t={}){let r=Object.fromEntries(Object.keys(ei).map(a=>[a,a]));return{...gl(Ut(e,t),r,{unitLabel:"unit",split(a){let s=["days","hours","minutes","seconds"].find(i=>a%ei[i]===0);return[String(a/ei[s]),s]},join(a,s){let i=BigInt(gn(a,6))*BigInt(ei[s]);if(i%1000000n!==0n)throw"Enter a length that comes to whole seconds.";if(i>=2n**31n*1000000n)throw"That is too long.";return Number(i/1000000n)}}),words:Ht}}function ti(e,{optional:t,...r}={}){let n=a=>{let[,s,i="00",u]=/^(\d{1,2})(?:[:.h]([0-5]\d))?\s*([ap]m)?$/i.exec(a.trim())??[];if(s===void 0||u&&(Number(s)<1||Number(s)>12))return;let l=u?Number(s)%12+(u.toLowerCase()==="pm"?12:0):Number(s),c=`${String(l).padStart(2,"0")}:${i}`;return c<="24:00"?c:void 0};return{...Se(e,r),size:"short",read(a){if(a.trim()===""&&t)return null;if(n(a)===void 0)throw"Enter a time from 00:00 to 24:00.";return n(a)},understood:a=>n(a)===a.trim()?void 0:n(a)}}var Wl=(e,t={})=>we(e,{MONDAY:"Monday",TUESDAY:"Tuesday",WEDNESDAY:"Wednesday",THURSDAY:"Thursday",FRIDAY:"Friday",SATURDAY:"Saturday",SUNDAY:"Sunday"},t),Gl="?";function Tn(e,{optional:t,end:r,...n}={}){let a=(s,i)=>{let u=s.endsWith("Z")?ra(i,s):s,l=u.slice(11,19);return{date:u.slice(0,10),time:l===(r?"23:59:59":"00:00:00")?"":l.slice(0,5)}};return{label:e,typed:(s,{catalog:i})=>s===null?{date:"",time:""}:a(s,i.timeZone),read({date:s,time:i}){if(s===""&&i===""&&t)return null;if(s===""&&i==="")throw Kn;if(!/^[12]\d{3}-/.test(s))throw"Complete the date.";if(i===Gl)throw"Complete the time, or leave it empty.";return`${s} ${i}`.trim()},words(s,{catalog:{format:i,timeZone:u}}){let{date:l,time:c}=a(s,u);return c?i.fullDateTime(`${l}T${c}`):i.date(`${l}T00:00`)},Control({value:s,onChange:i,input:u}){let l=c=>{let d=({currentTarget:p})=>{let m=p.validity.badInput?Gl:p.value;m!==s[c]&&i({...s,[c]:m})};return{type:c,value:s[c]===Gl?"":s[c],onInput:d,onKeyUp:d}};return o("span",{class:"pair",children:[o("input",{...u,max:"2999-12-31",...l("date")}),o("input",{"aria-label":`${u["aria-label"]}: time, if not the whole day`,onBlur:u.onBlur,...l("time")})]})},...n}}var ha={DAYS:"days",WEEKS:"weeks",MONTHS:"months",YEARS:"years",HOURS:"hours",MINUTES:"minutes"},Hl={RENTAL:"Rented out",SALES_ITEM:"Sold",SERVICE:"A service"},ba={CHEAPEST:"Best rate: the cheapest mix",ROUND_UP:"The next listed length"},Sa={validFrom:Tn("For orders from",{optional:!0}),validTill:Tn("For orders until",{optional:!0,end:!0,hint:"A date alone includes that day."})},ri=ff("Customer groups",{hint:"One on each line. With none, it is for everybody."}),ni=ll("Applies to",{productTypes:Ns("Only what is",Hl,{hint:"With none ticked, every kind."}),productGroupIds:Dr("Only these groups","group",{hint:"With none, every group."})}),Do=(e={})=>({_rounds:ot("Round the prices",{derive:t=>!!t.rounding}),rounding:ll("Rounding",{direction:we("Round",{NEAREST:"to the nearest",UP:"up",DOWN:"down"}),stepInCents:at("In steps of",e),endingInCents:at("Ending in",{...e,empty:0})},{when:t=>t._rounds,otherwise:ur})}),oi=e=>mr("Rates",{extra:we("Rate",{false:"For",true:"For each further"}),quantity:yt("Length",{when:t=>t.extra!=="true",otherwise:()=>1}),period:we("Unit",({row:t})=>t.extra==="true"||t.extra===!0?{DAYS:"day",WEEKS:"week",MONTHS:"month",YEARS:"year",HOURS:"hour"}:ha),priceInCents:at("Price",{currency:e.currency})},{noun:"rate",start:{quantity:1},...e}),MI=e=>e.percentage!=null?"PERCENT":Number(e.pricePerQtyInCents??0)!==0?"EACH":"ONCE",ga=e=>t=>t._charge===e;function ey({currency:e},t){return{_range:we("For",{false:"exactly",true:"at least"},{derive:r=>r.endQty!==r.startQty}),startQty:yt("Quantity"),endQty:yt("Up to",{empty:null,when:r=>r._range==="true",otherwise:r=>r.startQty}),_charge:we("Charged",{ONCE:"once, for all",EACH:"by the piece",...t&&{PERCENT:"as a percentage"}},{derive:MI}),pricePerQtyInCents:yl("Price by the piece",{currency:e,when:ga("EACH")}),qty:yt("For every",{when:ga("EACH")}),priceInCents:at("Price for all",{currency:e,empty:0,neededIf:ga("ONCE"),when:r=>r._charge!=="PERCENT"}),...t&&{percentage:fr(St("Percentage",{when:ga("PERCENT")})),ofTotal:ot("Also on the other options",{when:ga("PERCENT")}),productId:ft("Only for the product","product",{none:"Any"})}}}var ai=e=>mr("Run sizes",ey(e,!1),{noun:"run size",start:{qty:1},...e}),ty=mr("Prices",ey({},!0),{noun:"price",start:{startQty:1,endQty:null,qty:1}}),kI={VALUE:1,AREA:2,PERIMETER:2,PIECES:0},OI=({root:e})=>(e.group?.measures??[]).map(({name:t})=>t),Jf=(e,t)=>Se(e,{suggest:OI,derive:r=>r.measures?.[t],when:r=>t<kI[r.basis]}),si=mr("Charges by size, distance or quantity",{name:Se("Name of the charge"),basis:we("Goes by",{VALUE:"one measure",AREA:"the area of two",PERIMETER:"the edge around two",PIECES:"the number of pieces"},{then:e=>e==="PIECES"?{tierScope:"LINE"}:{}}),_first:Jf("Measure",0),_second:Jf("Second measure",1),measures:Yr("Measures",{when:()=>!1,otherwise:e=>[e._first,e._second].filter(Boolean)}),tiers:mr("Tiers",{upTo:Ut("Up to (units)",{empty:null}),unitPriceInCents:yl("For each unit",{empty:"0",neededIf:e=>!e.flatInCents&&e.flatInCents!==0}),flatInCents:at("Plus, once",{empty:0})},{noun:"tier",hint:"Lowest first. Leave the last one's end empty, or there is no price beyond it."}),per:Ut("Divide the units by",{empty:"1",hint:"144 makes square feet of square inches."}),minUnits:Ut("At least (units)",{empty:"0"}),roundUpTo:Ut("Round units up to",{empty:null}),freeUnitsPerDay:Ut("Free units a day",{empty:"0"}),tierScope:we("Tiers count",{PIECE:"the units of one piece",LINE:"all pieces together"}),tierMode:we("Tiers charge",{VOLUME:"all units at the tier reached",GRADUATED:"each tier's own units"})},{noun:"charge",start:{tiers:[{}]}}),Kl={_takes:we("Takes off",{PERCENT:"a percentage",AMOUNT:"an amount"},{derive:e=>e.amountInCents==null?"PERCENT":"AMOUNT"}),percentage:St("Percentage",{when:e=>e._takes==="PERCENT",otherwise:ur}),amountInCents:at("Amount",{when:e=>e._takes==="AMOUNT",otherwise:ur}),minimumInCents:at("From an order of",{empty:null})};function en({customerGroups:e,currency:t,validFrom:r}){let n=r&&`${r} 00:00`.slice(0,16).replace(" ","T");return{groups:e?.[0],currency:t??void 0,at:n??void 0}}var ii=e=>({when:t=>(t._for==="GROUP"?"PERCENT":t._gives)===e,currency:({root:t})=>t._list?.currency}),FI=e=>e.basePriceInCents!=null?"PRICE":e.rates?.length?"RATES":e.quantityPrices?.length?"RUNS":"PERCENT",LI={_list:Yr(),_for:we("For",{PRODUCT:"one product",GROUP:"a whole group"},{derive:e=>e.productGroupId?"GROUP":"PRODUCT"}),productId:ft("Product","product",{when:e=>e._for==="PRODUCT"}),productGroupId:ft("Group","group",{when:e=>e._for==="GROUP"}),minQuantity:yt("From this many pieces"),_gives:we("It gives",{PERCENT:"a percentage",PRICE:"a price",RATES:"a rate card",RUNS:"run sizes"},{derive:FI,when:e=>e._for==="PRODUCT"}),percentage:fr(St("Percentage",ii("PERCENT")),{down:"off",up:"more"}),basePriceInCents:at("Price",ii("PRICE")),rates:oi(ii("RATES")),quantityPrices:ai(ii("RUNS"))},ui=({productId:e,productGroupId:t,minQuantity:r})=>({productId:e??void 0,productGroupId:t??void 0,minQuantity:r}),jl=({_list:e},...t)=>({priceLists:[{id:e.id,input:{entries:t}}]});async function ry(e,t){let{record:r}=await L(xs,{id:e},t);return r&&{...r,id:e,validFrom:r.validFrom?.slice(0,16)}}var ny={noun:"entry",spec:LI,async load(e,t){let{record:r}=await L(fm,{id:e},t),n=r&&await ry(decodeURIComponent(e.split("/")[0]),t);return!r||!n?null:{name:`${(r.product??r.productGroup)?.name} in ${n.name}`,record:{...r,_list:n}}},blank:async(e,t)=>({minQuantity:1,_list:await ry(e??"",t)??{id:e??""}}),changes:({create:e,whole:t,before:r})=>e||Lt(ui(r),ui(t))?jl(t,t):jl(t,t,{...ui(r),destroy:!0}),locate:e=>e.slice(6).join("."),savedId:({whole:e})=>[e._list.id,e.productId??e.productGroupId,e.minQuantity].map(encodeURIComponent).join("/"),Form:Ir("What the list offers"),sample:({whole:e})=>({item:e.productId,ofGroup:e.productGroupId,buyer:{...en(e._list),quantity:e.minQuantity>1?String(e.minQuantity):void 0}}),removal:{verb:"Delete",changes:({record:e})=>jl(e,{...ui(e),destroy:!0})},parent:({_list:e})=>({kind:"list",id:e.id})};var oy=({root:e})=>(e.optionGroups??[e]).flatMap(t=>(t.options??[]).map(({id:r,name:n})=>({id:r,name:n,detail:t.name}))),zl={name:Se("Name of the choice",{placeholder:"Paper, finish, cover\u2026"}),minChoices:yt("Choose at least",{empty:0}),maxChoices:yt("Choose at most"),options:Br("Options",{name:Se("Name of the option"),prices:{...ty,hint:"With no price and no charge, it is free."},measurePrices:si,excludes:Dr("Cannot be chosen with","option",{ofForm:oy}),requiresOneOf:Dr("Needs one of","option",{ofForm:oy})},{noun:"option"})},Yl={maxChoices:1,options:[{}]};function VI(){let{prices:e=[],measurePrices:t=[],excludes:r=[],requiresOneOf:n=[]}=Dn().row,a=t.length+r.length+n.length;return o(F,{children:[o(Ze,{only:["name"]}),o(zn,{title:`Its prices (${e.length})`,only:["prices"],startsOpen:e.length<=1}),o(zn,{title:`Charges by size, and what it goes with (${a})`,only:["measurePrices","excludes","requiresOneOf"]})]})}function Zl(){return o(F,{children:[o(Ze,{except:["options"]}),o(Jr,{name:"options",Content:VI})]})}var ay={noun:"shared choice",spec:zl,load:async(e,t)=>Ur(await L(pm,{id:e},t)),blank:async()=>Yl,changes:({id:e,create:t,input:r})=>({optionGroups:[{id:e,create:t,input:r}]}),Form:()=>o(se,{title:"Options that any product may offer",children:o(Zl,{})}),sample:({id:e})=>({prefers:t=>t.optionGroups.some(r=>r.id===e),tryOn(t){let r=t.optionGroups.filter(n=>n.shared).map(n=>n.id);return{productGroups:[{id:t.id,input:{sharedOptionGroupIds:[...new Set([...r,e])]}}]}}}),removal:{verb:"Delete"}};var Xl=({scope:e})=>e.productGroupIds.length>0?{ofGroup:e.productGroupIds[0]}:{prefers:t=>e.productTypes.includes(t.productType)},To={empty:null,when:e=>e._sort==="CHARGE",otherwise:ur},sy=e=>!e.taxFollowsLines,NI={name:Se("Name",{placeholder:"Delivery, damage waiver\u2026"}),mode:we("Who decides",dl),_sort:we("It is",{CHARGE:"a charge",MINIMUM:"a minimum order"},{derive:e=>e.topUpToInCents==null?"CHARGE":"MINIMUM"}),amountInCents:at("Fixed amount",To),perPieceInCents:at("For each piece",To),percentage:St("Percentage",To),atLeastInCents:at("At least",To),atMostInCents:at("At most",To),waivedFromInCents:at("Free from an order of",To),topUpToInCents:at("Top the order up to",{when:e=>e._sort==="MINIMUM",otherwise:ur}),scope:ni,beforeDiscounts:ot("Counts the order before its discounts"),taxFollowsLines:ot("Taxed as the lines that it is for"),taxable:ot("Taxed",{when:sy}),taxCategoryId:ft("Tax","tax",{none:"The shop's usual tax",when:e=>sy(e)&&e.taxable})},iy={noun:"fee",spec:NI,load:async(e,t)=>Ur(await L(ym,{id:e},t)),blank:async()=>({taxable:!0}),changes:({id:e,create:t,input:r})=>({fees:[{id:e,create:t,input:r}]}),Form:Ir("A charge on a whole order"),sample:({id:e,whole:t})=>({...Xl(t),quote:t.mode==="OPT_IN"?{feeIds:[e]}:{}}),removal:tr},$I={name:Se("Name, as customers see it"),...Kl,minQuantity:yt("From this many pieces",{empty:null}),scope:ni,...Sa,customerGroups:ri},uy={noun:"promotion",spec:$I,load:async(e,t)=>Ur(await L(gm,{id:e},t)),blank:async()=>({}),changes:({id:e,create:t,input:r})=>({promotions:[{id:e,create:t,input:r}]}),Form:Ir("A reduction that needs no code"),sample:({whole:e})=>({...Xl(e),quote:{},buyer:en(e)}),removal:tr},QI={code:Se("Code"),...Kl,maxRedemptions:yt("Times that it may be used",{empty:null}),scope:ni,...Sa},ly={noun:"coupon",spec:QI,load:async(e,t)=>Ur(await L(hm,{id:e},t)),blank:async()=>({}),changes:({id:e,create:t,input:r})=>({coupons:[{id:e,create:t,input:r}]}),Form:Ir("A code that takes something off a quote"),sample:({whole:e})=>({...Xl(e),quote:{couponCode:e.code},buyer:en(e)}),removal:tr};var UI={name:Se("Name, as customers see it"),customerGroups:ri,percentage:fr(St("All other products",{empty:null,hint:"For those that have no entry below."}),{down:"off",up:"more"}),...Sa,currency:we("Only in",({catalog:e})=>({"":"any currency",...Object.fromEntries([e.currency,...e.currencies.map(({code:t})=>t)].map(t=>[t,t]))})),priority:yt("Priority",{empty:0,hint:"The highest wins."}),...Do({currency:({root:e})=>e.currency})};function qI({percentage:e,basePriceInCents:t,rates:r,quantityPrices:n},a){return e?`${a.number(e.replace("-",""))}% ${e.startsWith("-")?"off":"more"}`:t!==null?a.money(t):r.length>0?Ve(r.length,"rate"):Ve(n.length,"run size")}function BI({id:e,stored:t}){let r=Y().formatIn(t.record.currency),n=ho(Ts().params),a={number:n.page,size:Mt},s=he("entries",[e,a],u=>L(mm,{id:e,page:a},u)),i=o("div",{class:"actions",children:[o("a",{href:ne("edit",{kind:"entry",of:e}),children:"Add an entry"}),o("a",{href:ne("grid",{list:e}),children:"Edit in the grid"}),o("a",{href:ne("upload",{list:e}),children:"Upload or download"})]});return o(se,{title:"Entries",aside:i,children:o(pe,{answer:s,children:({record:u})=>u?.entries.totalCount?o(F,{children:[o("table",{class:"grid",children:o("tbody",{children:u.entries.nodes.map(l=>o("tr",{children:[o("th",{scope:"row",children:o("a",{href:ne("edit",{kind:"entry",id:l.id}),children:l.product?.name??`All of ${l.productGroup?.name}`})}),o("td",{children:l.minQuantity>1&&`from ${r.number(l.minQuantity)} pieces`}),o("td",{class:"amount",children:qI(l,r)})]}))})}),o(Kt,{...n,total:u.entries.totalCount})]}):o("p",{class:"note",children:"None yet. An entry is a price or a percentage for one product or group, also from some quantity."})})})}var cy={noun:"price list",spec:UI,load:async(e,t)=>Ur(await L(xs,{id:e},t)),blank:async()=>({}),changes:({id:e,create:t,input:r})=>({priceLists:[{id:e,create:t,input:r}]}),Form:({id:e,stored:t})=>o(F,{children:[o(se,{title:"Other prices for some customers, some time or some currency",children:[o(Ze,{}),!t&&o("p",{class:"note",children:"Once it is saved, it can have prices for single products and groups."})]}),t&&o(BI,{id:e,stored:t})]}),sample:({whole:e})=>({buyer:en(e)}),removal:tr};function Ia({group:e}){if(e?.priceType!=="PRIVATE_STRUCTURE")return null;let t=async r=>{let{convertToRateCard:n}=await L(im,{id:e.id},r);Qt({text:"It has a rate card now.",...n})};return o($e,{label:"Turn into a rate card",children:r=>o(Yt,{title:"Turn it into a rate card?",button:"Turn into a rate card",act:t,onClose:r,children:o("p",{children:"Each product of the group gets rates of its own, at the prices that are saved now. You can then add and remove lengths freely."})})})}var py=["productType","priceType","pricePeriod","rateStrategy","priceStructureId"],dy=["priceRulesetId","minChargeLength","chargeStep","betweenRuns"],my=["_asMultiples","priceStructure"];function GI({part:e,children:t}){let r=Qe(Wr).spec[e].spec;return o(Js,{spec:r,path:e,children:t})}var Tr=({part:e,only:t})=>o(GI,{part:e,children:o(Ze,{only:t})});function fy({id:e,stored:t}){let r=(t?.products?.totalCount??1)-1;return o(F,{children:[o(se,{title:"Product",children:[o(Tr,{part:"product",only:["name","sku"]}),o(Tr,{part:"group",only:["name"]}),r>0&&o("p",{class:"callout",children:"Only its name and its amounts are its own. The rest also holds for the other products of its group."})]}),o(se,{title:"How it is priced",aside:o(Ia,{group:t?.record.group}),children:[o(Tr,{part:"group",only:py}),o(Tr,{part:"product",only:["basePriceInCents","_tableBase","depositInCents","_table","rates","quantityPrices"]}),o(Tr,{part:"group",only:[...my,...dy]}),o(Tr,{part:"product",only:["seasonPrices"]})]}),o(se,{title:"Size, distance and quantity",children:[o(Tr,{part:"group",only:["measures"]}),o(Tr,{part:"product",only:["measurePrices"]})]}),o(gy,{stored:t,current:e})]})}function yy({stored:e}){return o(F,{children:[o(se,{title:"How its products are priced",aside:o(Ia,{group:e?.record.group}),children:o(Tr,{part:"group",only:["name",...py,...my,...dy,"measures"]})}),o(gy,{stored:e})]})}function gy({stored:e,current:t}){let{root:r}=Dn(),{nodes:n=[],totalCount:a=0}=e?.products??{};return o(F,{children:[o(se,{title:"Options",children:[o(Jr,{name:"optionGroups",Content:Zl}),o(Tr,{part:"group",only:["sharedOptionGroupIds"]})]}),o(se,{title:"Tax and store",children:o(Tr,{part:"group",only:["taxable","discountable","showInStore","taxCategoryId"]})}),e&&!e.archived&&o(se,{title:"Products of this group",aside:o("a",{href:ne("edit",{kind:"product",of:r._groupId}),children:"Add a product to it"}),children:o("ul",{class:"chips",children:[n.map(({id:s,name:i})=>o("li",{children:s===t?o("span",{class:"chip",children:i}):o("a",{class:"chip",href:ne("edit",{kind:"product",id:s}),children:i})})),a>n.length&&o("li",{children:o("a",{href:ne("grid",{q:r.group.name}),children:["All ",a," in the grid"]})})]})})]})}var hy=e=>Object.fromEntries(e.sort(([t],[r])=>t<r?-1:1));function by(e,t,r){return{label:e,size:"wide",typed:(n,{catalog:a})=>hy(Object.entries(n??{}).map(([s,i])=>[s,a.format.typedMoney(i)])),read:(n,{catalog:{format:a}})=>hy(Object.entries(n).flatMap(([s,i])=>{let u=So(i,a);if(u===void 0&&i.trim())throw`\u201C${i}\u201D cannot be read. ${pa(a)}`;return u===void 0?[]:[[s,u]]})),words:(n,{catalog:a})=>Object.entries(n).map(([s,i])=>`${s} ${a.format.money(i)}`).join(", "),Control:t,...r}}function Sy({value:e,onChange:t,input:r,place:n,keys:a}){let{format:s}=n.catalog;return o("div",{class:"form-fields",children:a.map(({id:i,name:u})=>{let[l,c]=[e[i]??"",So(e[i]??"",s)],d={...r,id:`${r.id}-${i}`,"aria-label":u,"aria-invalid":c===void 0&&l.trim()!==""};return o("div",{class:"form-field short",children:[o("label",{for:d.id,children:u}),o(fl,{value:l,onChange:p=>t({...e,[i]:p}),input:d,sign:s.symbol}),c!==void 0&&/\d\D\d/.test(l)&&s.typedMoney(c)!==l&&o("p",{class:"note",children:["Read as ",s.money(c),"."]})]},i)})})}function WI(e){let t=e.place.root.group.priceRulesetId,{data:r=[],pending:n}=he("seasons",t,async a=>t?(await L(um,{id:t},a)).record?.priceRules.filter(({seasonal:s})=>s):[]);return r.length>0||n?o(Sy,{...e,keys:r}):o("p",{class:"note",children:"The chosen rules have no season with prices of its own."})}function Iy(e){let t=by("Season prices",WI,e);return{...t,typed:(r,n)=>t.typed(Object.fromEntries((r??[]).map(a=>[a.priceRuleId,a.basePriceInCents])),n),read:(r,n)=>Object.entries(t.read(r,n)).map(([a,s])=>({priceRuleId:a,basePriceInCents:s})),words:(r,{catalog:n})=>r.map(({priceRuleId:a,basePriceInCents:s})=>o("div",{children:[o(Qr,{id:a})," ",n.format.money(s)]}))}}var Cy=e=>by("Rates",t=>o(Sy,{...t,keys:t.place.root._columns.map(r=>({id:r,name:Tt(r)}))}),e);var Ca=e=>Ut(`Each further ${e} (times)`,{empty:"0"}),Jl={tileStrategy:we("A rental takes",{ROUND_UP:ba.ROUND_UP,CHEAPEST:ba.CHEAPEST}),priceTiles:Br("Rates",{name:Se("Name of the rate",{placeholder:"3 days"}),quantity:yt("Length"),period:we("Unit",ha),multiplier:Ut("Times the base price")},{noun:"rate"}),hour:Ca("hour"),day:Ca("day"),week:Ca("week"),month:Ca("month"),year:Ca("year")},wy={noun:"rate structure",spec:{name:Se("Name"),...Jl},load:async(e,t)=>Ur(await L(cm,{id:e},t)),blank:async()=>({priceTiles:[{name:"1 day",quantity:1,multiplier:"1"}]}),changes:({id:e,create:t,input:r})=>({priceStructures:[{id:e,create:t,input:r}]}),Form:()=>o(se,{title:"Rates as multiples of a base price",children:[o("p",{class:"note",children:"Many products can share it, each with its own base price: 3 days at 2.5 times, a week at 4."}),o(Ze,{})]}),sample:({id:e})=>({prefers:t=>t.priceStructure?.id===e,tryOn:t=>({productGroups:[{id:t.id,input:{priceType:"STRUCTURE",priceStructureId:e}}]})}),removal:tr};var Kr=(...e)=>(t,r)=>e.includes(r.group.priceType),HI=Kr("SIMPLE","RATE_CARD","STRUCTURE","PRIVATE_STRUCTURE"),tc=Kr("PRIVATE_STRUCTURE"),vy=(e,{group:t})=>t.productType!=="SALES_ITEM"&&t.priceType!=="RUN_SIZE",Py=(e,t)=>tc(e,t)&&t._columns.length>0&&!t.group._asMultiples,ec=(e,t)=>tc(e,t)&&!Py(e,t),xy=Kr("SIMPLE","FIXED","STRUCTURE"),li={name:Se("Name"),sku:Se("SKU",{optional:!0}),basePriceInCents:at("Price",{empty:0,neededIf:e=>!e.measurePrices?.length,when:xy}),_tableBase:at("Base price",{when:ec}),_table:Cy({when:Py}),depositInCents:at("Deposit",{empty:0}),rates:oi({when:Kr("RATE_CARD")}),quantityPrices:ai({when:Kr("RUN_SIZE")}),seasonPrices:Iy({when:(e,t)=>vy(e,t)&&t.group.priceRulesetId!==null&&(xy(e,t)||ec(e,t))}),measurePrices:si},wa={name:Se("Group",{optional:!0,hint:"Products of one group share all but their prices."}),productType:we("It is",Hl,{then:e=>e==="RENTAL"?{}:{priceType:"FIXED"}}),priceType:we("Priced",{SIMPLE:"by the hour, day, week or month",RATE_CARD:"by a rate card",FIXED:"at a fixed price, or by size",RUN_SIZE:"by run size",STRUCTURE:"by a shared rate structure",PRIVATE_STRUCTURE:"by a rate table of the group's own",NONE:"free of charge"}),pricePeriod:we("The price is for",{DAY:"a day",HOUR:"an hour",WEEK:"a week",MONTH:"a month"},{when:Kr("SIMPLE")}),rateStrategy:we("A rental takes",ba,{when:Kr("RATE_CARD")}),priceStructureId:ft("Rate structure","structure",{when:Kr("STRUCTURE")}),betweenRuns:we("A quantity between two rows",{NO_PRICE:"has no price",NEXT_RUN:"costs as much as the next",INTERPOLATE:"is priced between them"},{when:(e,t)=>Kr("RUN_SIZE")(e,t)||t.optionGroups.length+e.sharedOptionGroupIds.length>0}),priceRulesetId:ft("Rules","ruleset",{none:"No rules",when:vy}),minChargeLength:Hr("Charge at least",{empty:null,when:HI}),chargeStep:Hr("Charge in steps of",{empty:null,when:Kr("SIMPLE"),hint:"Such as 15 minutes of an hour."}),_asMultiples:ot("Edit the table as multiples of a base price",{when:(e,t)=>tc(e,t)&&t._columns.length>0}),priceStructure:bo("Rate table",Jl,{when:ec}),measures:mr("Measures",{name:Se("Name of the measure",{placeholder:"width, pages, distance\u2026"}),unit:Se("Unit",{optional:!0}),min:Ut("At least",{empty:"0"}),max:Ut("At most",{empty:null}),step:Ut("In steps of",{empty:null}),defaultValue:Ut("If not given",{empty:null})},{noun:"measure",hint:"What the customer gives, such as a width, pages or kilometres."}),sharedOptionGroupIds:Dr("Shared choices","options"),taxable:ot("Taxed"),taxCategoryId:ft("Tax","tax",{none:"The shop's usual tax",when:e=>e.taxable}),discountable:ot("Discounts, promotions and coupons apply"),showInStore:ot("Shown in the store")},rc={_groupId:Yr(),_columns:Yr(),group:bo("Group",wa),optionGroups:Br("Choices",zl,{noun:"choice",start:Yl})},_y={...rc,product:bo("Product",li)};var KI=200;async function nc(e,t){let{record:r,products:n}=await L(om,{id:e},t);if(!r)return null;let a=r.priceType==="PRIVATE_STRUCTURE",s=r.optionGroups.filter(({shared:l})=>!l),i={_groupId:e,_columns:[],group:{...r,id:e,priceRulesetId:r.priceRuleset?.id,taxCategoryId:r.taxCategory?.id,priceStructureId:a?null:r.priceStructure?.id,priceStructure:a?r.priceStructure:{},sharedOptionGroupIds:r.optionGroups.filter(({shared:l})=>l).map(l=>l.id)},optionGroups:s},u=[e,...a?[r.priceStructure.id]:[],...s.map(l=>l.id)];return{name:r.name,archived:r.archived,record:i,products:n,historyIds:u.slice(0,KI-1)}}async function jI(e,t){let r=(await L(am,{id:e},t)).priceGrid.columns,n=r.includes("price")?[]:r.filter(s=>s!=="deposit"),[a]=(await L(sm,{id:e,columns:n},t)).priceGrid.rows;return Object.fromEntries(n.map((s,i)=>[s,a?.cells[i]?.amountInCents??null]))}async function zI(e,t){let{record:r}=await L(nm,{id:e},t),n=r&&await nc(r.productGroup.id,t);if(!r||!n)return null;let a=n.record.group.priceType==="PRIVATE_STRUCTURE",s=a?await jI(e,t):{},i=n.products.totalCount<=1&&n.name===r.name,u={...n.record,_columns:Object.keys(s),group:{...n.record.group,name:i?null:n.name},product:{...r,basePriceInCents:a?null:r.basePriceInCents,_tableBase:a?r.basePriceInCents:null,_table:Object.fromEntries(Object.entries(s).filter(([,l])=>l!==null))}};return{...n,name:r.name,archived:r.archived,record:u,historyIds:[e,...n.historyIds]}}function Dy({whole:e,input:t},r,n){let a=t.optionGroups??[];return{productGroups:[{id:e._groupId,create:r,input:n}],optionGroups:a.filter(({destroy:s})=>!s).map(({id:s,create:i,...u})=>({id:s,create:i,input:u,productGroupId:i&&e._groupId})),archiveIds:a.filter(({destroy:s})=>s).map(({id:s})=>s)}}function YI(e){let{id:t,create:r,of:n,whole:a,before:s,input:i}=e,u=({group:C,product:T})=>C.name??T.name,l=!!(r&&!n),c=r&&n?e.against(s):i,d=l||u(a)!==u(s)?u(a):void 0,{_tableBase:p,...m}=i.product??{},f=a.group.priceType==="RATE_CARD"&&s.product.seasonPrices?.length?[]:void 0,[b,I]=[a.product._table,s.product._table],v=b&&I?a._columns.filter(C=>b[C]!==I[C]):[];return{...Dy({...e,input:c},l,{...c.group,name:d}),products:[{id:t,create:r,productGroupId:r&&a._groupId,input:{basePriceInCents:p,seasonPrices:f,...m}}],cells:v.map(C=>({productId:t,column:C,amountInCents:b[C]??null}))}}var Ty=([,e,t,,...r])=>e==="cells"?"product._table":e==="products"?["product",...r].join("."):(e==="optionGroups"?[e,t,...r]:e==="productGroups"?["group",...r]:[]).join("."),Ay=()=>({_groupId:Xr(),_columns:[],group:{taxable:!0,discountable:!0,showInStore:!0}}),Ry={noun:"product",spec:_y,load:zI,blank:async(e,t)=>e&&(await nc(e,t))?.record||Ay(),changes:YI,locate:Ty,Form:fy,sample:({id:e})=>({item:e}),removal:{...tr,idOf:(e,{record:t,products:r})=>r&&r.totalCount<=1&&t.group.name===null?t._groupId:e}},Ey={noun:"group",spec:{...rc,group:bo("Group",{...wa,name:Se("Name")})},load:nc,blank:async()=>Ay(),changes:e=>Dy({...e,whole:{_groupId:e.id}},!!e.create,e.input.group??{}),locate:Ty,Form:yy,sample:({id:e})=>({ofGroup:e}),removal:tr};async function Ar(e,t,r){let{changeCatalog:n}=await L(_d,{changes:e},r);Qt({text:t,...n})}var An=(...e)=>t=>e.includes(t.ruleType),sc=An("RANGE_OF_DAYS","RANGE_OF_DATES"),My=An("EXCLUDE_WEEK_DAYS","EXCLUDE_DATE_RANGE"),pi=An("MIN_CHARGE","NOT_OFFERED"),oc=An("PICKUP_DAY","RETURN_DAY"),ac=e=>t=>sc(t)&&t._effect===e,xa=e=>An("RANGE_OF_DATES","EXCLUDE_DATE_RANGE")(e)||pi(e)&&e._window==="DATES",di=e=>An("RANGE_OF_DAYS","EXCLUDE_WEEK_DAYS")(e)||pi(e)&&e._window==="DAYS",ky={when:xa,otherwise:ur},ci={when:di,otherwise:ur},ic={OVERLAP:"the time inside it",WITHIN:"the time inside it, if the rental covers all of it",SPAN:"rentals that lie wholly inside it"},Oy={STARTS_WITHIN:"rentals that start inside it",STOPS_WITHIN:"rentals that end inside it"},ZI={OVERLAP:"rentals that touch it",WITHIN:"rentals that cover all of it",SPAN:ic.SPAN,...Oy},Fy={ruleType:Yr(),name:Se("Name, as customers see it"),_window:we("When",{ANY:"at any time",DATES:"on some dates",DAYS:"on some weekdays"},{when:pi,derive:e=>e.from?"DATES":e.fromDay?"DAYS":"ANY"}),from:Tn("First day",ky),till:Tn("Last day",{end:!0,...ky}),repeatsYearly:ot("Every year",{when:xa,otherwise:ul}),fromDay:Wl("From day",ci),fromTime:ti("From time",{optional:!0,placeholder:"00:00",...ci}),tillDay:Wl("Until day",ci),tillTime:ti("Until time",{optional:!0,placeholder:"24:00",...ci}),matchStrategy:we("Counts",({row:e})=>My(e)?ic:pi(e)?ZI:{...ic,...Oy},{when:e=>xa(e)||di(e)}),_effect:we("Changes the price by",{PERCENT:"a percentage",AMOUNT:"an amount, once",SEASON:"each product's own season price"},{when:sc,derive:e=>e.seasonal?"SEASON":e.amountInCents!=null?"AMOUNT":"PERCENT"}),value:fr(St("Percentage",{when:ac("PERCENT"),otherwise:ur})),amountInCents:fr(at("Amount",{when:ac("AMOUNT"),otherwise:ur})),seasonal:ot("Has season prices",{when:()=>!1,otherwise:e=>e._effect==="SEASON"}),stacked:ot("Also on what the rules above it added",{when:ac("PERCENT"),otherwise:ul}),exclusive:ot("Leaves out time that a rule above has claimed in the same way",{when:sc}),chargeAtMost:Hr("Charge at most",{empty:null,when:My}),appliesWhen:we("Before or after",{BEFORE:"before",AFTER:"after"},{when:oc}),time:ti("Time of day",{when:oc}),charge:we("That day",{true:"is charged in full",false:"is free"},{when:oc}),length:Hr("Length",{when:An("GRACE","MIN_CHARGE")}),period:we("Past whole",{DAY:"days",HOUR:"hours"},{when:An("GRACE")}),minDuration:Hr("Only rentals longer than",{empty:null}),maxDuration:Hr("Only rentals shorter than",{empty:null}),minLeadTime:Hr("Only if booked further ahead than",{empty:null}),maxLeadTime:Hr("Only if booked less far ahead than",{empty:null})},uc=["minDuration","maxDuration","minLeadTime","maxLeadTime"],Ly=({ruleType:e,charge:t})=>e==="PICKUP_DAY"===t?"BEFORE":"AFTER";var Pt=e=>o(Jr,{name:e,inline:!0});function Vy(){let{row:e}=Dn(),[t]=B(()=>uc.filter(c=>e[c]?.size)),r=xa(e)?o(F,{children:["from ",Pt("from")," until ",Pt("till")," ",Pt("repeatsYearly")]}):di(e)&&o(F,{children:["from ",Pt("fromDay")," ",Pt("fromTime")," until ",Pt("tillDay")," ",Pt("tillTime")]}),n=(c,d)=>o(F,{children:["If it is ",c," ",Pt("appliesWhen")," ",Pt("time"),", the ",d," day ",Pt("charge")]}),a=o(F,{children:["Change the price by ",Pt("_effect")," ",Pt("value")," ",Pt("amountInCents")," ",r]}),s=o(F,{children:["Charge nothing, or at most ",Pt("chargeAtMost")," ",r]}),i={RANGE_OF_DAYS:a,RANGE_OF_DATES:a,EXCLUDE_WEEK_DAYS:s,EXCLUDE_DATE_RANGE:s,PICKUP_DAY:n("picked up","first"),RETURN_DAY:n("returned","last"),GRACE:o(F,{children:["Do not charge up to ",Pt("length")," past whole ",Pt("period")]}),MIN_CHARGE:o(F,{children:["Charge at least ",Pt("length")," ",Pt("_window")," ",r," ",r&&o(F,{children:["for ",Pt("matchStrategy")]})]}),NOT_OFFERED:o(F,{children:["Give no price ",Pt("_window")," ",r," ",r&&o(F,{children:["for ",Pt("matchStrategy")]})]})},l=[...e.ruleType==="MIN_CHARGE"||e.ruleType==="NOT_OFFERED"?[]:["matchStrategy"],...uc.filter(c=>!t.includes(c)),"stacked","exclusive"];return o(F,{children:[o(Ze,{only:["name"]}),o("div",{class:"sentence",children:i[e.ruleType]}),t.length>0&&o(Ze,{only:t}),o(zn,{title:"More conditions",only:l})]})}var lc={ruleType:"RANGE_OF_DAYS",fromDay:"MONDAY",tillDay:"SUNDAY"},cc={fromDay:"SUNDAY",tillDay:"SUNDAY"};function Ny(e){let t={from:`${e}-07-01T00:00:00`,till:`${e}-08-31T23:59:59`,repeatsYearly:!0},r={from:`${e}-12-24T00:00:00`,till:`${e}-12-26T23:59:59`,repeatsYearly:!0},n=(a,s,i)=>({title:a,example:s,rules:[{name:a,...i}]});return[n("Weekend counts as one day","Friday noon to Monday 10:00",{ruleType:"EXCLUDE_WEEK_DAYS",chargeAtMost:86400,fromDay:"FRIDAY",fromTime:"12:00",tillDay:"MONDAY",tillTime:"10:00"}),n("High season","20% more in July and August",{ruleType:"RANGE_OF_DATES",value:"20",...t}),n("Season with its own prices","Each product has a price for these dates",{name:"High season",ruleType:"RANGE_OF_DATES",seasonal:!0,exclusive:!0,...t}),n("Weekend surcharge","10% more on Saturday and Sunday",{ruleType:"RANGE_OF_DAYS",fromDay:"SATURDAY",tillDay:"SUNDAY",value:"10"}),n("A late return is free","Up to 30 minutes",{ruleType:"GRACE",length:1800}),{title:"Per night",example:"Check out by 10:00",rules:[{name:"First night",ruleType:"PICKUP_DAY",charge:!0,appliesWhen:"BEFORE",time:"24:00"},{name:"Check-out",ruleType:"RETURN_DAY",charge:!1,appliesWhen:"BEFORE",time:"10:00"},{name:"Late check-out",ruleType:"RETURN_DAY",charge:!0,appliesWhen:"AFTER",time:"10:00"}]},n("An evening pickup is free","After 16:00, the first day is not charged",{ruleType:"PICKUP_DAY",charge:!1,appliesWhen:"AFTER",time:"16:00"}),n("A morning return is free","Before 10:00, the last day is not charged",{ruleType:"RETURN_DAY",charge:!1,appliesWhen:"BEFORE",time:"10:00"}),{title:"Closed on Sundays",example:"No pickups or returns, and the day is free",rules:[{name:"No pickups on Sundays",ruleType:"NOT_OFFERED",matchStrategy:"STARTS_WITHIN",...cc},{name:"No returns on Sundays",ruleType:"NOT_OFFERED",matchStrategy:"STOPS_WITHIN",...cc},{name:"Sunday is free",ruleType:"EXCLUDE_WEEK_DAYS",...cc}]},n("Holidays are free","24 to 26 December are not charged",{ruleType:"EXCLUDE_DATE_RANGE",...r}),n("Closed on some dates","No pickups from 24 to 26 December",{ruleType:"NOT_OFFERED",matchStrategy:"STARTS_WITHIN",...r}),n("A minimum length","At least a week in summer",{ruleType:"MIN_CHARGE",length:7*86400,matchStrategy:"STARTS_WITHIN",...t}),n("Long rentals cost less","10% off past two weeks",{...lc,value:"-10",stacked:!0,minDuration:14*86400}),n("Early bird","10% off, booked 60 days ahead",{...lc,value:"-10",stacked:!0,minLeadTime:60*86400}),n("Last minute","15% off within 2 days of the pickup",{...lc,value:"-15",stacked:!0,maxLeadTime:2*86400}),n("Longer rentals on request","No price past two weeks",{ruleType:"NOT_OFFERED",minDuration:14*86400}),n("Book ahead","No price within 2 days of the pickup",{ruleType:"NOT_OFFERED",maxLeadTime:2*86400})]}var XI={name:Se("Name"),description:Se("What it is for",{optional:!0}),priceRules:Br("Rules",Fy,{noun:"rule",hint:"Of two rules that compete, the upper one wins."}),_giveTo:Dr("Start using them for these groups","group",{hint:"The grid does this for many products at once."})};function JI({onChoice:e,onClose:t}){let r=Number(Wt(hs(Y().timeZone)).slice(0,4));return o(_r,{title:"What should the rule say?",onClose:t,children:[o("ul",{class:"choices",children:Ny(r).map(({title:n,example:a,rules:s})=>o("li",{children:o("button",{type:"button",onClick:()=>(e(...s),t()),children:[n," ",o("small",{children:a})]})}))}),o("div",{class:"actions",children:o("button",{type:"button",class:"button",onClick:t,children:"Cancel"})})]})}function eC({stored:e}){let t=Et(),r=e?.record.archivedRules??[];return o(F,{children:[o(se,{title:"Ruleset",children:o(Ze,{except:["priceRules"]})}),o("div",{class:"card",children:o(Jr,{name:"priceRules",ordered:!0,Content:Vy,adder:n=>o($e,{label:"Add a rule",children:a=>o(JI,{onChoice:n,onClose:a})})})}),r.length>0&&o(se,{title:"Removed rules",children:[o("div",{class:"actions",children:r.map(({id:n,name:a})=>o("button",{type:"button",class:"chip",onClick:()=>t.run(s=>Ar({restoreIds:[n]},"The rule is back.",s)),children:["Restore \u201C",a,"\u201D"]},n))}),o(Rt,{action:t})]})]})}function tC({id:e,create:t,input:r,whole:n,before:a}){let s=({priceRules:l})=>l.map(c=>c.id),i=!Lt(s(a),s(n)),u=r.priceRules?.map((l,c)=>l.destroy?l:{...l,position:i?c+1:void 0,...l.charge!==void 0&&{appliesWhen:n.priceRules[c].appliesWhen}});return{priceRulesets:[{id:e,create:t,input:{...r,priceRules:u}}],productGroups:n._giveTo.map(l=>({id:l,input:{priceRulesetId:e}}))}}var $y={noun:"ruleset",spec:XI,async load(e,t){let{record:r}=await L(lm,{id:e},t);if(!r)return null;let n=r.priceRules.map(a=>({...a,appliesWhen:a.appliesWhen??Ly(a)}));return{name:r.name,archived:r.archived,record:{...r,priceRules:n}}},blank:async()=>({}),changes:tC,locate:([,e])=>e==="productGroups"?"_giveTo":void 0,Form:eC,sample:({id:e})=>({prefers:t=>t.priceRuleset?.id===e,tryOn:t=>({productGroups:[{id:t.id,input:{priceRulesetId:e}}]})}),removal:tr};var rC=new Intl.DisplayNames("en",{type:"currency"}),Uy=({catalog:e})=>Object.fromEntries(e.knownCurrencies.map(({code:t})=>[t,`${t}: ${rC.of(t)}`])),nC=new Intl.DisplayNames("en",{type:"language"}),oC="en-US en-GB en-AU en-CA en-IE en-IN en-NZ en-ZA de-DE de-AT de-CH fr-FR fr-BE fr-CA fr-CH es-ES es-MX nl-NL nl-BE it-IT pt-PT pt-BR pl-PL sv-SE da-DK nb-NO fi-FI cs-CZ ja-JP",aC={...Se("Language and country",{suggest:()=>oC.split(" "),hint:"How amounts and dates are written."}),understood(e){try{return nC.of(e.trim())}catch{return}}},pc={sellerName:Se("Name of the shop",{optional:!0}),currency:we("Currency",Uy),timeZone:we("Time zone",()=>Object.fromEntries(["UTC",...Intl.supportedValuesOf("timeZone")].map(e=>[e,e.replaceAll("_"," ")]))),locale:aC,taxMode:we("Your prices are",{EXCLUSIVE:"before tax",INCLUSIVE:"with tax"})},sC=e=>e.percentage!=null?"PERCENT":e.amountInCents!=null?"AMOUNT":"REST",iC={...pc,defaultTaxCategoryId:ft("The usual tax","tax",{none:"No tax"}),sellerAddress:Se("Address",{optional:!0,lines:3}),quoteTerms:Se("Terms at the end of a quote",{optional:!0,lines:3}),currencies:mr("Other currencies on offer",{code:we("Currency",Uy),exchangeRate:Ut("Units for one of yours"),...Do({currency:({outer:e})=>e?.code})},{noun:"currency",start:{code:"EUR"},hint:"The rates are yours to keep up to date."}),instalments:mr("Instalments",{name:Se("Name of the instalment",{placeholder:"Down payment"}),_share:we("Is",{PERCENT:"a percentage",AMOUNT:"an amount",REST:"the rest"},{derive:sC}),percentage:St("Percentage",{when:e=>e._share==="PERCENT"}),amountInCents:at("Amount",{when:e=>e._share==="AMOUNT"}),daysBeforePickup:yt("Days before the pickup",{empty:null,hint:"Empty: on acceptance."})},{noun:"instalment",start:{_share:"PERCENT"},hint:"The last one is the rest."})},qy={noun:"settings",spec:iC,async load(e,t){let{settings:r}=await L(Sm,{},t);return{name:"Settings",record:{...r,defaultTaxCategoryId:r.defaultTaxCategory?.id}}},changes:({input:e})=>({settings:e}),Form:()=>o(F,{children:[o(se,{title:"The shop",children:o(Ze,{except:["currencies","instalments"]})}),o(se,{title:"Currencies",children:o(Ze,{only:["currencies"]})}),o(se,{title:"Payment",children:o(Ze,{only:["instalments"]})})]}),sample:()=>({quote:{}})},Qy=mr("Rates",{name:Se("Name of the tax",{placeholder:"VAT"}),percentage:St("Percentage"),compound:ot("Also on the other taxes")},{noun:"rate"}),uC={name:Se("Name",{placeholder:"Standard, reduced\u2026"}),taxRates:Qy,regionalRates:mr("Other rates by region",{region:Se("Region"),taxRates:{...Qy,hint:"With none, the region has no tax."}},{noun:"region"})},By={noun:"tax category",spec:uC,async load(e,t){let r=(await L(bm,{},t)).taxCategories.find(n=>n.id===e);return r?{name:r.name,record:r}:null},blank:async()=>({taxRates:[{}]}),changes:({id:e,create:t,input:r})=>({taxCategories:[{id:e,create:t,input:r}]}),Form:Ir("The taxes on one kind of goods"),sample:({id:e})=>({quote:{},prefers:t=>t.taxCategory?.id===e,tryOn:t=>({productGroups:[{id:t.id,input:{taxCategoryId:e}}]})})};var gr={product:Ry,group:Ey,bundle:Xf,ruleset:$y,structure:wy,options:ay,list:cy,entry:ny,fee:iy,promotion:uy,coupon:ly,tax:By,settings:qy},Gy=(e="")=>Object.hasOwn(gr,e);var dc=40,mi=e=>e==null||e===""||Array.isArray(e)&&e.length===0;function va({field:e,value:t,place:r}){if(mi(t))return o("span",{class:"note",children:"nothing"});if(!Zt(e))return o(F,{children:e.words(t,r)});let n=a=>qr(e.spec).filter(([s,i])=>i.label&&!s.startsWith("_")&&!mi(a[s])&&a[s]!==!1).map(([s,i],u)=>o(F,{children:[u>0&&" \xB7 ",o("span",{class:"note",children:i.label})," ",o(va,{field:i,value:a[s],place:{...r,row:a,outer:r.row}})]}));return Wn(e)?o("ul",{class:"worded",children:[t.slice(0,dc).map(a=>o("li",{children:n(a)})),t.length>dc&&o("li",{class:"note",children:["and ",t.length-dc," more"]})]}):o(F,{children:n(t)})}function fi(e,t){let r=n=>n!==null&&t.formatIn(e.currency).money(n);return{what:Tt(e.detail??""),old:r(e.oldPriceInCents),new:r(e.newPriceInCents)}}function Ao({lines:e,heads:t=["Old","New"]}){return o("table",{class:"old-and-new",children:[o("thead",{children:o("tr",{children:[o("th",{children:"What"}),o("th",{children:t[0]}),o("th",{children:t[1]})]})}),o("tbody",{children:e.map(r=>o("tr",{children:[o("th",{scope:"row",children:r.what}),o("td",{children:r.old}),o("td",{children:r.new})]}))})]})}var mc={product:"product","product group":"group",bundle:"bundle",ruleset:"ruleset","price structure":"structure","option group":"options","price list":"list","price list entry":"entry",fee:"fee",promotion:"promotion",coupon:"coupon","tax category":"tax",settings:"settings"},lC={...Object.fromEntries(Object.entries(mc).map(([e,t])=>[e,gr[t].spec])),product:{...li,productGroupId:ft("Group","group")},"product group":{...wa,name:li.name},"option group":{...gr.options.spec,productGroupId:ft("Group","group")}},cC=["privateStructureId","priceStructureType","priceListId","ruleType"];function Wy(e,t){let r=e.prices.map(a=>{let s=fi(a,t);return a.name===e.name?s:{...s,what:o(F,{children:[a.name," \xB7 ",s.what]})}}),n=e.fields.flatMap(({path:a,...s})=>{let[,i,u,l]=/^([^.]+)(?:\.(.+)\.([^.]+))?$/s.exec(a)??[],[c,d]=[s.before,s.after].map(w=>w===null?null:JSON.parse(w)),p=l??i,m=w=>mi(w)||w===!1||w===0||w==="0",f=c===null||d===null;if(e.pricedFields.includes(i)||cC.includes(p)||f&&m(c??d)&&e.action!=="UPDATE"||f&&u&&m(c??d))return[];let b=lC[e.kind]?.[i],I=b&&Zt(b)&&l?b.spec[l]:b,v=w=>p==="archivedAt"?w?"yes":"no":w===null&&(e.action!=="UPDATE"||u)?null:I?o(va,{field:I,value:w,place:{catalog:t,row:{},root:{}}}):String(w??""),C=I?.label||(p==="archivedAt"?"Archived":Tt(Yu(p))),T=e.fields.find(w=>w.path===`${i}.${u}.name`),S=T?JSON.parse(T.after??T.before):b&&Zt(b)&&u&&o(Qr,{id:u,otherwise:Tt(b.noun)});return[{what:S&&p!=="name"?o(F,{children:[S," \xB7 ",C]}):C,old:v(c),new:v(d)}]});return[...r,...n]}var pC={CREATE:"New",UPDATE:"Changed",DELETE:"Deleted"};function Pa({change:e,heads:t,more:r,children:n}){let a=Y(),{recordId:s,name:i,action:u,problem:l}=e,c=mc[e.kind],d=c==="options"||c==="structure",p=he("name",d&&s,async I=>d?il(s,I):null).data?.ownerId,m=!c||c==="settings"?"":p?c==="options"?"choice":"rate table":gr[c].noun,f=p?{kind:"group",id:p}:{kind:c,id:s},b=Wy(e,a);return o("li",{class:"change",children:[o("div",{class:"actions",children:[o("span",{class:u==="CREATE"?"badge accepted":"badge",children:[pC[u]," ",m]}),o("strong",{children:a.admin&&u!=="DELETE"?o("a",{href:ne("edit",{...f,...r}),children:i}):i}),n]}),l&&o("p",{class:"problem",children:dt(At(l))}),b.length>0&&o(Ao,{lines:b,heads:t})]})}function Ro(e,t){let r=Kf({defaultValues:t});r.watch();let n=structuredClone(r.getValues()),a=_n(e,n,Y()),s=new Map([...a.fields].flatMap(([i,{problem:u}])=>u?[[i,u]]:[]));return{spec:e,form:r,values:n,unreadable:s,...a}}function yi(e,{fields:t},r){let n=new Map,a=[];for(let s of e?.problems??[]){let i=r(s.extensions?.field??[]).split(".");for(;i.length>0&&!t.has(i.join("."));)i.pop();i.length===0?a.push(s):n.set(i.join("."),dt(At(la(s))))}return{placed:n,leftOver:a}}function Eo(e){let{typed:t,refused:r=[],showAll:n,children:a}=e;return o(jf,{...t.form,children:o(_o.Provider,{value:{problems:new Map([...r,...t.unreadable]),showAll:n},children:o(Wr.Provider,{value:{spec:t.spec,prefix:""},children:a})})})}function tn({title:e,button:t,spec:r,start:n={},act:a,onClose:s,children:i}){let u=Ro(r,Pn(r,n,Y())),[l,c]=B(),d=JSON.stringify(u.values);return o(Yt,{title:e,button:t,onClose:s,act:async m=>{if(c({of:d}),u.unreadable.size>0)return!1;try{return await a(u.input,m)}catch(f){let{placed:b,leftOver:I}=yi(nt.of(f),u,v=>v.filter(C=>C!=="input").join("."));if(c({of:d,placed:b}),I.length>0)throw new nt(I);return!1}},children:[i,o(Eo,{typed:u,refused:l?.of===d?l.placed:void 0,showAll:l!==void 0,children:o(Ze,{})})]})}function Hy({draft:e,hasConflicts:t}){let{id:r,name:n,status:a,version:s}=e,{timeZone:i,draft:u}=Y(),l=Et(),c=()=>u?.id===r&&Te({draft:void 0}),d=async({at:f,overwrite:b=!1},I)=>{if(f&&f.replace(" ","T")<=ra(i,Date.now()))throw new Error("That time has passed. Choose a later one, or publish now.");let{draft:v}=await L(vs,{id:r},wt(I));if(v?.version!==s)throw new Error("The draft has changed since you opened this. Cancel, and look it over again.");let{publishDraft:C}=await L(wd,{id:r,at:f,overwrite:b},wt(I));Qt({text:C.status==="SCHEDULED"?"Scheduled.":"Published.",revision:C.revision??void 0}),c()},p=t?{overwrite:ot("Let the draft win where the live prices have changed too")}:{},m=async f=>{await L(vd,{id:r},wt(f)),c()};return o("div",{class:"save-bar",children:[o(Rt,{action:l}),o("div",{class:"actions",children:[a==="SCHEDULED"?o("button",{class:"button",onClick:()=>l.run(f=>L(xd,{id:r},wt(f))),children:"Take it off the schedule"}):o($e,{class:"button primary",label:"Publish on a date\u2026",children:f=>o(tn,{title:`When does \u201C${n}\u201D go live?`,button:"Schedule it",spec:{at:Tn("Goes live on"),...p},act:d,onClose:f,children:o("p",{children:["A date alone means midnight at its start, in ",i.replaceAll("_"," "),". Orders that are placed from then on get these prices."]})})}),o($e,{label:"Publish now\u2026",children:f=>o(tn,{title:`Publish \u201C${n}\u201D now?`,button:"Publish",spec:p,act:d,onClose:f,children:o("p",{children:"Customers get these prices at once. Saved quotes keep theirs."})})}),u?.id!==r&&a!=="SCHEDULED"&&o("a",{class:"button",href:ne("grid",{draft:r}),children:"Work in it"}),o($e,{label:"Discard\u2026",children:f=>o(Yt,{title:`Discard \u201C${n}\u201D?`,button:"Discard the draft",act:m,onClose:f,children:o("p",{children:"Its changes will never go live. This cannot be undone."})})})]})]})}var Ky=["Live","Draft"];function jy({params:{id:e=""}}){let t=he("review",e,r=>L(Sd,{id:e},wt(r)));return o("main",{class:"page",children:o(pe,{answer:t,keepsStale:!0,children:({draft:r})=>r?o(dC,{draft:r},r.id):o(ke,{title:"There is no such draft",children:"The link may be incomplete, or meant for another server."})})})}function dC({draft:e}){let{id:t,status:r,conflicts:n}=e,a=r==="PUBLISHED"||r==="DISCARDED",s={...ar(),scope:a?{}:{draft:t},draftVersion:e.version};return o(Un.Provider,{value:s,children:[o(qe,{title:e.name,children:o(ks,{draft:e})}),e.failure&&r==="FAILED"&&o(sr,{children:["It did not go live at its time. ",dt(At(e.failure))]}),n.totalCount>0&&o(se,{title:"Conflicts",children:[o("p",{children:"These were changed live since the draft changed them. Take each out of the draft, edit it again, or let the draft win when you publish."}),o("ul",{class:"stack",children:n.nodes.map(i=>o(zy,{draft:e,change:i},i.recordId))}),n.totalCount>n.nodes.length&&o("p",{class:"note",children:["And ",n.totalCount-n.nodes.length," more."]})]}),o(mC,{draft:e,isOver:a}),!a&&o(fC,{id:t}),!a&&o(Hy,{draft:e,hasConflicts:n.totalCount>0})]})}function zy({draft:{id:e,status:t},change:r}){return o(Pa,{change:r,heads:Ky,more:{draft:e},children:t!=="SCHEDULED"&&o($e,{class:"button end",label:"Take out\u2026",name:`Take out ${r.name}`,children:n=>o(Yt,{title:`Take \u201C${r.name}\u201D out of the draft?`,button:"Take it out",onClose:n,act:a=>L(Pd,{id:e,recordId:r.recordId},wt(a)),children:o("p",{children:"What the draft says about it is lost, and it stays as it is live."})})})})}function mC({draft:e,isOver:t}){let[r,n]=B(1),a={id:e.id,page:{number:r,size:Mt}},s=he("draft changes",a,i=>L(Id,a,wt(i)));return o(se,{title:"What it changes",children:[e.changes.totalCount===0&&o("p",{class:"note",children:["Nothing."," ",!t&&o(F,{children:["Change prices in ",o("a",{href:ne("grid",{draft:e.id}),children:"the grid"}),", or"," ",o("a",{href:ne("upload",{draft:e.id}),children:"upload a sheet"}),"."]})]}),o(pe,{answer:s,children:i=>o(F,{children:[o("ul",{class:"stack",children:i.draft?.changes.nodes.map(u=>t?o(Pa,{change:u},u.recordId):o(zy,{draft:e,change:u},u.recordId))}),o(Kt,{page:r,total:i.draft?.changes.totalCount??0,onPage:n})]})})]})}function fC({id:e}){let{formatIn:t}=Y(),r=he("draft effects",e,n=>L(Cd,{id:e},wt(n)));return o(pe,{answer:r,children:({draft:n})=>n&&o(F,{children:[o(se,{title:"New findings",children:[n.newFindings.length===0?o("p",{class:"note",children:"It adds no likely pricing mistake."}):o(sl,{findings:n.newFindings.slice(0,Mt),more:{draft:e}}),n.newFindings.length>Mt&&o("a",{href:ne("findings",{draft:e}),children:["See all ",n.newFindings.length]})]}),o(se,{title:"What recent quotes would cost",children:[o("p",{class:"note",children:n.quoteEffects.length===0?"No quote has been saved yet.":"Priced again today, without their coupons. The quotes themselves do not change."}),n.quoteEffects.length>0&&o(Ao,{heads:Ky,lines:n.quoteEffects.map(({quote:a,liveTotalInCents:s,draftTotalInCents:i,problem:u})=>{let l=d=>d===null?"No price":t(a.calculation.currency).money(d);return{what:o(F,{children:["Quote ",a.number," ",o("small",{children:a.customerName})," ",u&&o("small",{class:"below",children:dt(At(u.replace(/^[\w.[\]]+: /,"")))})]}),old:l(s),new:l(i)}})})]})]})})}function Mo({params:e}){let{staff:t,currencies:r,currency:n}=Y(),{currency:a,ignored:s}=Ee(),i=s.map(c=>o("p",{class:"note",role:"status",children:c}));if(!t&&r.length===0)return o(F,{children:i});let u=c=>({value:e[c]??"",onInput:d=>Te({[c]:d.currentTarget.value||void 0})}),l=c=>Te({currency:c===n?void 0:c});return o("form",{class:"card buyer","aria-label":"Who is buying",onSubmit:c=>c.preventDefault(),children:[o("div",{class:"fields",children:[r.length>0&&o(mt,{label:"Currency",children:o("select",{value:a,onChange:c=>l(c.currentTarget.value),children:[n,...r.map(({code:c})=>c)].map(c=>o("option",{value:c,children:c}))})}),t&&o(F,{children:[o(mt,{label:"Customer groups",children:o("input",{placeholder:"Separated by commas",autoComplete:"off",autoCapitalize:"off",...u("groups")})}),o(mt,{label:"Time of the order, if not now",children:o("input",{type:"datetime-local",max:"2999-12-31T23:59",...u("at")})})]})]}),i]})}var fc=3,yC=new Intl.ListFormat("en-GB");function Yn(e){return[...new Set(e.flatMap(({priceList:t})=>t?.name??[]))]}function gC(e){let t=e.slice(0,fc).map(r=>`\u201C${r}\u201D`);return e.length>fc&&t.push(`${e.length-fc} more`),`Price ${e.length>1?"lists":"list"} ${yC.format(t)}`}function Cr({names:e}){return e.length>0?o("p",{class:"list-name",children:gC(e)}):null}function gi({regular:e,price:t}){let{format:r}=Ee();return e==null||t===void 0||BigInt(e)===BigInt(t)?null:o("span",{class:"regular",children:["Regular price ",o("s",{children:r.money(e)})]})}var hC=new Intl.ListFormat("en-GB");function Yy({measurePrices:e,productGroup:t}){let r=e.flatMap(({measures:n})=>n.map(a=>a.toLowerCase()));return t.measures.filter(({name:n})=>r.includes(n.toLowerCase()))}function hi(e){let t=Yy(e).map(({name:n})=>n),r=e.measurePrices.some(({basis:n,tierScope:a})=>n==="PIECES"||a==="LINE");return hC.format(r?[...t,"quantity"]:t)||void 0}function Zy({measurePrices:e,basePriceInCents:t,productGroup:r}){let{priceType:n}=r;return e.length===0||n==="RUN_SIZE"||n==="RATE_CARD"?!1:n==="NONE"||t===0}var Xy=e=>Yy(e).some(({defaultValue:t})=>t===null);var bC={MINUTES:{noun:"minute",seconds:60},HOURS:{noun:"hour",seconds:3600},DAYS:{noun:"day",seconds:86400},WEEKS:{noun:"week",seconds:7*86400},MONTHS:{noun:"month",seconds:30*86400},YEARS:{noun:"year",seconds:365*86400}};function bi({rates:e}){return e.filter(({extra:t,priceInCents:r})=>!t||r>0).map(({quantity:t,period:r,extra:n,priceInCents:a})=>{let{noun:s,seconds:i}=bC[r];return{name:n?`each extra ${s}`:Ve(t,s),length:t*i,extra:n,priceInCents:a}}).sort((t,r)=>Number(t.extra)-Number(r.extra)||t.length-r.length)}var Jy=5,SC={NO_PRICE:[],NEXT_RUN:["A quantity between runs costs as much as the next run"],INTERPOLATE:["A quantity between runs is priced between them"]};function eg(e,t){let r=hi(e);return Zy(e)?[`Priced by ${r}`]:[...IC(e,t),...r?[`Plus a charge by ${r}`]:[]]}function IC(e,t){let r=e.productGroup,n=t.money(e.basePriceInCents),a=tg(e,t);switch(r.priceType){case"NONE":return["Free"];case"FIXED":return[`Fixed price of ${n}`,...a];case"SIMPLE":{let s=r.chargeStep?`, in steps of ${Ht(r.chargeStep)}`:"";return[`${n} per ${r.pricePeriod.toLowerCase()}${s}`,...a]}case"STRUCTURE":return[`Base price ${n}, by ${r.priceStructure?.name??"a price structure"}`,...a];case"PRIVATE_STRUCTURE":return CC(e,t);case"RUN_SIZE":return["Priced by run size",...SC[r.betweenRuns]];case"RATE_CARD":return wC(e,t)}}function CC(e,t){let r=e.productGroup.priceStructure?.priceTiles.map(({name:a})=>a)??[];return[r.length>0?`Rates for ${yc(r)}`:"Priced by a rate table of its own",...tg(e,t).length>0?["With season prices"]:[]]}function wC(e,t){let r=bi(e).map(({name:a,priceInCents:s})=>`${t.money(s)} for ${a}`);if(r.length===0)return["No rates yet"];let n=e.productGroup.rateStrategy==="CHEAPEST";return[yc(r),n?"Takes the best rate":"Rounds up to the next rate"]}function tg({seasonPrices:e,productGroup:{priceRuleset:t}},r){let a=(t&&!t.archived?t.priceRules:[]).flatMap(({id:s,name:i,seasonal:u})=>{let l=u&&e.find(({priceRuleId:c})=>c===s);return l?[`${i} ${r.money(l.basePriceInCents)}`]:[]});return a.length>0?[yc(a)]:[]}function yc(e){let t=e.length-Jy;return e.slice(0,Jy).join(", ")+(t>0?` and ${t} more`:"")}async function Si(e,t,r){let{product:n,bundle:a}=await L(Hd,{id:e},r);if(a){let p=[`Bundle of ${Ve(a.bundleItems.length,"item")}`];return{id:e,name:a.name,kind:"bundle",dated:!0,facts:p,firstQuantity:1,tiles:[],tileNoun:"tile",optionGroups:[],measures:[],measurePrices:[],pricedBetweenRuns:!1,needsMeasure:!1}}if(!n)return null;let{name:s,sku:i,productGroup:u}=n,l=u.priceType==="RUN_SIZE",c=l?n.quantityPrices.map(p=>p.startQty):[],d=[i??"",u.name===s?"":u.name].filter(Boolean);return{id:e,name:s,kind:l?"run":"product",dated:!l&&u.productType!=="SALES_ITEM",facts:[...d,...eg(n,t)],firstQuantity:c.length>0?Math.min(...c):1,tiles:xC(n),tileNoun:u.priceType==="RATE_CARD"?"rate":"tile",chargeStep:u.chargeStep??void 0,optionGroups:u.optionGroups,measures:u.measures,measurePrices:n.measurePrices,chargedBy:hi(n),pricedBetweenRuns:l&&u.betweenRuns!=="NO_PRICE",needsMeasure:Xy(n)}}function xC(e){let{priceType:t,priceStructure:r}=e.productGroup;return t==="RATE_CARD"?bi(e).filter(({extra:a})=>!a):(t==="STRUCTURE"||t==="PRIVATE_STRUCTURE")&&r?.priceTiles||[]}var gc=(e,t)=>e.measures.find(({name:r,defaultValue:n})=>n===null&&!t.measures?.some(a=>a.name===r));function Ii({item:e,order:t,reason:r}){let n=gc(e,t);return n?o(ke,{title:`Enter the ${n.name} to see the price`,children:dt(r)}):o(F,{children:[o(sr,{children:dt(r)}),o(vC,{order:t})]})}function vC({order:e}){let{format:t}=Ee(),{failure:r,pending:n}=Dt("nearest quantities",e,(s,i)=>L(Cs,{...e,context:s},i)),a=r?.problems.find(s=>s.extensions?.nearest)?.extensions?.nearest;return o("div",{class:"actions","aria-busy":n,children:[a?.below,a?.above].map(s=>s&&o("button",{type:"button",class:"button",onClick:()=>Te({quantity:String(s)}),children:["Price ",t.number(s)," instead"]}))})}var Rn=1e9,PC=4;function Ci(e,t,r){let n=hs(r),a=n+((PC-oa(n)+7)%7||7)*86400+10*3600,s=t.options?.split(",");return{from:t.from??Wt(a),till:t.till??Wt(a+4*86400),length:er(t.length).find(i=>i<2**31),quantity:t.quantity??String(e.firstQuantity),optionIds:e.optionGroups.flatMap(i=>DC(i,s)),measures:e.measures.map(i=>_C(i,t)),lost:{options:(s??[]).filter(i=>i&&!e.optionGroups.some(({options:u})=>u.some(l=>l.id===i))).length,measures:Ds(t).filter(i=>!e.measures.some(u=>u.name===i))}}}function _C(e,t){let{name:r,min:n,step:a,defaultValue:s}=e,i=(t.fill||t.case)&&s===null?a?Ps(n,a):n:"",u=t[ua(r)]??i;return{measure:e,text:u,value:yn(u)}}var wi=({measures:e})=>hn(e.flatMap(({measure:{name:t},text:r})=>r?[{name:t,value:r}]:[]));function DC(e,t){let r=e.options.map(s=>s.id),n=r.filter(s=>t?.includes(s));return n.length===0&&(t===void 0||e.maxChoices===1)?r.slice(0,e.minChoices):n}function hc(e){let[t]=e.includes(",")?[]:er(e);return t!==void 0&&t<=Rn?t:void 0}function xi(e,{from:t,till:r,length:n,optionIds:a,...s}){let i=hc(s.quantity);if(!i)return"Enter a quantity: a whole number from 1 to a billion.";let u=s.measures.flatMap(({measure:{name:c},value:d})=>d?[{name:c,value:d}]:[]),l={id:e.id,quantity:i,optionIds:a,measures:u.length>0?u:void 0};return e.dated?n?{...l,chargeLength:n}:!qn(t)||!qn(r)?"Enter a date and a time for both the pickup and the return.":!gs(r)&&We(r)<=We(t)?"The return must be after the pickup.":{...l,from:t,till:r}:l}function vi(e,t){let r=Ci(e,t,Y().timeZone),n=xi(e,r),[a,s]=typeof n=="string"?[void 0,n]:[n,void 0],{offers:i,measureProblems:u}=TC(e,r,a),l=u.size>0?"Correct the marked fields to see the price.":void 0;return{item:e,fields:r,order:a,offers:i,measureProblems:u,obstacle:s??l}}function TC(e,t,r){let n=e.kind==="run"||e.optionGroups.length>0||e.measures.length>0,{data:a}=Dt("offers",r,async(i,u)=>{if(!(!r||!n))try{return{offers:(await L(po,{...r,context:i},u)).configurator}}catch(l){return{refused:AC(r,nt.of(l))}}}),s=t.measures.filter(({text:i,value:u})=>i.trim()!==""&&u===void 0).map(({measure:i})=>[i.name,"Enter a number such as 7.5 or 7,5, with up to 6 decimals."]);return{offers:s.length>0?void 0:a?.offers,measureProblems:new Map([...a?.refused??[],...s])}}function AC(e,{problems:t}){return t.flatMap(r=>{let[n,a]=r.extensions?.field??[],s=n==="measures"&&typeof a=="number"&&e.measures?.[a];return s?[[s.name,bn(r)]]:[]})}function rg({group:e,chosen:t,offers:r}){let{format:n}=Ee(),{minChoices:a,maxChoices:s}=e,i=dr(),u=(f,b)=>{let I=s===1?e.options.map(C=>C.id):[f],v=t.filter(C=>!I.includes(C));Te({options:(b?[...v,f]:v).join()})},l=r?.optionGroups.flatMap(({options:f})=>f)??[],c=e.options.map(({id:f,name:b})=>{let I=l.find(({option:T})=>T.id===f),v=I?.priceInCents?n.signedMoney(I.priceInCents):"",C=I?.reason&&I.reason!==r?.reason?I.reason:void 0;return{id:f,name:b,obstacle:C,note:I?.available===!1?"not available":v}}),d=new Set(c.flatMap(({obstacle:f})=>f??[])),p=a===1&&s===1,m=a===s?`choose ${a}`:`choose ${a} to ${s}`;return o("fieldset",{children:[o("legend",{children:[e.name," ",o("small",{children:a>0?m:s>1?`up to ${s}`:"optional"})]}),o("div",{class:"chips",children:c.map(({id:f,name:b,obstacle:I,note:v})=>o("label",{class:"chip",children:[o("input",{type:p?"radio":"checkbox",name:e.id,checked:t.includes(f),disabled:I!==void 0&&!p&&!t.includes(f),"aria-describedby":I&&i,onChange:C=>u(f,C.currentTarget.checked)}),b," ",o("small",{children:v})]}))}),o("div",{id:i,children:[...d].map(f=>o("p",{class:"note",children:dt(f)}))})]})}var _a=(e,t,r)=>r?`${e.number(t)} ${r}`:e.number(t),Pi=(e,{name:t,value:r,unit:n})=>`${t} ${_a(e,r,n)}`;function ng({measure:e,text:t,value:r,problem:n}){let{format:a}=Y(),{name:s,unit:i,defaultValue:u}=e,l=dr(),c=r!==void 0&&/[.,]/.test(t)&&a.number(r)!==t.trim();return o("div",{class:"measure",children:[o(mt,{label:Tt(i?`${s} (${i})`:s),children:o("input",{inputMode:"decimal",autoComplete:"off",value:t,placeholder:u===null?void 0:a.number(u),"aria-invalid":n!==void 0,"aria-describedby":l,onInput:d=>Te(hn([{name:s,value:d.currentTarget.value}]))})}),o("div",{id:l,"aria-live":"polite",children:[o("p",{class:n?"problem":"note",children:n??RC(e,a)}),c&&o("p",{class:"note",children:["Read as ",_a(a,r,i),"."]})]})]})}function RC({min:e,max:t,step:r,unit:n,defaultValue:a},s){let i=t===null?`At least ${_a(s,e,n)}`:`${s.number(e)} to ${_a(s,t,n)}`,u=r===null?"":`, in steps of ${s.number(r)}`,l=a===null?"":` ${s.number(a)} if empty.`;return`${i}${u}.${l}`}var EC=12;function _i({item:e,fields:t,order:r,offers:n,measureProblems:a}){let{format:s,timeZone:i}=Y(),u=n?.runSizes??[],l=(m,f=b=>Te({[m]:b}))=>({value:m!=="quantity"&&gs(t[m])?t[m].slice(0,16):t[m],onInput:b=>f(b.currentTarget.value)}),c=ue();r?.from&&r.till&&(c.current={from:r.from,till:r.till});let d=m=>{let f=c.current,I=f&&qn(m)&&We(m)>=We(f.till)?Wt(We(f.till)+We(m)-We(f.from)):t.till;Te({from:m,till:I,year:void 0})},p=e.dated&&!t.length;return o("form",{class:"card order","aria-label":"Order",onSubmit:m=>m.preventDefault(),children:[o("div",{class:"fields",children:[e.dated&&t.length&&o("p",{class:"actions",children:["For ",Ht(t.length),", with no dates and so no rules.",o("button",{type:"button",class:"button",onClick:()=>Te({length:void 0}),children:"Choose dates"})]}),p&&o(F,{children:[o(mt,{label:"Pickup",children:o("input",{type:"datetime-local",max:"2999-12-31T23:59",...l("from",d)})}),o(mt,{label:"Return",children:o("input",{type:"datetime-local",max:"2999-12-31T23:59",...l("till")})})]}),o(mt,{label:"Quantity",children:o("input",{class:"short",type:"number",min:1,max:Rn,...l("quantity")})}),p&&o("p",{class:"note",children:["Times in ",i.replaceAll("_"," ")]}),u.length>0&&u.length<=EC&&o("div",{class:"chips",role:"group","aria-label":"Run sizes",children:u.map(({quantity:m})=>o("button",{type:"button",class:"chip","aria-pressed":m===r?.quantity,onClick:()=>Te({quantity:String(m)}),children:s.number(m)}))})]}),t.lost.options>0&&o("p",{class:"callout warning",role:"status",children:["The link names ",Ve(t.lost.options,"option")," that this item does not have. The price leaves that out."]}),t.lost.measures.length>0&&o("p",{class:"callout warning",role:"status",children:["This item is not priced by ",t.lost.measures.join(" or "),", which the link names."]}),t.measures.length>0&&o("div",{class:"measures",children:t.measures.map(m=>o(ng,{...m,problem:a.get(m.measure.name)},m.measure.name))}),e.optionGroups.length>0&&o("div",{class:"option-groups",children:e.optionGroups.map(m=>o(rg,{group:m,chosen:t.optionIds,offers:n},m.id))})]})}var og=366,Di=({from:e,till:t,chargeLength:r})=>({from:e,till:t,length:r});async function En(e,t,r,n){let{id:a,quantity:s,optionIds:i,measures:u}=e,l=[];for(let c=0;c<t.length;c+=og){let d=t.slice(c,c+og),p={id:a,quantity:s,optionIds:i,measures:u,periods:d,context:r};l.push(...(await L(Jd,p,n)).orderPrices)}return{rows:l,lists:[...new Set(l.flatMap(({priceLists:c})=>c.map(({name:d})=>d)))]}}function Ti(e,t,r){return e.kind==="bundle"?kC(t,r):MC(e,t,r)}async function ag({id:e,from:t,till:r,chargeLength:n},{context:a,via:s}){return(await L(Kd,{id:e,from:t,till:r,chargeLength:n,context:a},s)).itemPrices.nodes[0]}async function sg({id:e,...t},{context:r,via:n}){let a={lines:[{itemId:e,...t}],context:r};return(await L(Yd,{input:a},n)).calculateQuote.lines[0]}async function MC(e,t,r){let{context:n,staff:a,via:s}=r,[i,{configurator:u}]=await Promise.all([e.kind==="run"||e.needsMeasure?void 0:ag(t,r),L(zd,{...t,context:n},s)]),{price:l,reason:c}=u;if(!l)return{order:t,reason:c};let[d,p]=await Promise.all([i&&l.priceList&&t.quantity>1&&!t.chargeLength?sg(t,r):void 0,a?L(Zd,{...t,context:n},s):void 0]);return{order:t,chargeLabel:(d??i)?.chargeLabel,parts:i?[{...i,priceRuleValues:(d??i).priceRuleValues}]:[],measures:l.measures,steps:l.explanation,total:l.priceInCents,regular:l.regularPriceInCents,lists:Yn([l]),skippedLists:(p?.configuredPrice.skippedPriceLists??[]).map(m=>({...m,part:e.name}))}}async function kC(e,t){let{id:r,quantity:n,from:a,till:s,chargeLength:i}=e,{context:u,staff:l,format:c,via:d}=t,p={id:r,from:a,till:s,chargeLength:i,context:u},[m,{bundleBreakdown:f},b,I]=await Promise.all([ag(e,t),L(jd,p,d),i?void 0:sg(e,t),l?L(Xd,p,d):void 0]),v=[...m.explanation],C=BigInt(m.priceEachInCents);if(n>1){let A=`${c.number(n-1)} more at ${c.money(C)}`;v.push({description:A,amountInCents:C*BigInt(n-1)})}let T=b?.priceInCents??C*BigInt(n),S=b?.children??f.items.map(A=>({...A,name:A.item.name})),w=BigInt(T)-C*BigInt(n);return w!==0n&&v.push({description:"List prices for all these pieces together",amountInCents:w}),{order:e,chargeLabel:m.chargeLabel,parts:f.items.map((A,h)=>{let{name:y,priceRuleValues:x}=S[h];return{...A,item:{name:y},priceRuleValues:x}}),measures:[],steps:v,total:T,regular:m.regularPriceEachInCents===null?null:BigInt(m.regularPriceEachInCents)*BigInt(n),lists:Yn(S),skippedLists:(I?.bundleBreakdown.items??[]).flatMap(({skippedPriceLists:A},h)=>{let{name:y,priceList:x}=S[h];return(A??[]).filter(({name:E})=>E!==x?.name).map(E=>({...E,part:y}))})}}var ig="ratebook.quote.v1",ug="ratebook:draft",bc={lines:[],customerName:"",customerReference:"",note:"",validUntil:"",discountPercentage:"",couponCode:"",taxExempt:!1,idempotencyKey:"",triedFor:""};function Oo(){try{let e={...bc,...JSON.parse(co(ig))};return Array.isArray(e.lines)?e:bc}catch{return bc}}function lg(e){$n(ig,e),dispatchEvent(new Event(ug))}function rn(e){let t=crypto.getRandomValues(new Uint32Array(4)).join("-");lg(JSON.stringify({...Oo(),...e,idempotencyKey:t}))}function cg(e){let t=JSON.stringify(e);return t!==Oo().triedFor&&rn({triedFor:t}),Oo().idempotencyKey}var pg=()=>lg("");function dg(e,t){rn({lines:[...Oo().lines,{...t,name:e,quantity:String(t.quantity)}]})}function Ai(){let[e,t]=B(Oo);return ie(()=>{let r=new AbortController;for(let n of[ug,"storage"])addEventListener(n,()=>t(Oo()),{signal:r.signal});return()=>r.abort()},[]),e}var ko=e=>e.trim()||void 0;function Sc(e,t){let r=e.lines.map(({id:a,quantity:s,optionIds:i,measures:u,from:l,till:c})=>({itemId:a,quantity:hc(s)??0,optionIds:i.length>0?i:void 0,measures:u,from:l,till:c})),n=t&&{discountPercentage:ko(e.discountPercentage),taxExempt:e.taxExempt};return{lines:r,couponCode:ko(e.couponCode),...n}}function mg(e){return{...Sc(e,!0),customerName:ko(e.customerName),customerReference:ko(e.customerReference),note:ko(e.note),validUntil:ko(e.validUntil)}}function Ri({price:{parts:e},named:t}){if(e.length===0)return null;let r=e.flatMap(({item:n,skippedRules:a})=>a.map(s=>({...s,part:n.name})));return o(se,{title:"Rules that did not apply",children:[r.length===0&&o("p",{class:"note",children:"No rule was skipped."}),o(fg,{skipped:r,named:t})]})}function Ei({price:{skippedLists:e,order:t},named:r}){return e.length===0?null:o(se,{title:"Price lists that did not apply",children:[r&&t.quantity>1&&o("p",{class:"note",children:"The reasons are those for one bundle."}),o(fg,{skipped:e,named:r})]})}function fg({skipped:e,named:t}){let r=new Map;for(let{name:n,description:a,part:s}of e){let i=JSON.stringify([n,a]);r.set(i,{name:n,description:a,parts:[...r.get(i)?.parts??[],s]})}return o("ul",{class:"skipped",children:[...r.values()].map(({name:n,description:a,parts:s})=>o("li",{children:[o("strong",{children:n})," ",a,t&&o("small",{children:s.join(", ")})]}))})}function Mi(){let[e,t]=B(null),[r,n]=B(0);return ie(()=>{if(!e)return;let a=()=>n(e.clientWidth),s=new ResizeObserver(a);return a(),s.observe(e),()=>s.disconnect()},[e]),[t,r]}var yg=e=>({from:We(e.from),till:We(e.till)});function OC({priceInCents:e,value:t}){return e<0||t?.startsWith("-")?"discounted":e>0||t!==null?"surcharged":"charged"}function gg(e,t){if(!e.from||!e.till)return[];let r=e.stretches.map(a=>({kind:a.charged?"charged":"free",...yg(a),length:a.length})),n=(e.priceRuleValues?.price??[]).map(a=>{let s=OC(a),i=a.adjustments.map(u=>({kind:s,...yg(u),cents:u.priceInCents}));return{name:a.name,cents:a.priceInCents,stretches:i}});return[{name:t,stretches:r},...n]}var Ic={charged:"Charged",free:"Free",surcharged:"Surcharged",discounted:"Discounted"},FC=[3600,3*3600,6*3600,12*3600,86400,...[2,7,14,28,91,182,364,1456].map(e=>e*86400)],hg=64,bg="8px";function Sg({parts:e,named:t,ofSeveral:r}){let{format:n}=Ee(),[a,s]=Mi(),i=e.flatMap(w=>gg(w,t?w.item.name:"Rental time")),u=i.flatMap(w=>w.stretches),{from:l,till:c}=e[0]??{};if(!l||!c||u.length===0)return null;let d=u.reduce((w,{from:A})=>Math.min(w,A),We(l)),p=u.reduce((w,{till:A})=>Math.max(w,A),We(c)),m=w=>`${100*w/(p-d)}%`,f=({kind:w,from:A,till:h})=>{let[y,x]=[m(A-d),m(h-A)];return w!=="free"?{left:y,width:x}:{left:`min(${y}, 100% - ${bg})`,width:x,minWidth:bg}},b=FC.find(w=>(p-d)/w*hg<=s)??1/0,I=[];for(let w=Math.ceil(d/b)*b;w<p;w+=b)I.push(w);let v=w=>w%86400!==0?n.clock(w):b<=2*86400?n.dayOfWeek(w):n.dayOfMonth(w),C=({from:w,till:A})=>`${n.dateTime(w)} \u2013 ${n.dateTime(A)}`,T=Object.entries(Ic).filter(([w])=>u.some(A=>A.kind===w)),S=o("ul",{class:"legend",children:T.map(([w,A])=>o("li",{children:[o("i",{class:w})," ",A]}))});return o(se,{title:"Timeline",aside:S,children:[o("div",{class:"timeline",role:"img","aria-label":"The stretches of the period, which the table below lists",children:[i.map(w=>o(F,{children:[o("div",{class:w.cents===void 0?"lane-name":"lane-name rule",children:[w.name," ",w.cents!==void 0&&o("small",{children:[n.signedMoney(w.cents),r&&" each"]})]}),o("div",{class:"lane",children:[w.stretches.map(A=>o("span",{class:A.kind,title:`${Ic[A.kind]}: ${C(A)}`,style:f(A)})),I.map(A=>o("i",{style:{left:m(A-d)}}))]})]})),o("div",{class:"axis",ref:a,children:I.filter(w=>(p-w)/(p-d)*s>hg*.7).map(w=>o("span",{style:{left:m(w-d)},children:v(w)}))})]}),r&&i.some(w=>w.cents!==void 0)&&o("p",{class:"note",children:"A rule's amount is for one piece, before any discount."}),o(LC,{lanes:i,period:C})]})}function LC({lanes:e,period:t}){let{format:r}=Ee();return o("details",{children:[o("summary",{children:"List the stretches"}),o("table",{class:"grid",children:o("tbody",{children:e.flatMap(({name:n,stretches:a})=>a.map(s=>o("tr",{children:[o("th",{scope:"row",children:[n,": ",Ic[s.kind].toLowerCase()]}),o("td",{children:t(s)}),o("td",{class:"amount",children:s.cents===void 0?Ht(s.length):r.signedMoney(s.cents)})]})))})})]})}function Ig({item:e,order:t}){let{staff:r}=Y(),{format:n}=Ee(),a=Dt("price",t,(l,c)=>Ti(e,t,{context:l,staff:r,format:n,via:c})),s=e.kind==="bundle",i=ue(null),u=a.data!==void 0||a.failure!==void 0;return ie(()=>{!u||document.activeElement!==document.body||(i.current?.focus({preventScroll:!0}),i.current?.querySelector(".total, .alert")?.scrollIntoView({block:"center"}))},[u]),o("div",{ref:i,class:"result",role:"group","aria-label":"The price",tabIndex:-1,children:o(pe,{answer:a,children:l=>"reason"in l?o(Ii,{item:e,...l}):o("div",{class:"price-view",children:[o(VC,{item:e,price:l,current:!a.pending}),o(Cc,{price:l}),o("div",{class:"reasons",children:[o(Ei,{price:l,named:s}),o(Ri,{price:l,named:s})]}),e.dated&&o(Sg,{parts:l.parts,named:s,ofSeveral:s||l.order.quantity>1})]})})})}function VC({item:e,price:t,current:r}){let{taxMode:n,draft:a,pastAt:s}=Y(),{format:i}=Ee(),{order:u,chargeLabel:l,measures:c,total:d,regular:p,lists:m}=t,[f,b]=B(),I=()=>{dg(e.name,u),b(u)},v=e.kind==="run"||e.chargedBy&&u.quantity>1,C=[l,...c.map(T=>Pi(i,T)),v&&`${i.fineMoney(ia(d,u.quantity))} a piece`,`quantity ${i.number(u.quantity)}`];return o("section",{class:"card total","aria-label":"Total",children:[o("h2",{children:["Total, ",n==="INCLUSIVE"?"with":"before"," tax"]}),o("output",{children:i.money(d)}),o(gi,{regular:p,price:d}),o(Cr,{names:m}),o("p",{children:C.filter(Boolean).join(" \xB7 ")}),o("div",{class:"actions",hidden:!!(a||s||u.chargeLength),children:[o("button",{class:"button",disabled:!r,onClick:I,children:"Add to quote"}),o("span",{"aria-live":"polite",children:f===u&&o("a",{href:ne("quote"),children:"Added. Open the quote"})})]})]})}function Cc({price:{steps:e,total:t}}){let{format:r}=Ee(),{withAmounts:n}=Y(),a=e.findIndex(s=>s.amountInCents);return o(se,{title:"How the price comes about",children:o("table",{class:"sum",children:o("tbody",{children:[e.map(({description:s,amountInCents:i},u)=>o(ir,{label:n(s),kind:i?i<0?"down":void 0:"quiet",amount:i?u===a?r.money(i):r.signedMoney(i):""})),o(ir,{kind:"grand",label:"Total",amount:r.money(t)})]})})})}function ki({calculation:e,explained:t}){let{format:r}=Ee(),{withAmounts:n}=Y(),a=(i,u)=>u!==0&&o(ir,{kind:"down",label:i,amount:r.money(-u)}),s=({missingInCents:i,missingQuantity:u})=>i?`needs ${r.money(i)} more`:u?`needs ${Ve(u,"more piece")}`:"is outdone by another promotion";return o("table",{class:"sum",children:o("tbody",{children:[o(ir,{label:"Subtotal",amount:r.money(e.subtotalInCents)}),a(`Promotion ${e.promotion?.name}`,e.promotionInCents),a("Discount",e.discountInCents),a(`Coupon ${e.couponCode}`,e.couponInCents),t&&e.missedPromotions.map(i=>o(ir,{kind:"quiet",label:`${i.name} ${s(i)}`,amount:""})),e.fees.map(({name:i,priceInCents:u,explanation:l})=>o(ir,{label:o(F,{children:[i," ",t&&l.map(({description:c})=>o("small",{class:"below",children:n(c)}))]}),amount:r.money(u)})),e.netInCents!==e.subtotalInCents&&o(ir,{kind:"subtotal",label:"Without tax",amount:r.money(e.netInCents)}),e.taxValues.map(({name:i,percentage:u,taxInCents:l})=>o(ir,{label:`${i} (${r.number(u)}%)`,amount:r.money(l)})),o(ir,{kind:"grand",label:"Total",amount:r.money(e.totalInCents)}),e.instalments.map(({name:i,amountInCents:u,dueAt:l})=>o(ir,{kind:"quiet",label:`Of which ${i}, due ${l?r.date(l):"on acceptance"}`,amount:r.money(u)})),e.depositInCents!==0&&o(F,{children:[o(ir,{kind:"quiet",label:"Refundable deposit",amount:r.money(e.depositInCents)}),o(ir,{kind:"subtotal",label:"To pay",amount:r.money(e.payableInCents)})]})]})})}function Oi({tried:e,obstacle:t,params:r}){return o("aside",{class:"sample stack","aria-label":"Sample price",children:[t&&o("p",{class:"callout no-price",role:"status",children:["The sample price waits for this. ",t]}),o("div",{class:"stack",hidden:!!t,children:e?.sample&&o(NC,{changes:e.changes,sample:e.sample,params:r})})]})}var wc=e=>({options:void 0,quantity:void 0,...Object.fromEntries(Ds(e).map(t=>[ua(t),void 0]))});function NC({changes:e,sample:t,params:r}){let[n,a]=[Y(),ar()],s=t.item?void 0:r.item,i=he("sample items",[!!t.item,s,t.ofGroup],async b=>t.item?void 0:L(Dd,{id:s??"",ofGroup:t.ofGroup?{eq:t.ofGroup}:null},b)),u=i.data?.products.nodes??[],l=i.data?.product??u.find(({productGroup:b})=>t.prefers?.(b))??u.find(({productGroup:b})=>b.productType==="RENTAL")??u[0],c=t.item??l?.id;if(!c)return o(pe,{answer:i,children:()=>o(ke,{title:"No sample price yet",children:"Add a product, and its price shows here."})});let d=(l&&t.tryOn?.(l.productGroup))??{},p={...e,productGroups:[...e?.productGroups??[],...d.productGroups??[]]},m={...r,...Object.fromEntries(Object.entries(t.buyer??{}).filter(([b])=>!(b in r)))},f=!t.item&&o($e,{label:"Another product\u2026",children:b=>o(Hn,{title:"The product to try it on",kind:"product",onPick:I=>Te({...wc(r),item:I}),onClose:b})});return o(Un.Provider,{value:{...a,scope:{...a.scope,changes:p}},children:o(aa.Provider,{value:bs(n,m),children:o($C,{id:c,sample:t,params:m,other:f},c)})})}function $C({id:e,...t}){let{format:r}=Y(),n=he("item",e,a=>Si(e,r,a));return o(pe,{answer:n,children:a=>a&&o(UC,{item:a,...t})})}function QC({name:e,min:t,max:r,step:n,defaultValue:a}){let s=t!=="0"?Ps(t,n??t):n??(r?.startsWith("0")?r:"1");return a===null?[{name:e,value:s}]:[]}function UC({item:e,sample:t,params:r,other:n}){let a=vi(e,{...hn(e.measures.flatMap(QC)),...r}),{order:s,obstacle:i}=a;return o(F,{children:[o("header",{class:"actions",children:[o("h2",{children:["Sample: ",e.name]}),n]}),i||!s?o("p",{class:"callout no-price",children:i}):t.quote?o(BC,{order:s,terms:t.quote}):o(qC,{item:e,order:s}),o(_i,{...a}),o(Mo,{params:r})]})}function qC({item:e,order:t}){let{format:r}=Ee(),n=Dt("sample",t,async(a,s)=>{let i=En(t,[Di(t)],a,Qn(s,{changes:void 0})).catch(()=>{});return{price:await Ti(e,t,{context:a,staff:!0,format:r,via:s}),before:(await i)?.rows[0]?.priceInCents}});return o(pe,{answer:n,children:({price:a,before:s})=>"reason"in a?o(Ii,{item:e,...a}):o(F,{children:[o("section",{class:"card total","aria-label":"Total",children:[o("output",{children:r.money(a.total)}),o(Cr,{names:a.lists}),s!=null&&BigInt(s)!==BigInt(a.total)&&o("p",{children:["As saved: ",r.money(s)]})]}),o(Cc,{price:a}),o("details",{class:"more",hidden:a.parts.length+a.skippedLists.length===0,children:[o("summary",{children:"What did not apply"}),o("div",{class:"stack",children:[o(Ri,{price:a,named:e.kind==="bundle"}),o(Ei,{price:a,named:e.kind==="bundle"})]})]})]})})}function BC({order:{id:e,chargeLength:t,...r},terms:n}){let{format:a}=Ee(),s={lines:[{itemId:e,...r}],...n},i=Dt("sample quote",s,(u,l)=>L(ws,{input:{...s,context:u}},l));return o(pe,{answer:i,children:({calculateQuote:u})=>o(F,{children:[o("section",{class:"card total","aria-label":"Total",children:o("output",{children:a.money(u.totalInCents)})}),o(se,{title:"A quote for it",children:o(ki,{calculation:u,explained:!0})})]})})}var _c=sp(Pc(),1);var Fi=1e4;function Cg(e,t){let r=e.map((a,s)=>({name:a,index:s,title:Tt(a.replace(/^in /,""))})),n=r.filter(({name:a})=>a!=="deposit"&&!a.startsWith("in "));return[...r,...t?n.map(a=>({...a,title:`${t.name}: ${a.name}`,listId:t.id,currency:t.currency})):[]]}var Li=(e,t)=>JSON.stringify([e.product.id,t.name,t.listId]),Zn=(e,t)=>(t.listId?e.listCells:e.cells)[t.index],cr=({text:e,column:t},r)=>e.trim()===""?null:So(e,r.formatIn(t.currency));function Da(e,t,r,n){let a=Zn(e,t).amountInCents;return r[Li(e,t)]?.text??(a===null?"":n.formatIn(t.currency).typedMoney(a))}function Ta(e,t,r){let n={...e};for(let{row:a,column:s,text:i}of t){let[u,l]=[Li(a,s),Zn(a,s).amountInCents],{index:c,...d}=s;cr({text:i,column:s},r)===l?delete n[u]:n[u]={...e[u]??{productId:a.product.id,product:a.product.name,column:d,was:l},text:i}}return n}var wg=(e,t)=>({productId:e.productId,column:e.column.name,priceListId:e.column.listId,amountInCents:cr(e,t),wasInCents:e.was});var Rr=3,xg=(e,t)=>({top:Math.min(e.rowIdx,t.rowIdx),bottom:Math.max(e.rowIdx,t.rowIdx),left:Math.min(e.idx,t.idx),right:Math.max(e.idx,t.idx)}),vg=({top:e,bottom:t,left:r,right:n},{rowIdx:a,idx:s})=>a>=e&&a<=t&&s>=r&&s<=n,Pg=e=>new Error(`One save takes at most ${e.format.number(Fi)} cells. Select fewer, change every price with \u201CRaise or lower\u201D, or upload a sheet.`);async function Dc({catalog:e,rows:t},{top:r,bottom:n}){if(n-r>=Fi)throw Pg(e);return t.between(r,n)}async function Aa(e,t){return(await Dc(e,t)).flatMap((r,n)=>e.columns.flatMap((a,s)=>{let i=s+Rr-t.left;return i<0||s+Rr>t.right?[]:{row:r,column:a,down:n,across:i,text:Da(r,a,e.editing.edits,e.catalog),editable:Zn(r,a).editable}}))}function Ra({editing:e,catalog:t},r){if(Object.keys(Ta(e.edits,r,t)).length>Fi)throw Pg(t);e.change(n=>Ta(n,r,t))}async function Tc(e,t){Ra(e,(await Aa(e,t)).filter(({editable:r})=>r).map(r=>({...r,text:""})))}async function Vi(e,t){let r=await Aa(e,{...t,top:Math.max(0,Math.min(t.top,t.bottom-1))}),n=new Map(r.filter(({down:a})=>a===0).map(({across:a,text:s})=>[a,s]));Ra(e,r.filter(({editable:a})=>a).map(a=>({...a,text:n.get(a.across)})))}async function _g(e,t,r){let n=_c.default.parse(r.replace(/\r?\n$/,""),{delimiter:"	"}).data,a=n.reduce((p,m)=>Math.max(p,m.length),0);if(a===0)return;let s=n.length*a===1,i=s?t:{...t,bottom:Math.min(t.top+n.length,e.total)-1,right:t.left+a-1},l=(await Aa(e,i)).map(p=>({...p,was:p.text,text:(s?n[0][0]:n[p.down][p.across])?.trim()??p.text})).filter(p=>p.editable||cr(p,e.catalog)===cr({...p,text:p.was},e.catalog));Ra(e,l.filter(({editable:p})=>p));let c=n.flatMap(p=>p.filter((m,f)=>m.trim()&&f+i.left>=Rr)),d=s?+(l.length===0):c.length-l.filter(({text:p,down:m,across:f})=>p&&n[m][f]!==void 0).length;if(d>0)throw new Error(`${Ve(d,"pasted value")} had no cell that can be changed, and ${d===1?"was":"were"} left out.`)}function Dg({catalog:e,columns:t,rows:r,editing:n},{top:a,bottom:s,left:i,right:u}){let l=[];for(let c=a;c<=s;c++){let d=r.at(c);if(!d)return;let p=t.map(m=>Da(d,m,n.edits,e));l.push([d.product.name,d.product.sku??"",d.way,...p].slice(i,u+1))}return _c.default.unparse(l,{delimiter:"	",escapeFormulae:!0})}function hr(e){try{return JSON.parse(co(ea+e))}catch{return}}var Er=(e,t)=>$n(ea+e,t===void 0?"":JSON.stringify(t));function Ni(e,t){let r=ue(t);r.current=t,ie(()=>{let n=({key:a})=>a===ea+e&&r.current(hr(e));return addEventListener("storage",n),()=>removeEventListener("storage",n)},[e])}function Fo({onDiscard:e}){let[t,r]=B();if(ie(()=>{let a=new AbortController,s=i=>{let u=i.target.closest("a[href^='#']");!u||u.hash===location.hash||i.ctrlKey||i.metaKey||i.shiftKey||(i.preventDefault(),r(u.hash))};return addEventListener("click",s,{signal:a.signal}),addEventListener("beforeunload",i=>i.preventDefault(),{signal:a.signal}),()=>a.abort()},[]),!t)return null;let n=a=>{r(void 0),location.hash=t,a?.()};return o(_r,{title:"You have changes that are not saved",onClose:()=>r(void 0),children:[o("p",{children:e?"This browser can keep them until you come back.":"They are lost if you leave."}),o("div",{class:"actions",children:[o("button",{class:"button primary",onClick:()=>r(void 0),children:"Stay"}),o("button",{class:"button",onClick:()=>n(),children:e?"Leave, and keep them":"Leave"}),e&&o("button",{class:"button",onClick:()=>n(e),children:"Discard them"})]})]})}var Ac=4;function Tg({edits:e,settle:t}){let r=Y(),n=Et(),a=Object.keys(e).filter(f=>cr(e[f],r)!==void 0),s=a.length>0?{cells:a.map(f=>wg(e[f],r))}:void 0,i=he("check",s,async f=>(s&&await L(Ss,{},Qn(f,{changes:s})),s)),u=ue();!i.pending&&!i.failure&&(u.current=i.data);let l=new Map,c=new Set;for(let[f,b]of Object.entries(e))cr(b,r)===void 0&&l.set(f,pa(r.formatIn(b.column.currency)));let d=({extensions:f})=>f?.field?.[1]==="cells"?a[f.field[2]]:void 0;for(let f of i.failure?.problems??[]){let b=d(f);b&&l.set(b,dt(r.withAmounts(At(la(f))))),b&&f.extensions?.field?.at(-1)==="wasInCents"&&c.add(b)}let p=n.failure?.problems.filter(f=>f.extensions?.field?.[1]!=="cells")??[],m=()=>s&&a.length===Object.keys(e).length&&n.run(async f=>{await Ar(s,`Saved ${Ve(a.length,"price")}.`,f),t(e,b=>cr(e[b],r))});return{action:n,failure:p.length>0?new nt(p):null,problems:l,clashes:c,sound:u.current,save:m}}function Ag({editing:e,saving:t,button:r}){let{draft:n}=Y(),{edits:a,change:s}=e,{action:i,failure:u,problems:l,clashes:c,save:d}=t,p=Object.keys(a).length,m=()=>s(()=>({})),f=(b,I)=>s(({[b]:v,...C})=>I?{...C,[b]:I}:C);return o("div",{class:"save-bar",children:[l.size>0&&o("ul",{class:"alert",role:"alert",children:[[...l].slice(0,Ac).map(([b,I])=>{let v=a[b];return o("li",{class:"actions",children:[o("span",{children:[v.product,", ",v.column.title,v.text&&`, \u201C${v.text}\u201D`,": ",I]}),c.has(b)&&o("button",{class:"button",onClick:()=>f(b,{...v,was:void 0}),children:"Keep mine"}),o("button",{class:"button",onClick:({detail:C})=>C<2&&f(b),children:c.has(b)?"Use theirs":"Take it back"})]},b)}),l.size>Ac&&o("li",{children:["And ",l.size-Ac," more."]})]}),o(Rt,{action:i,failure:u}),o("div",{class:"actions",children:[o("button",{ref:r,class:"button primary","aria-disabled":p===0||i.busy,onClick:d,children:i.busy?"Saving\u2026":n?"Save in the draft":"Save"}),e.canUndo&&o("button",{class:"button",onClick:e.undo,children:"Step back"}),p>0&&o("button",{class:"button",onClick:m,children:"Discard changes"}),o("span",{class:"note",role:"status",children:p>0?`${Ve(p,"change")} not saved yet.`:"Type or paste in the cells. Escape leaves the grid."})]}),p>0&&o(Fo,{onDiscard:m})]})}function Rg(e){var t,r,n="";if(typeof e=="string"||typeof e=="number")n+=e;else if(typeof e=="object")if(Array.isArray(e)){var a=e.length;for(t=0;t<a;t++)e[t]&&(r=Rg(e[t]))&&(n&&(n+=" "),n+=r)}else for(r in e)e[r]&&(n&&(n+=" "),n+=r);return n}function GC(){for(var e,t,r=0,n="",a=arguments.length;r<a;r++)(e=arguments[r])&&(t=Rg(e))&&(n&&(n+=" "),n+=t);return n}var nn=GC;function wr(e,t,r){let n=typeof e.colSpan=="function"?e.colSpan(r):1;if(Number.isInteger(n)&&n>1&&(!e.frozen||e.idx+n-1<=t))return n}function WC(e){e.stopPropagation()}function $i(e){e?.scrollIntoView({inline:"nearest",block:"nearest"})}function Ea(e){let t=!1,r={...e,preventGridDefault(){t=!0},isGridDefaultPrevented(){return t}};return Object.setPrototypeOf(r,Object.getPrototypeOf(e)),r}var HC=new Set(["Unidentified","Alt","AltGraph","CapsLock","Control","Fn","FnLock","Meta","NumLock","ScrollLock","Shift","Tab","ArrowDown","ArrowLeft","ArrowRight","ArrowUp","End","Home","PageDown","PageUp","Insert","ContextMenu","Escape","Pause","Play","PrintScreen","F1","F3","F4","F5","F6","F7","F8","F9","F10","F11","F12"]);function Mc(e){return(e.ctrlKey||e.metaKey)&&e.key!=="Control"}function KC(e){return Mc(e)&&e.keyCode!==86?!1:!HC.has(e.key)}function jC({key:e,target:t}){return e==="Tab"&&(t instanceof HTMLInputElement||t instanceof HTMLTextAreaElement||t instanceof HTMLSelectElement)?t.closest(".rdg-editor-container")?.querySelectorAll("input, textarea, select").length===1:!1}var zC="mlln6zg7-0-0-beta-47";function YC(e){return e.map(({key:t,idx:r,minWidth:n,maxWidth:a})=>o("div",{className:zC,style:{gridColumnStart:r+1,minWidth:n,maxWidth:a},"data-measuring-cell-key":t},t))}function ZC({selectedPosition:e,columns:t,rows:r}){let n=t[e.idx],a=r[e.rowIdx];return Vg(n,a)}function Vg(e,t){return e.renderEditCell!=null&&(typeof e.editable=="function"?e.editable(t):e.editable)!==!1}function XC({rows:e,topSummaryRows:t,bottomSummaryRows:r,rowIdx:n,mainHeaderRowIdx:a,lastFrozenColumnIndex:s,column:i}){let u=t?.length??0;if(n===a)return wr(i,s,{type:"HEADER"});if(t&&n>a&&n<=u+a)return wr(i,s,{type:"SUMMARY",row:t[n+u]});if(n>=0&&n<e.length){let l=e[n];return wr(i,s,{type:"ROW",row:l})}if(r)return wr(i,s,{type:"SUMMARY",row:r[n-e.length]})}function JC({moveUp:e,moveNext:t,cellNavigationMode:r,columns:n,colSpanColumns:a,rows:s,topSummaryRows:i,bottomSummaryRows:u,minRowIdx:l,mainHeaderRowIdx:c,maxRowIdx:d,currentPosition:{idx:p,rowIdx:m},nextPosition:f,lastFrozenColumnIndex:b,isCellWithinBounds:I}){let{idx:v,rowIdx:C}=f,T=n.length,S=h=>{for(let y of a){let x=y.idx;if(x>v)break;let R=XC({rows:s,topSummaryRows:i,bottomSummaryRows:u,rowIdx:C,mainHeaderRowIdx:c,lastFrozenColumnIndex:b,column:y});if(R&&v>x&&v<R+x){v=x+(h?R:0);break}}},w=h=>h.level+c,A=()=>{if(t){let y=n[v].parent;for(;y!==void 0;){let x=w(y);if(C===x){v=y.idx+y.colSpan;break}y=y.parent}}else if(e){let y=n[v].parent,x=!1;for(;y!==void 0;){let R=w(y);if(C>=R){v=y.idx,C=R,x=!0;break}y=y.parent}x||(v=p,C=m)}};if(I(f)&&(S(t),C<c&&A()),r==="CHANGE_ROW"&&(v===T?C===d||(v=0,C+=1):v===-1&&(C===l||(C-=1,v=T-1),S(!1))),C<c){let y=n[v].parent,x=C;for(C=c;y!==void 0;){let R=w(y);R>=x&&(C=R,v=y.idx),y=y.parent}}return{idx:v,rowIdx:C}}function ew({maxColIdx:e,minRowIdx:t,maxRowIdx:r,selectedPosition:{rowIdx:n,idx:a},shiftKey:s}){return s?a===0&&n===t:a===e&&n===r}var tw="cj343x07-0-0-beta-47",Ng=`rdg-cell ${tw}`,rw="csofj7r7-0-0-beta-47",nw=`rdg-cell-frozen ${rw}`;function $g(e){return{"--rdg-grid-row-start":e}}function Qg(e,t,r){let n=t+1,a=`calc(${r-1} * var(--rdg-header-row-height))`;return e.parent===void 0?{insetBlockStart:0,gridRowStart:1,gridRowEnd:n,paddingBlockStart:a}:{insetBlockStart:`calc(${t-r} * var(--rdg-header-row-height))`,gridRowStart:n-r,gridRowEnd:n,paddingBlockStart:a}}function ka(e,t=1){let r=e.idx+1;return{gridColumnStart:r,gridColumnEnd:r+t,insetInlineStart:e.frozen?`var(--rdg-frozen-left-${e.idx})`:void 0}}function Ui(e,...t){return nn(Ng,...t,e.frozen&&nw)}var{min:Ma,max:Qi,floor:Eg,sign:ow,abs:aw}=Math;function Rc(e){if(typeof e!="function")throw new Error("Please specify the rowKeyGetter prop to use selection")}function Ug(e,{minWidth:t,maxWidth:r}){return e=Qi(e,t),typeof r=="number"&&r>=t?Ma(e,r):e}function qg(e,t){return e.parent===void 0?t:e.level-e.parent.level}var sw="c1bn88vv7-0-0-beta-47",iw=`rdg-checkbox-input ${sw}`;function uw({onChange:e,indeterminate:t,...r}){function n(a){e(a.target.checked,a.nativeEvent.shiftKey)}return o("input",{ref:a=>{a&&(a.indeterminate=t===!0)},type:"checkbox",className:iw,onChange:n,...r})}var lw="g1s9ylgp7-0-0-beta-47",vV=`rdg-group-cell-content ${lw}`,cw="cz54e4y7-0-0-beta-47",PV=`rdg-caret ${cw}`;function pw(e){try{return e.row[e.column.key]}catch{return null}}var Bg=Xe(void 0),dw=Bg.Provider;function Gg(){return Qe(Bg)}var mw=Xe(void 0),fw=mw.Provider,yw=Xe(void 0),gw=yw.Provider;var hw=Xe(void 0),bw=hw.Provider,Sw=Xe(void 0),Iw=Sw.Provider;var Mg="rdg-select-column";var Cw="auto",ww=50;function xw({rawColumns:e,defaultColumnOptions:t,getColumnWidth:r,viewportWidth:n,scrollLeft:a,enableVirtualization:s}){let i=t?.width??Cw,u=t?.minWidth??ww,l=t?.maxWidth??void 0,c=t?.renderCell??pw,d=t?.sortable??!1,p=t?.resizable??!1,m=t?.draggable??!1,{columns:f,colSpanColumns:b,lastFrozenColumnIndex:I,headerRowsCount:v}=tt(()=>{let y=-1,x=1,R=[];E(e,1);function E(J,N,k){for(let O of J){if("children"in O){let $={name:O.name,parent:k,idx:-1,colSpan:0,level:0,headerCellClass:O.headerCellClass};E(O.children,N+1,$);continue}let Z=O.frozen??!1,z={...O,parent:k,idx:0,level:0,frozen:Z,width:O.width??i,minWidth:O.minWidth??u,maxWidth:O.maxWidth??l,sortable:O.sortable??d,resizable:O.resizable??p,draggable:O.draggable??m,renderCell:O.renderCell??c};R.push(z),Z&&y++,N>x&&(x=N)}}R.sort(({key:J,frozen:N},{key:k,frozen:O})=>J===Mg?-1:k===Mg?1:N?O?0:-1:O?1:0);let V=[];return R.forEach((J,N)=>{J.idx=N,Wg(J,N,0),J.colSpan!=null&&V.push(J)}),{columns:R,colSpanColumns:V,lastFrozenColumnIndex:y,headerRowsCount:x}},[e,i,u,l,c,p,d,m]),{templateColumns:C,layoutCssVars:T,totalFrozenColumnWidth:S,columnMetrics:w}=tt(()=>{let y=new Map,x=0,R=0,E=[];for(let J of f){let N=r(J);typeof N=="number"?N=Ug(N,J):N=J.minWidth,E.push(`${N}px`),y.set(J,{width:N,left:x}),x+=N}if(I!==-1){let J=y.get(f[I]);R=J.left+J.width}let V={};for(let J=0;J<=I;J++){let N=f[J];V[`--rdg-frozen-left-${N.idx}`]=`${y.get(N).left}px`}return{templateColumns:E,layoutCssVars:V,totalFrozenColumnWidth:R,columnMetrics:y}},[r,f,I]),[A,h]=tt(()=>{if(!s)return[0,f.length-1];let y=a+S,x=a+n,R=f.length-1,E=Ma(I+1,R);if(y>=x)return[E,E];let V=E;for(;V<R;){let{left:O,width:Z}=w.get(f[V]);if(O+Z>y)break;V++}let J=V;for(;J<R;){let{left:O,width:Z}=w.get(f[J]);if(O+Z>=x)break;J++}let N=Qi(E,V-1),k=Ma(R,J+1);return[N,k]},[w,f,I,a,S,n,s]);return{columns:f,colSpanColumns:b,colOverscanStartIdx:A,colOverscanEndIdx:h,templateColumns:C,layoutCssVars:T,headerRowsCount:v,lastFrozenColumnIndex:I,totalFrozenColumnWidth:S}}function Wg(e,t,r){if(r<e.level&&(e.level=r),e.parent!==void 0){let{parent:n}=e;n.idx===-1&&(n.idx=t),n.colSpan+=1,Wg(n,t,r-1)}}var Lo=typeof window>"u"?et:ie;function vw(e,t,r,n,a,s,i,u,l,c){let d=ue(a),p=e.length===t.length,m=p&&a!==d.current,f=[...r],b=[];for(let{key:T,idx:S,width:w}of t)typeof w=="string"&&(m||!i.has(T))&&!s.has(T)&&(f[S]=w,b.push(T));let I=f.join(" ");Lo(()=>{d.current=a,v(b)});function v(T){T.length!==0&&l(S=>{let w=new Map(S),A=!1;for(let h of T){let y=kg(n,h);A||=y!==S.get(h),y===void 0?w.delete(h):w.set(h,y)}return A?w:S})}function C(T,S){let{key:w}=T,A=[...r],h=[];for(let{key:x,idx:R,width:E}of t)if(w===x){let V=typeof S=="number"?`${S}px`:S;A[R]=V}else p&&typeof E=="string"&&!s.has(x)&&(A[R]=E,h.push(x));n.current.style.gridTemplateColumns=A.join(" ");let y=typeof S=="number"?S:kg(n,w);yo(()=>{u(x=>{let R=new Map(x);return R.set(w,y),R}),v(h)}),c?.(T.idx,y)}return{gridTemplateColumns:I,handleColumnResize:C}}function kg(e,t){let r=`[data-measuring-cell-key="${CSS.escape(t)}"]`;return e.current?.querySelector(r)?.getBoundingClientRect().width}function Pw(){let e=ue(null),[t,r]=B(1),[n,a]=B(1),[s,i]=B(0);return Lo(()=>{let{ResizeObserver:u}=window;if(u==null)return;let{clientWidth:l,clientHeight:c,offsetWidth:d,offsetHeight:p}=e.current,{width:m,height:f}=e.current.getBoundingClientRect(),b=p-c,I=m-d+l,v=f-b;r(I),a(v),i(b);let C=new u(T=>{let S=T[0].contentBoxSize[0],{clientHeight:w,offsetHeight:A}=e.current;yo(()=>{r(S.inlineSize),a(S.blockSize),i(A-w)})});return C.observe(e.current),()=>{C.disconnect()}},[]),[e,t,n,s]}function br(e){let t=ue(e);et(()=>{t.current=e});let r=jr((...n)=>{t.current(...n)},[]);return e&&r}function qi(e){let[t,r]=B(!1);t&&!e&&r(!1);function n(s){s.target!==s.currentTarget&&r(!0)}return{tabIndex:e&&!t?0:-1,childTabIndex:e?0:-1,onFocus:e?n:void 0}}function _w({columns:e,colSpanColumns:t,rows:r,topSummaryRows:n,bottomSummaryRows:a,colOverscanStartIdx:s,colOverscanEndIdx:i,lastFrozenColumnIndex:u,rowOverscanStartIdx:l,rowOverscanEndIdx:c}){let d=tt(()=>{if(s===0)return 0;let p=s,m=(f,b)=>b!==void 0&&f+b>s?(p=f,!0):!1;for(let f of t){let b=f.idx;if(b>=p||m(b,wr(f,u,{type:"HEADER"})))break;for(let I=l;I<=c;I++){let v=r[I];if(m(b,wr(f,u,{type:"ROW",row:v})))break}if(n!=null){for(let I of n)if(m(b,wr(f,u,{type:"SUMMARY",row:I})))break}if(a!=null){for(let I of a)if(m(b,wr(f,u,{type:"SUMMARY",row:I})))break}}return p},[l,c,r,n,a,s,u,t]);return tt(()=>{let p=[];for(let m=0;m<=i;m++){let f=e[m];m<d&&!f.frozen||p.push(f)}return p},[d,i,e])}function Dw({rows:e,rowHeight:t,clientHeight:r,scrollTop:n,enableVirtualization:a}){let{totalRowHeight:s,gridTemplateRows:i,getRowTop:u,getRowHeight:l,findRowIdx:c}=tt(()=>{if(typeof t=="number")return{totalRowHeight:t*e.length,gridTemplateRows:` repeat(${e.length}, ${t}px)`,getRowTop:v=>v*t,getRowHeight:()=>t,findRowIdx:v=>Eg(v/t)};let m=0,f=" ",b=e.map(v=>{let C=t(v),T={top:m,height:C};return f+=`${C}px `,m+=C,T}),I=v=>Qi(0,Ma(e.length-1,v));return{totalRowHeight:m,gridTemplateRows:f,getRowTop:v=>b[I(v)].top,getRowHeight:v=>b[I(v)].height,findRowIdx(v){let C=0,T=b.length-1;for(;C<=T;){let S=C+Eg((T-C)/2),w=b[S].top;if(w===v)return S;if(w<v?C=S+1:w>v&&(T=S-1),C>T)return T}return 0}}},[t,e]),d=0,p=e.length-1;if(a){let f=c(n),b=c(n+r);d=Qi(0,f-4),p=Ma(e.length-1,b+4)}return{rowOverscanStartIdx:d,rowOverscanEndIdx:p,totalRowHeight:s,gridTemplateRows:i,getRowTop:u,getRowHeight:l,findRowIdx:c}}var Tw="c1w9bbhr7-0-0-beta-47",Aw="c1creorc7-0-0-beta-47",Rw=`rdg-cell-drag-handle ${Tw}`;function Ew({gridRowStart:e,rows:t,column:r,columnWidth:n,maxColIdx:a,isLastRow:s,selectedPosition:i,latestDraggedOverRowIdx:u,isCellEditable:l,onRowsChange:c,onFill:d,onClick:p,setDragging:m,setDraggedOverRowIdx:f}){let{idx:b,rowIdx:I}=i;function v(A){if(A.preventDefault(),A.buttons!==1)return;m(!0),window.addEventListener("mouseover",h),window.addEventListener("mouseup",y);function h(x){x.buttons!==1&&y()}function y(){window.removeEventListener("mouseover",h),window.removeEventListener("mouseup",y),m(!1),C()}}function C(){let A=u.current;if(A===void 0)return;let h=I<A?I+1:A,y=I<A?A+1:I;S(h,y),f(void 0)}function T(A){A.stopPropagation(),S(I+1,t.length)}function S(A,h){let y=t[I],x=[...t],R=[];for(let E=A;E<h;E++)if(l({rowIdx:E,idx:b})){let V=d({columnKey:r.key,sourceRow:y,targetRow:t[E]});V!==t[E]&&(x[E]=V,R.push(E))}R.length>0&&c?.(x,{indexes:R,column:r})}function w(){let A=r.colSpan?.({type:"ROW",row:t[I]})??1,{insetInlineStart:h,...y}=ka(r,A),x="calc(var(--rdg-drag-handle-size) * -0.5 + 1px)",R=r.idx+A-1===a;return{...y,gridRowStart:e,marginInlineEnd:R?void 0:x,marginBlockEnd:s?void 0:x,insetInlineStart:h?`calc(${h} + ${n}px + var(--rdg-drag-handle-size) * -0.5 - 1px)`:void 0}}return o("div",{style:w(),className:nn(Rw,r.frozen&&Aw),onClick:p,onMouseDown:v,onDoubleClick:T})}var Mw="cis5rrm7-0-0-beta-47";function kw({column:e,colSpan:t,row:r,rowIdx:n,onRowChange:a,closeEditor:s,onKeyDown:i,navigate:u}){let l=ue(void 0),c=e.editorOptions?.commitOnOutsideClick!==!1,d=br(()=>{f(!0,!1)});et(()=>{if(!c)return;function C(){l.current=requestAnimationFrame(d)}return addEventListener("mousedown",C,{capture:!0}),()=>{removeEventListener("mousedown",C,{capture:!0}),p()}},[c,d]);function p(){cancelAnimationFrame(l.current)}function m(C){if(i){let T=Ea(C);if(i({mode:"EDIT",row:r,column:e,rowIdx:n,navigate(){u(C)},onClose:f},T),T.isGridDefaultPrevented())return}C.key==="Escape"?f():C.key==="Enter"?f(!0):jC(C)&&u(C)}function f(C=!1,T=!0){C?a(r,!0,T):s(T)}function b(C,T=!1){a(C,T,T)}let{cellClass:I}=e,v=Ui(e,"rdg-editor-container",typeof I=="function"?I(r):I,!e.editorOptions?.displayCellContent&&Mw);return o("div",{role:"gridcell","aria-colindex":e.idx+1,"aria-colspan":t,"aria-selected":!0,className:v,style:ka(e,t),onKeyDown:m,onMouseDownCapture:p,children:e.renderEditCell!=null&&o(F,{children:[e.renderEditCell({column:e,row:r,rowIdx:n,onRowChange:b,onClose:f}),e.editorOptions?.displayCellContent&&e.renderCell({column:e,row:r,rowIdx:n,isCellEditable:!0,tabIndex:-1,onRowChange:b})]})})}function Ow({column:e,rowIdx:t,isCellSelected:r,selectCell:n}){let{tabIndex:a,onFocus:s}=qi(r),{colSpan:i}=e,u=qg(e,t),l=e.idx+1;function c(){n({idx:e.idx,rowIdx:t})}return o("div",{role:"columnheader","aria-colindex":l,"aria-colspan":i,"aria-rowspan":u,"aria-selected":r,tabIndex:a,className:nn(Ng,e.headerCellClass),style:{...Qg(e,t,u),gridColumnStart:l,gridColumnEnd:l+i},onFocus:s,onClick:c,children:e.name})}var Fw="h44jtk67-0-0-beta-47",Lw="hcgkhxz7-0-0-beta-47",Vw=`rdg-header-sort-name ${Lw}`;function Nw({column:e,sortDirection:t,priority:r}){return e.sortable?o($w,{sortDirection:t,priority:r,children:e.name}):e.name}function $w({sortDirection:e,priority:t,children:r}){let n=Gg().renderSortStatus;return o("span",{className:Fw,children:[o("span",{className:Vw,children:r}),o("span",{children:n({sortDirection:e,priority:t})})]})}var Qw="c6l2wv17-0-0-beta-47",Uw="c1kqdw7y7-0-0-beta-47",qw=`rdg-cell-resizable ${Uw}`,Bw="r1y6ywlx7-0-0-beta-47",Gw="rdg-cell-draggable",Ww="c1bezg5o7-0-0-beta-47",Hw=`rdg-cell-dragging ${Ww}`,Kw="c1vc96037-0-0-beta-47",jw=`rdg-cell-drag-over ${Kw}`;function zw({column:e,colSpan:t,rowIdx:r,isCellSelected:n,onColumnResize:a,onColumnsReorder:s,sortColumns:i,onSortColumnsChange:u,selectCell:l,shouldFocusGrid:c,direction:d,dragDropKey:p}){let[m,f]=B(!1),[b,I]=B(!1),v=d==="rtl",C=qg(e,r),{tabIndex:T,childTabIndex:S,onFocus:w}=qi(n),A=i?.findIndex(ee=>ee.columnKey===e.key),h=A!==void 0&&A>-1?i[A]:void 0,y=h?.direction,x=h!==void 0&&i.length>1?A+1:void 0,R=y&&!x?y==="ASC"?"ascending":"descending":void 0,{sortable:E,resizable:V,draggable:J}=e,N=Ui(e,e.headerCellClass,E&&Qw,V&&qw,J&&Gw,m&&Hw,b&&jw),k=e.renderHeaderCell??Nw;function O(ee){if(ee.pointerType==="mouse"&&ee.buttons!==1)return;ee.preventDefault();let{currentTarget:fe,pointerId:le}=ee,Me=fe.parentElement,{right:Ke,left:Ge}=Me.getBoundingClientRect(),De=v?ee.clientX-Ge:Ke-ee.clientX,ye=!1;function it(je){let{width:Vt,right:Nt,left:rr}=Me.getBoundingClientRect(),Ue=v?Nt+De-je.clientX:je.clientX+De-rr;Ue=Ug(Ue,e),Vt>0&&Ue!==Vt&&a(e,Ue)}function xe(){ye=!0,a(e,"max-content")}function Ne(je){ye||it(je),fe.removeEventListener("pointermove",it),fe.removeEventListener("dblclick",xe),fe.removeEventListener("lostpointercapture",Ne)}fe.setPointerCapture(le),fe.addEventListener("pointermove",it),fe.addEventListener("dblclick",xe),fe.addEventListener("lostpointercapture",Ne)}function Z(ee){if(u==null)return;let{sortDescendingFirst:fe}=e;if(h===void 0){let le={columnKey:e.key,direction:fe?"DESC":"ASC"};u(i&&ee?[...i,le]:[le])}else{let le;if((fe===!0&&y==="DESC"||fe!==!0&&y==="ASC")&&(le={columnKey:e.key,direction:y==="ASC"?"DESC":"ASC"}),ee){let Me=[...i];le?Me[A]=le:Me.splice(A,1),u(Me)}else u(le?[le]:[])}}function z(ee){l({idx:e.idx,rowIdx:r}),E&&Z(ee.ctrlKey||ee.metaKey)}function $(ee){w?.(ee),c&&l({idx:0,rowIdx:r})}function K(ee){(ee.key===" "||ee.key==="Enter")&&(ee.preventDefault(),Z(ee.ctrlKey||ee.metaKey))}function ae(ee){ee.dataTransfer.setData(p,e.key),ee.dataTransfer.dropEffect="move",f(!0)}function G(){f(!1)}function Ie(ee){ee.preventDefault(),ee.dataTransfer.dropEffect="move"}function de(ee){if(I(!1),ee.dataTransfer.types.includes(p.toLowerCase())){let fe=ee.dataTransfer.getData(p.toLowerCase());fe!==e.key&&(ee.preventDefault(),s?.(fe,e.key))}}function _e(ee){Og(ee)&&I(!0)}function st(ee){Og(ee)&&I(!1)}let Ce;return J&&(Ce={draggable:!0,onDragStart:ae,onDragEnd:G,onDragOver:Ie,onDragEnter:_e,onDragLeave:st,onDrop:de}),o("div",{role:"columnheader","aria-colindex":e.idx+1,"aria-colspan":t,"aria-rowspan":C,"aria-selected":n,"aria-sort":R,tabIndex:c?0:T,className:N,style:{...Qg(e,r,C),...ka(e,t)},onFocus:$,onClick:z,onKeyDown:E?K:void 0,...Ce,children:[k({column:e,sortDirection:y,priority:x,tabIndex:S}),V&&o("div",{className:Bw,onClick:WC,onPointerDown:O})]})}function Og(e){let t=e.relatedTarget;return!e.currentTarget.contains(t)}var Yw="r1upfr807-0-0-beta-47",Hg=`rdg-row ${Yw}`,Zw="r190mhd37-0-0-beta-47",kc="rdg-row-selected",Xw="r139qu9m7-0-0-beta-47",Jw="rdg-top-summary-row",ex="rdg-bottom-summary-row",tx="h10tskcx7-0-0-beta-47",Kg=`rdg-header-row ${tx}`;function rx({rowIdx:e,columns:t,onColumnResize:r,onColumnsReorder:n,sortColumns:a,onSortColumnsChange:s,lastFrozenColumnIndex:i,selectedCellIdx:u,selectCell:l,shouldFocusGrid:c,direction:d}){let p=dr(),m=[];for(let f=0;f<t.length;f++){let b=t[f],I=wr(b,i,{type:"HEADER"});I!==void 0&&(f+=I-1),m.push(o(zw,{column:b,colSpan:I,rowIdx:e,isCellSelected:u===b.idx,onColumnResize:r,onColumnsReorder:n,onSortColumnsChange:s,sortColumns:a,selectCell:l,shouldFocusGrid:c&&f===0,direction:d,dragDropKey:p},b.key))}return o("div",{role:"row","aria-rowindex":e,className:nn(Kg,u===-1&&kc),children:m})}var nx=Sn(rx);function ox({rowIdx:e,level:t,columns:r,selectedCellIdx:n,selectCell:a}){let s=[],i=new Set;for(let u of r){let{parent:l}=u;if(l!==void 0){for(;l.level>t&&l.parent!==void 0;)l=l.parent;if(l.level===t&&!i.has(l)){i.add(l);let{idx:c}=l;s.push(o(Ow,{column:l,rowIdx:e,isCellSelected:n===c,selectCell:a},c))}}}return o("div",{role:"row","aria-rowindex":e,className:Kg,children:s})}var ax=Sn(ox),sx="c6ra8a37-0-0-beta-47",ix=`rdg-cell-copied ${sx}`,ux="cq910m07-0-0-beta-47",lx=`rdg-cell-dragged-over ${ux}`;function cx({column:e,colSpan:t,isCellSelected:r,isCopied:n,isDraggedOver:a,row:s,rowIdx:i,onClick:u,onDoubleClick:l,onContextMenu:c,onRowChange:d,selectCell:p,...m}){let{tabIndex:f,childTabIndex:b,onFocus:I}=qi(r),{cellClass:v}=e,C=Ui(e,typeof v=="function"?v(s):v,n&&ix,a&&lx),T=Vg(e,s);function S(x){p({rowIdx:i,idx:e.idx},x)}function w(x){if(u){let R=Ea(x);if(u({row:s,column:e,selectCell:S},R),R.isGridDefaultPrevented())return}S()}function A(x){if(c){let R=Ea(x);if(c({row:s,column:e,selectCell:S},R),R.isGridDefaultPrevented())return}S()}function h(x){if(l){let R=Ea(x);if(l({row:s,column:e,selectCell:S},R),R.isGridDefaultPrevented())return}S(!0)}function y(x){d(e,x)}return o("div",{role:"gridcell","aria-colindex":e.idx+1,"aria-colspan":t,"aria-selected":r,"aria-readonly":!T||void 0,tabIndex:f,className:C,style:ka(e,t),onClick:w,onDoubleClick:h,onContextMenu:A,onFocus:I,...m,children:e.renderCell({column:e,row:s,rowIdx:i,isCellEditable:T,tabIndex:b,onRowChange:y})})}var px=Sn(cx);function dx({className:e,rowIdx:t,gridRowStart:r,selectedCellIdx:n,isRowSelectionDisabled:a,isRowSelected:s,copiedCellIdx:i,draggedOverCellIdx:u,lastFrozenColumnIndex:l,row:c,viewportColumns:d,selectedCellEditor:p,onCellClick:m,onCellDoubleClick:f,onCellContextMenu:b,rowClass:I,setDraggedOverRowIdx:v,onMouseEnter:C,onRowChange:T,selectCell:S,...w},A){let h=br((E,V)=>{T(E,t,V)});function y(E){v?.(t),C?.(E)}e=nn(Hg,`rdg-row-${t%2===0?"even":"odd"}`,I?.(c,t),e,n===-1&&kc);let x=[];for(let E=0;E<d.length;E++){let V=d[E],{idx:J}=V,N=wr(V,l,{type:"ROW",row:c});N!==void 0&&(E+=N-1);let k=n===J;k&&p?x.push(p):x.push(o(px,{column:V,colSpan:N,row:c,rowIdx:t,isCopied:i===J,isDraggedOver:u===J,isCellSelected:k,onClick:m,onDoubleClick:f,onContextMenu:b,onRowChange:h,selectCell:S},V.key))}let R=tt(()=>({isRowSelected:s,isRowSelectionDisabled:a}),[a,s]);return o(fw,{value:R,children:o("div",{role:"row",ref:A,className:e,onMouseEnter:y,style:$g(r),...w,children:x})})}var mx=Sn(Es(dx));function fx(e,t){return o(mx,{...t},e)}function yx({scrollToPosition:{idx:e,rowIdx:t},gridElement:r,setScrollToCellPosition:n}){let a=ue(null);return Lo(()=>{$i(a.current)}),Lo(()=>{function s(){n(null)}let i=new IntersectionObserver(s,{root:r,threshold:1});return i.observe(a.current),()=>{i.disconnect()}},[r,n]),o("div",{ref:a,style:{gridColumn:e===void 0?"1/-1":e+1,gridRow:t===void 0?"1/-1":t+2}})}var gx="a3ejtar7-0-0-beta-47",hx=`rdg-sort-arrow ${gx}`;function bx({sortDirection:e,priority:t}){return o(F,{children:[Sx({sortDirection:e}),Ix({priority:t})]})}function Sx({sortDirection:e}){return e===void 0?null:o("svg",{viewBox:"0 0 12 8",width:"12",height:"8",className:hx,"aria-hidden":!0,children:o("path",{d:e==="ASC"?"M0 8 6 0 12 8":"M0 0 6 8 12 0"})})}function Ix({priority:e}){return e}var Cx="rnvodz57-0-0-beta-47",wx=`rdg ${Cx}`,xx="vlqv91k7-0-0-beta-47",vx=`rdg-viewport-dragging ${xx}`,Px="f1lsfrzw7-0-0-beta-47",_x="f1cte0lg7-0-0-beta-47",Dx="s8wc6fl7-0-0-beta-47";function Tx({column:e,colSpan:t,row:r,rowIdx:n,isCellSelected:a,selectCell:s}){let{tabIndex:i,childTabIndex:u,onFocus:l}=qi(a),{summaryCellClass:c}=e,d=Ui(e,Dx,typeof c=="function"?c(r):c);function p(){s({rowIdx:n,idx:e.idx})}return o("div",{role:"gridcell","aria-colindex":e.idx+1,"aria-colspan":t,"aria-selected":a,tabIndex:i,className:d,style:ka(e,t),onClick:p,onFocus:l,children:e.renderSummaryCell?.({column:e,row:r,tabIndex:u})})}var Ax=Sn(Tx),Rx="skuhp557-0-0-beta-47",Ex="tf8l5ub7-0-0-beta-47",Mx=`rdg-summary-row ${Rx}`;function kx({rowIdx:e,gridRowStart:t,row:r,viewportColumns:n,top:a,bottom:s,lastFrozenColumnIndex:i,selectedCellIdx:u,isTop:l,selectCell:c,"aria-rowindex":d}){let p=[];for(let m=0;m<n.length;m++){let f=n[m],b=wr(f,i,{type:"SUMMARY",row:r});b!==void 0&&(m+=b-1);let I=u===f.idx;p.push(o(Ax,{column:f,colSpan:b,row:r,rowIdx:e,isCellSelected:I,selectCell:c},f.key))}return o("div",{role:"row","aria-rowindex":d,className:nn(Hg,`rdg-row-${e%2===0?"even":"odd"}`,Mx,l?`${Jw} ${Ex}`:ex,u===-1&&kc),style:{...$g(t),"--rdg-summary-row-top":a!==void 0?`${a}px`:void 0,"--rdg-summary-row-bottom":s!==void 0?`${s}px`:void 0},children:p})}var Fg=Sn(kx);function Ox(e,t){let{columns:r,rows:n,topSummaryRows:a,bottomSummaryRows:s,rowKeyGetter:i,onRowsChange:u,rowHeight:l,headerRowHeight:c,summaryRowHeight:d,selectedRows:p,isRowSelectionDisabled:m,onSelectedRowsChange:f,sortColumns:b,onSortColumnsChange:I,defaultColumnOptions:v,onCellClick:C,onCellDoubleClick:T,onCellContextMenu:S,onCellKeyDown:w,onSelectedCellChange:A,onScroll:h,onColumnResize:y,onColumnsReorder:x,onFill:R,onCopy:E,onPaste:V,enableVirtualization:J,renderers:N,className:k,style:O,rowClass:Z,direction:z,role:$,"aria-label":K,"aria-labelledby":ae,"aria-describedby":G,"aria-rowcount":Ie,"data-testid":de}=e,_e=Gg(),st=$??"grid",Ce=l??35,ee=c??(typeof Ce=="number"?Ce:35),fe=d??(typeof Ce=="number"?Ce:35),le=N?.renderRow??_e?.renderRow??fx,Me=N?.renderSortStatus??_e?.renderSortStatus??bx,Ke=N?.renderCheckbox??_e?.renderCheckbox??uw,Ge=N?.noRowsFallback??_e?.noRowsFallback,De=J??!0,ye=z??"ltr",[it,xe]=B(0),[Ne,je]=B(0),[Vt,Nt]=B(()=>new Map),[rr,Ue]=B(()=>new Map),[Ft,ut]=B(null),[_t,Bt]=B(!1),[xr,eo]=B(void 0),[nr,$t]=B(null),pr=jr(H=>Vt.get(H.key)??rr.get(H.key)??H.width,[rr,Vt]),[Jt,Va,$o,eu]=Pw(),{columns:It,colSpanColumns:Qo,lastFrozenColumnIndex:zt,headerRowsCount:vr,colOverscanStartIdx:tu,colOverscanEndIdx:Uo,templateColumns:ru,layoutCssVars:Na,totalFrozenColumnWidth:$a}=xw({rawColumns:r,defaultColumnOptions:v,getColumnWidth:pr,scrollLeft:Ne,viewportWidth:Va,enableVirtualization:De}),kn=a?.length??0,an=s?.length??0,nu=kn+an,On=vr+kn,to=vr-1,g=-On,P=g+to,D=n.length+an-1,[_,M]=B(()=>({idx:-1,rowIdx:g-1,mode:"SELECT"})),Q=ue(_),q=ue(xr),oe=ue(-1),W=ue(null),te=ue(!1),be=st==="treegrid",Fe=vr*ee,Ae=nu*fe,He=$o-Fe-Ae,Gt=p!=null&&f!=null,sn=ye==="rtl",Fn=sn?"ArrowRight":"ArrowLeft",Qa=sn?"ArrowLeft":"ArrowRight",Ln=Ie??vr+n.length+nu,ro=tt(()=>({renderCheckbox:Ke,renderSortStatus:Me}),[Ke,Me]),ou=tt(()=>{let H=!1,X=!1;if(i!=null&&p!=null&&p.size>0){for(let ce of n)if(p.has(i(ce))?H=!0:X=!0,H&&X)break}return{isRowSelected:H&&!X,isIndeterminate:H&&X}},[n,p,i]),{rowOverscanStartIdx:un,rowOverscanEndIdx:qo,totalRowHeight:au,gridTemplateRows:ub,getRowTop:zc,getRowHeight:lb,findRowIdx:Yc}=Dw({rows:n,rowHeight:Ce,clientHeight:He,scrollTop:it,enableVirtualization:De}),ln=_w({columns:It,colSpanColumns:Qo,colOverscanStartIdx:tu,colOverscanEndIdx:Uo,lastFrozenColumnIndex:zt,rowOverscanStartIdx:un,rowOverscanEndIdx:qo,rows:n,topSummaryRows:a,bottomSummaryRows:s}),{gridTemplateColumns:cb,handleColumnResize:pb}=vw(It,ln,ru,Jt,Va,Vt,rr,Nt,Ue,y),db=be?-1:0,no=It.length-1,su=lu(_),Ua=tp(_),mb=ee+au+Ae+eu,fb=br(pb),yb=br(x),gb=br(I),hb=br(C),bb=br(T),Sb=br(S),Ib=br(xb),Cb=br(Xc),wb=br(qa),iu=br(Bo),Zc=br(({idx:H,rowIdx:X})=>{Bo({rowIdx:g+X-1,idx:H})});Lo(()=>{if(!su||Ec(_,Q.current)){Q.current=_;return}Q.current=_,_.idx===-1&&(W.current.focus({preventScroll:!0}),$i(W.current))}),Lo(()=>{te.current&&(te.current=!1,np())}),zo(t,()=>({element:Jt.current,scrollToCell({idx:H,rowIdx:X}){let ce=H!==void 0&&H>zt&&H<It.length?H:void 0,ge=X!==void 0&&oo(X)?X:void 0;(ce!==void 0||ge!==void 0)&&$t({idx:ce,rowIdx:ge})},selectCell:Bo}));let uu=jr(H=>{eo(H),q.current=H},[]);function xb(H){if(!f)return;Rc(i);let X=new Set(p);for(let ce of n){if(m?.(ce)===!0)continue;let ge=i(ce);H.checked?X.add(ge):X.delete(ge)}f(X)}function Xc(H){if(!f)return;Rc(i);let{row:X,checked:ce,isShiftClick:ge}=H;if(m?.(X)===!0)return;let Le=new Set(p),ze=i(X),ct=oe.current,bt=n.indexOf(X);if(oe.current=bt,ce?Le.add(ze):Le.delete(ze),ge&&ct!==-1&&ct!==bt&&ct<n.length){let or=ow(bt-ct);for(let kr=ct+or;kr!==bt;kr+=or){let Or=n[kr];m?.(Or)!==!0&&(ce?Le.add(i(Or)):Le.delete(i(Or)))}}f(Le)}function vb(H){let{idx:X,rowIdx:ce,mode:ge}=_;if(ge==="EDIT")return;if(w&&oo(ce)){let bt=n[ce],or=Ea(H);if(w({mode:"SELECT",row:bt,column:It[X],rowIdx:ce,selectCell:Bo},or),or.isGridDefaultPrevented())return}if(!(H.target instanceof Element))return;let Le=H.target.closest(".rdg-cell")!==null,ze=be&&H.target===W.current;if(!Le&&!ze)return;let{keyCode:ct}=H;if(Ua&&(V!=null||E!=null)&&Mc(H)){if(ct===67){if(window.getSelection()?.isCollapsed===!1)return;_b();return}if(ct===86){Db();return}}switch(H.key){case"Escape":ut(null);return;case"ArrowUp":case"ArrowDown":case"ArrowLeft":case"ArrowRight":case"Tab":case"Home":case"End":case"PageUp":case"PageDown":rp(H);break;default:Tb(H);break}}function Pb(H){let{scrollTop:X,scrollLeft:ce}=H.currentTarget;yo(()=>{xe(X),je(aw(ce))}),h?.(H)}function qa(H,X,ce){if(typeof u!="function"||ce===n[X])return;let ge=[...n];ge[X]=ce,u(ge,{indexes:[X],column:H})}function Jc(){_.mode==="EDIT"&&qa(It[_.idx],_.rowIdx,_.row)}function _b(){let{idx:H,rowIdx:X}=_,ce=n[X],ge=It[H].key;ut({row:ce,columnKey:ge}),E?.({sourceRow:ce,sourceColumnKey:ge})}function Db(){if(!V||!u||Ft===null||!Ba(_))return;let{idx:H,rowIdx:X}=_,ce=It[H],ge=n[X],Le=V({sourceRow:Ft.row,sourceColumnKey:Ft.columnKey,targetRow:ge,targetColumnKey:ce.key});qa(ce,X,Le)}function Tb(H){if(!Ua)return;let X=n[_.rowIdx],{key:ce,shiftKey:ge}=H;if(Gt&&ge&&ce===" "){Rc(i);let Le=i(X);Xc({row:X,checked:!p.has(Le),isShiftClick:!1}),H.preventDefault();return}Ba(_)&&KC(H)&&M(({idx:Le,rowIdx:ze})=>({idx:Le,rowIdx:ze,mode:"EDIT",row:X,originalRow:X}))}function ep(H){return H>=db&&H<=no}function oo(H){return H>=0&&H<n.length}function lu({idx:H,rowIdx:X}){return X>=g&&X<=D&&ep(H)}function Ab({idx:H,rowIdx:X}){return oo(X)&&H>=0&&H<=no}function tp({idx:H,rowIdx:X}){return oo(X)&&ep(H)}function Ba(H){return Ab(H)&&ZC({columns:It,rows:n,selectedPosition:H})}function Bo(H,X){if(!lu(H))return;Jc();let ce=n[H.rowIdx],ge=Ec(_,H);X&&Ba(H)?M({...H,mode:"EDIT",row:ce,originalRow:ce}):ge?$i(Lg(Jt.current)):(te.current=!0,M({...H,mode:"SELECT"})),A&&!ge&&A({rowIdx:H.rowIdx,row:ce,column:It[H.idx]})}function Rb(H,X,ce){let{idx:ge,rowIdx:Le}=_,ze=su&&ge===-1;switch(H){case"ArrowUp":return{idx:ge,rowIdx:Le-1};case"ArrowDown":return{idx:ge,rowIdx:Le+1};case Fn:return{idx:ge-1,rowIdx:Le};case Qa:return{idx:ge+1,rowIdx:Le};case"Tab":return{idx:ge+(ce?-1:1),rowIdx:Le};case"Home":return ze?{idx:ge,rowIdx:g}:{idx:0,rowIdx:X?g:Le};case"End":return ze?{idx:ge,rowIdx:D}:{idx:no,rowIdx:X?D:Le};case"PageUp":{if(_.rowIdx===g)return _;let ct=zc(Le)+lb(Le)-He;return{idx:ge,rowIdx:ct>0?Yc(ct):0}}case"PageDown":{if(_.rowIdx>=n.length)return _;let ct=zc(Le)+He;return{idx:ge,rowIdx:ct<au?Yc(ct):n.length-1}}default:return _}}function rp(H){let{key:X,shiftKey:ce}=H,ge="NONE";if(X==="Tab"){if(ew({shiftKey:ce,maxColIdx:no,minRowIdx:g,maxRowIdx:D,selectedPosition:_})){Jc();return}ge="CHANGE_ROW"}H.preventDefault();let Le=Mc(H),ze=Rb(X,Le,ce);if(Ec(_,ze))return;let ct=JC({moveUp:X==="ArrowUp",moveNext:X===Qa||X==="Tab"&&!ce,columns:It,colSpanColumns:Qo,rows:n,topSummaryRows:a,bottomSummaryRows:s,minRowIdx:g,mainHeaderRowIdx:P,maxRowIdx:D,lastFrozenColumnIndex:zt,cellNavigationMode:ge,currentPosition:_,nextPosition:ze,isCellWithinBounds:lu});Bo(ct)}function Eb(H){if(xr===void 0)return;let{rowIdx:X}=_;return(X<xr?X<H&&H<=xr:X>H&&H>=xr)?_.idx:void 0}function np(){let H=Lg(Jt.current);if(H===null)return;$i(H),(H.querySelector('[tabindex="0"]')??H).focus({preventScroll:!0})}function Mb(){if(R==null||_.mode==="EDIT"||!tp(_))return;let{idx:H,rowIdx:X}=_,ce=It[H];if(ce.renderEditCell==null||ce.editable===!1)return;let ge=pr(ce);return o(Ew,{gridRowStart:On+X+1,rows:n,column:ce,columnWidth:ge,maxColIdx:no,isLastRow:X===D,selectedPosition:_,isCellEditable:Ba,latestDraggedOverRowIdx:q,onRowsChange:u,onClick:np,onFill:R,setDragging:Bt,setDraggedOverRowIdx:uu})}function kb(H){if(_.rowIdx!==H||_.mode==="SELECT")return;let{idx:X,row:ce}=_,ge=It[X],Le=wr(ge,zt,{type:"ROW",row:ce}),ze=bt=>{te.current=bt,M(({idx:or,rowIdx:kr})=>({idx:or,rowIdx:kr,mode:"SELECT"}))},ct=(bt,or,kr)=>{or?yo(()=>{qa(ge,_.rowIdx,bt),ze(kr)}):M(Or=>({...Or,row:bt}))};return n[_.rowIdx]!==_.originalRow&&ze(!1),o(kw,{column:ge,colSpan:Le,row:ce,rowIdx:H,onRowChange:ct,closeEditor:ze,onKeyDown:w,navigate:rp},ge.key)}function Go(H){let X=_.idx===-1?void 0:It[_.idx];return X!==void 0&&_.rowIdx===H&&!ln.includes(X)?_.idx>Uo?[...ln,X]:[...ln.slice(0,zt+1),X,...ln.slice(zt+1)]:ln}function Ob(){let H=[],{idx:X,rowIdx:ce}=_,ge=Ua&&ce<un?un-1:un,Le=Ua&&ce>qo?qo+1:qo;for(let ze=ge;ze<=Le;ze++){let ct=ze===un-1||ze===qo+1,bt=ct?ce:ze,or=ln,kr=X===-1?void 0:It[X];kr!==void 0&&(ct?or=[kr]:or=Go(bt));let Or=n[bt],Fb=On+bt+1,cu=bt,pu=!1;typeof i=="function"&&(cu=i(Or),pu=p?.has(cu)??!1),H.push(le(cu,{"aria-rowindex":On+bt+1,"aria-selected":Gt?pu:void 0,rowIdx:bt,row:Or,viewportColumns:or,isRowSelectionDisabled:m?.(Or)??!1,isRowSelected:pu,onCellClick:hb,onCellDoubleClick:bb,onCellContextMenu:Sb,rowClass:Z,gridRowStart:Fb,copiedCellIdx:Ft!==null&&Ft.row===Or?It.findIndex(Lb=>Lb.key===Ft.columnKey):void 0,selectedCellIdx:ce===bt?X:void 0,draggedOverCellIdx:Eb(bt),setDraggedOverRowIdx:_t?uu:void 0,lastFrozenColumnIndex:zt,onRowChange:wb,selectCell:iu,selectedCellEditor:kb(bt)}))}return H}(_.idx>no||_.rowIdx>D)&&(M({idx:-1,rowIdx:g-1,mode:"SELECT"}),uu(void 0));let Ga=`repeat(${vr}, ${ee}px)`;kn>0&&(Ga+=` repeat(${kn}, ${fe}px)`),n.length>0&&(Ga+=ub),an>0&&(Ga+=` repeat(${an}, ${fe}px)`);let op=_.idx===-1&&_.rowIdx!==g-1;return o("div",{role:st,"aria-label":K,"aria-labelledby":ae,"aria-describedby":G,"aria-multiselectable":Gt?!0:void 0,"aria-colcount":It.length,"aria-rowcount":Ln,className:nn(wx,k,_t&&vx),style:{...O,scrollPaddingInlineStart:_.idx>zt||nr?.idx!==void 0?`${$a}px`:void 0,scrollPaddingBlock:oo(_.rowIdx)||nr?.rowIdx!==void 0?`${Fe+kn*fe}px ${an*fe}px`:void 0,gridTemplateColumns:cb,gridTemplateRows:Ga,"--rdg-header-row-height":`${ee}px`,"--rdg-scroll-height":`${mb}px`,...Na},dir:ye,ref:Jt,onScroll:Pb,onKeyDown:vb,"data-testid":de,children:[o(dw,{value:ro,children:[o(Iw,{value:Ib,children:o(bw,{value:ou,children:[Array.from({length:to},(H,X)=>o(ax,{rowIdx:X+1,level:-to+X,columns:Go(g+X),selectedCellIdx:_.rowIdx===g+X?_.idx:void 0,selectCell:Zc},X)),o(nx,{rowIdx:vr,columns:Go(P),onColumnResize:fb,onColumnsReorder:yb,sortColumns:b,onSortColumnsChange:gb,lastFrozenColumnIndex:zt,selectedCellIdx:_.rowIdx===P?_.idx:void 0,selectCell:Zc,shouldFocusGrid:!su,direction:ye})]})}),n.length===0&&Ge?Ge:o(F,{children:[a?.map((H,X)=>{let ce=vr+1+X,ge=P+1+X,Le=_.rowIdx===ge,ze=Fe+fe*X;return o(Fg,{"aria-rowindex":ce,rowIdx:ge,gridRowStart:ce,row:H,top:ze,bottom:void 0,viewportColumns:Go(ge),lastFrozenColumnIndex:zt,selectedCellIdx:Le?_.idx:void 0,isTop:!0,selectCell:iu},X)}),o(gw,{value:Cb,children:Ob()}),s?.map((H,X)=>{let ce=On+n.length+X+1,ge=n.length+X,Le=_.rowIdx===ge,ze=He>au?$o-fe*(s.length-X):void 0,ct=ze===void 0?fe*(s.length-1-X):void 0;return o(Fg,{"aria-rowindex":Ln-an+X+1,rowIdx:ge,gridRowStart:ce,row:H,top:ze,bottom:ct,viewportColumns:Go(ge),lastFrozenColumnIndex:zt,selectedCellIdx:Le?_.idx:void 0,isTop:!1,selectCell:iu},X)})]})]}),Mb(),YC(ln),be&&o("div",{ref:W,tabIndex:op?0:-1,className:nn(Px,op&&[Zw,zt!==-1&&Xw],!oo(_.rowIdx)&&_x),style:{gridRowStart:_.rowIdx+On+1}}),nr!==null&&o(yx,{scrollToPosition:nr,setScrollToCellPosition:$t,gridElement:Jt.current})]})}function Lg(e){return e.querySelector(':scope > [role="row"] > [tabindex="0"]')}function Ec(e,t){return e.idx===t.idx&&e.rowIdx===t.rowIdx}var jg=Es(Ox);var Fx="g1yxluv37-0-0-beta-47",_V=`rdg-group-row ${Fx}`;var Lx="t7vyx3i7-0-0-beta-47",DV=`rdg-text-editor ${Lx}`;var Bi=34,Fc=80,Yg=()=>innerWidth<720,Zg=Xe(void 0),Gi=()=>Qe(Zg),zg=e=>e.nativeEvent;function Xg(e){let{sheet:t,block:r,onSelect:n,onSight:a,run:s,onLeave:i}=e,{columns:u,total:l,editing:c}=t,d=ue(null),p=ue(e);p.current=e;let m=ue({anchor:{rowIdx:0,idx:0},extends:!1}).current,f=Rr+u.length-1,b=tt(()=>Array.from({length:l},(h,y)=>y),[l]),I=tt(()=>Vx(u,()=>p.current.sheet),[JSON.stringify(u)]),v=()=>{let{scrollTop:h,clientHeight:y}=d.current.element,x=15,R=E=>Math.max(0,Math.min(l-1,Math.floor(E/Bi)));a(R(h-x*Bi),R(h+y+x*Bi))};ie(v,[l]),ie(()=>{Yg()&&(d.current.element.scrollLeft=2*Fc)},[]);let C=u.at(-1)?.listId;ie(()=>{C&&d.current?.scrollToCell({idx:Rr+u.findIndex(h=>h.listId)})},[C]);let T=h=>{h.rowIdx<0||(m.extends||(m.anchor={rowIdx:h.rowIdx,idx:h.idx}),n(xg(m.anchor,h),h.rowIdx))},S=(h,y)=>n({top:0,bottom:l-1,left:h,right:y},0),w=(h,y)=>{m.extends=y.shiftKey||y.type==="pointerenter",!(y.pointerType!=="mouse"||y.buttons!==1)&&(d.current?.selectCell(h),T(h))},A=(h,y)=>{let x=zg(y),{key:R,shiftKey:E}=x;m.extends=E&&R!=="Tab"&&h.mode==="SELECT";let V={Enter:E?-1:1,ArrowDown:1,ArrowUp:-1}[R];if(h.mode==="EDIT"){if(x.stopPropagation(),!V)return;y.preventGridDefault(),x.preventDefault(),h.onClose(!1),d.current?.selectCell({idx:h.column.idx,rowIdx:h.rowIdx+V});return}let J=x.ctrlKey||x.metaKey;if(J&&R==="v")return y.preventGridDefault();let N=J?{a:()=>S(Rr,f),d:()=>s(()=>Vi(t,r)),z:E?c.redo:c.undo,y:c.redo}:{delete:()=>s(()=>Tc(t,r)),backspace:()=>s(()=>Tc(t,r)),escape:i};!r||!Object.hasOwn(N,R.toLowerCase())||(y.preventGridDefault(),x.preventDefault(),N[R.toLowerCase()]())};return ie(()=>{let h=new AbortController,y=x=>{let{sheet:R,block:E,run:V}=p.current,J=document.activeElement;if(!E||!d.current?.element?.contains(J)||J.matches("input"))return;x.preventDefault();let N=x.clipboardData.getData("text/plain"),k=x.type==="copy"?Dg(R,E):void 0;x.type==="paste"?V(()=>_g(R,E,N)):k!==void 0?x.clipboardData.setData("text/plain",k):V(()=>Promise.reject("Nothing was copied, since some of those rows have not been in sight. For all prices, download them under Upload."))};for(let x of["copy","paste"])document.addEventListener(x,y,{signal:h.signal});return()=>h.abort()},[]),o(Zg.Provider,{value:{...e,point:w},children:o("div",{class:"sheet",onClick:({target:h})=>{let y=h.closest("[role=columnheader]"),x=Number(y?.getAttribute("aria-colindex"))-1;y&&S(x,x)},children:o(jg,{ref:d,"aria-label":"Prices",columns:I,rows:b,rowHeight:Bi,onScroll:v,onSelectedCellChange:({rowIdx:h,column:y})=>T({rowIdx:h,idx:y.idx}),onCellKeyDown:A,onCellClick:({selectCell:h},y)=>{zg(y).pointerType==="touch"&&(y.preventGridDefault(),h(!0))}})})})}function Vx(e,t){let r=Yg();return[{key:"name",name:"Product",frozen:!0,resizable:!0,width:r?130:200,renderCell:({row:n,tabIndex:a})=>o(Oc,{rowIdx:n,idx:0,tabIndex:a})},{key:"sku",name:"SKU",resizable:!0,width:r?Fc:110,renderCell:({row:n})=>o(Oc,{rowIdx:n,idx:1})},{key:"way",name:"Priced",resizable:!0,width:r?Fc:130,renderCell:({row:n})=>o(Oc,{rowIdx:n,idx:2})},...e.map((n,a)=>({key:String(a),name:n.title,resizable:!0,width:Math.min(220,Math.max(96,24+7.5*n.title.length)),headerCellClass:"amount",editable(s){let i=t().rows.at(s);return i!==void 0&&Zn(i,n).editable},renderCell:({row:s})=>o(Nx,{rowIdx:s,idx:Rr+a,column:n}),renderEditCell:({row:s})=>o($x,{rowIdx:s,column:n})}))]}function Jg(e,...t){let{block:r,point:n}=Gi(),a=s=>n(e,s);return{class:["cell",r&&vg(r,e)&&"selected",...t].filter(Boolean).join(" "),onPointerDown:a,onPointerEnter:s=>s.buttons===1&&a(s)}}function Oc({tabIndex:e,...t}){let r=Gi().sheet.rows.at(t.rowIdx),n=r&&[r.product.name,r.product.sku,r.way][t.idx];return o("div",{...Jg(t,t.idx>0&&"quiet"),title:n??void 0,children:r&&t.idx===0?o("a",{href:ne("edit",{kind:"product",id:r.product.id}),tabIndex:e,draggable:!1,children:n}):r?n:t.idx===0&&"\u2026"})}function Nx({column:e,...t}){let{sheet:{rows:r,editing:n,catalog:a},problems:s}=Gi(),i=r.at(t.rowIdx),[u,l]=[i&&Zn(i,e),i&&Li(i,e)],[c,d]=l?[n.edits[l],s.get(l)]:[],p=a.formatIn(e.currency),m=c?cr(c,a):u?.amountInCents,f=e.listId&&!c&&u?.editable&&i?.listPercentage,b=u?.amountInCents==null?"empty":p.money(u.amountInCents);return o("div",{...Jg(t,"amount",!u?.editable&&"locked",c&&"edited",d&&"wrong",f&&"quiet"),title:d??(c&&`Saved: ${b}`),children:[m!=null?p.money(m):f?`${p.number(f)}%`:c?.text,c&&o("span",{class:"unseen",children:[" (",d??"not saved",")"]})]})}function $x({rowIdx:e,column:t}){let{rows:r,editing:n,catalog:a}=Gi().sheet,s=ue(null),i=ue(r.at(e)).current,u=ue(!1);ie(()=>{s.current.value=Da(i,t,n.edits,a),s.current.focus(),s.current.select()},[]);let l=()=>{n.change(c=>Ta(c,[{row:i,column:t,text:s.current.value}],a),u.current),u.current=!0};return o("input",{ref:s,class:"amount",inputMode:"decimal",autoComplete:"off","aria-label":`${t.title} of ${i.product.name}`,onInput:l,onKeyDown:({key:c})=>c==="Escape"&&u.current&&n.undo()})}var Wi=e=>e._which==="ALL";function eh({sheet:e,block:t}){let{catalog:r}=e,n=t&&t.right>=Rr?e.columns[Math.max(0,t.left-Rr)]:void 0,a={_which:we("Change",{...n&&{SELECTED:"the selected cells"},ALL:"every price, at once"}),percentage:fr(St("By")),...Do({currency:({root:u})=>Wi(u)?null:n?.currency}),productGroupIds:Dr("Only these groups","group",{when:Wi,hint:`With none, the whole catalog. This is saved ${r.draft?"in the draft":"live"} at once. Deposits, price lists and rules stay, and a group's own rate table is not rounded.`}),options:ot("Their options too",{when:Wi})},s=async({percentage:u,rounding:l,productGroupIds:c,options:d},p)=>{let m={percentage:u,rounding:l,options:d,productGroupIds:c.length>0?c:null},{productCount:f,revision:b}=(await L(Bd,{input:m},p)).adjustPrices;Qt({text:`Changed the prices of ${Ve(f,"product")}.`,revision:b})},i=async({percentage:u,rounding:l},c)=>{let d=(await Aa(e,t)).filter(f=>f.editable&&cr(f,r)!=null);if(d.length===0)throw new Error("The selection has no amount that can be changed.");let p=d.map(f=>cr(f,r)),{adjustedAmounts:m}=await L(qd,{amounts:p,percentage:u,rounding:l},c);Ra(e,d.map((f,b)=>({...f,text:r.formatIn(f.column.currency).typedMoney(m[b])})))};return o($e,{label:"Raise or lower\u2026",children:u=>o(tn,{title:"Raise or lower prices",button:"Change the prices",spec:a,act:(l,c)=>(Wi(l)?s:i)(l,c),onClose:u})})}function th({sheet:e,block:t}){if(!t)return null;let r=async({priceRulesetId:n},a)=>{let s=new Set((await Dc(e,t)).map(({product:i})=>i.productGroup.id));await Ar({productGroups:[...s].map(i=>({id:i,input:{priceRulesetId:n}}))},`Set the rules of ${Ve(s.size,"group")}.`,a)};return o($e,{label:"Set rules\u2026",children:n=>o(tn,{title:`Rules for ${Ve(t.bottom-t.top+1,"selected product")}`,button:"Save",spec:{priceRulesetId:ft("Rules","ruleset",{none:"No rules"})},act:r,onClose:n,children:o("p",{children:"They also hold for the other products of the same groups."})})})}var Qx={sort:we("A column for",{RATE:"a length of time",EXTRA:"each further",RUN:"a run size"}),count:yt("How many",{when:e=>e.sort!=="EXTRA"}),period:we("Unit",ha,{when:e=>e.sort!=="RUN"})};function rh({onAdd:e}){let t=({sort:r,count:n,period:a},s)=>{let i=a?.toLowerCase().slice(0,-1);return e(r==="RUN"?`run of ${n}`:r==="EXTRA"?`extra ${i}`:Ve(n,i),s)};return o($e,{label:"Add a column\u2026",children:r=>o(tn,{title:"Add a column",button:"Add it",spec:Qx,act:t,onClose:r,children:o("p",{children:"A length is for products with a rate card or a rate table, and a run size for those priced by run size. A season has a column once it is a rule."})})})}var Lc="grid",Ux=100;function nh(){let[e,t]=B(()=>hr(Lc)??{}),r=ue({now:e,done:[],undone:[]}).current,n=u=>t(r.now=u),a=u=>{n(u),Er(Lc,Object.keys(u).length>0?u:void 0)},s=()=>[r.done,r.undone]=[[],[]];Ni(Lc,u=>(s(),n(u??{})));let i=(u,l)=>{u.length!==0&&(l.push(r.now),a(u.pop()))};return{edits:e,canUndo:r.done.length>0,change(u,l=!1){l||([r.done,r.undone]=[[...r.done.slice(1-Ux),r.now],[]]),a(u(r.now))},undo:()=>i(r.done,r.undone),redo:()=>i(r.undone,r.done),settle(u,l){s();let c=Object.entries(r.now).filter(([d,{text:p}])=>u[d]?.text!==p);a(Object.fromEntries(c.map(([d,p])=>[d,u[d]?{...p,was:l(d)}:p])))}}}var Mn=100,qx=40,oh=(e,t)=>Array.from({length:Math.floor(t/Mn)-Math.floor(e/Mn)+1},(r,n)=>Math.floor(e/Mn)+n);function ah(e,[t,r]){let n=ar(),[a,s]=B(0),[i,u]=B({}),l=JSON.stringify([e,n.scope,n.revision,n.draftVersion,a]),c=tt(()=>({pages:new Map,fresh:new Set,stop:new AbortController}),[l]);et(()=>()=>c.stop.abort(),[c]);let d=tt(()=>new Map,[JSON.stringify(e)]),p=I=>{if(!c.pages.has(I)){let v={...e,page:{number:I+1,size:Mn}},C=L(Is,v,ds(n,c.stop.signal)).then(({priceGrid:T})=>(c.stop.signal.throwIfAborted(),d.set(I,T.rows),c.fresh.add(I),u({}),T.rows));C.catch(T=>{c.pages.delete(I),c.stop.signal.aborted||u({failure:nt.of(T)})}),c.pages.set(I,C)}return c.pages.get(I)},m=oh(t,r),f=ue();et(()=>{let I=setTimeout(()=>m.forEach(p),f.current===c?qx:0);return f.current=c,()=>clearTimeout(I)},[c,m.join()]);let b=!i.failure&&m.some(I=>!c.fresh.has(I));return{...i,pending:b,slow:ta(b,a),retry:()=>(u({}),s(a+1)),at:I=>d.get(Math.floor(I/Mn))?.[I%Mn],async between(I,v){let C=[];for(let T of oh(I,v))C.push(...await p(T));return C.slice(I%Mn,I%Mn+v-I+1)}}}var Bx=200;async function Gx(e,t,r){let{priceGrid:n,record:a}=await L(Ud,{search:e,list:t??""},r);return{...n,search:e,list:a}}function sh({params:e}){let t=e.q?.trim()??"",r=he("grid",[t,e.list],u=>Gx(t,e.list,u)),n=nh(),a=Tg(n),s=ue(null),i=o("a",{class:"button",href:ne("edit",{kind:"product"}),children:"New product"});return o("main",{class:"page full",children:[o(qe,{title:"Price grid",aside:i}),o("div",{class:"toolbar",children:[o(As,{label:"Search by name or SKU",params:e}),o($e,{label:`Price list: ${r.data?.list?.name??"none"}`,children:u=>o(Hn,{title:"Show a price list's prices too",kind:"list",none:"None",onPick:l=>Te({list:l??void 0}),onClose:u})})]}),o(pe,{answer:r,keepsStale:!0,children:u=>u.totalCount>0?o(Wx,{shape:u,params:e,editing:n,saving:a,onLeave:()=>s.current?.focus()},u.search):u.search?o(ke,{title:`Nothing matches \u201C${u.search}\u201D`,children:"Try fewer words, or a part of the name or the SKU."}):o(ke,{title:"No products yet",children:[o("a",{href:ne("upload"),children:"Upload a sheet"})," of them, or start with \u201CNew product\u201D."]})}),o(Ag,{editing:n,saving:a,button:s})]})}function Wx(e){let{shape:{search:t,list:r,totalCount:n,...a},params:s,editing:i,saving:u,onLeave:l}=e,c=Y(),[d,p]=B(()=>Object.values(i.edits).map(({column:N})=>N.name)),m=[...new Set([...a.columns,...d])],[f,b]=B([0,0]),I=ah({search:t,columns:m,list:r?.id},f),v={catalog:c,columns:Cg(m,r),total:n,rows:I,editing:i},[{block:C,active:T},S]=B({active:0}),[w,A]=B(),h=N=>{N().then(()=>A(void 0),k=>A(nt.of(k)))},y=async(N,k)=>{await L(Is,{search:t,columns:[...m,N],page:{size:1}},k),p([...d,N])},x=I.at(T)?.product,[R,E]=B();et(()=>{if(!x||x.id===R)return;let N=setTimeout(()=>(R&&Te(wc(s)),E(x.id)),Bx);return()=>clearTimeout(N)},[x?.id]);let[V]=u.problems.values(),J=r?en(r):void 0;return o("div",{class:"grid-screen",children:[o("div",{class:"stack",children:[o("div",{class:"actions",children:[o(eh,{sheet:v,block:C}),o(rh,{onAdd:y}),C&&o("button",{class:"button",onClick:()=>h(()=>Vi(v,C)),children:"Fill down"}),o(th,{sheet:v,block:C}),C&&o(Ia,{group:x?.productGroup}),o("span",{class:"note",children:[c.format.number(n)," ",n===1?"product":"products"]})]}),o(pe,{answer:{...I,data:null},keepsStale:!0,children:()=>o(Xg,{sheet:v,block:C,run:h,onLeave:l,problems:u.problems,onSelect:(N,k)=>S({block:N,active:k}),onSight:(N,k)=>b([N,k])})}),w&&o(fo,{failure:w})]}),o(Oi,{tried:R?{changes:u.sound,sample:{item:R,buyer:J}}:void 0,obstacle:V,params:s})]})}function Hi({recordIds:e,item:t}){let[r,n]=B(1),a={number:r,size:e?5:Mt},s=he("revisions",[e,a],i=>L(Gd,{recordIds:e,page:a},wt(i)));return o(pe,{answer:s,children:({revisions:{nodes:i,totalCount:u}})=>o(F,{children:[u===0&&o("p",{class:"note",children:"Nothing has gone live yet. Each change that does is listed here, and can be undone."}),o("ul",{class:"revisions",children:i.map(l=>o(Hx,{revision:l,recordIds:e,item:t},l.number))}),o(Kt,{page:r,size:a.size,total:u,onPage:n})]})})}var ih=(e,t)=>ne("price",{item:e,asOf:String(t),draft:void 0});function Hx({revision:e,recordIds:t,item:r}){let{number:n,createdAt:a,author:s,summary:i}=e,{admin:u,format:l}=Y(),c=ar().scope.draft!==void 0,[d,p]=B(!1);return o("li",{class:"stack",children:[o("div",{class:"actions",children:[o("div",{class:"grows",children:[At(i),o("small",{class:"below",children:["No. ",n," \xB7 ",l.fullDateTime(a)," \xB7 ",s?`by ${s}`:"without a key"]})]}),r&&o("a",{href:ih(r,n),children:"The price then"}),o("button",{class:"button","aria-expanded":d,onClick:()=>p(!d),children:"Details"}),u&&!c&&o($e,{label:"Undo\u2026",children:m=>o(Yt,{title:`Undo change no. ${n}?`,button:"Undo it",act:f=>al(n,f),onClose:m,children:[o("p",{children:At(i)}),o("p",{children:"All of that goes back to what it was, in the live prices. What it added is archived."})]})})]}),d&&o(Kx,{number:n,recordIds:t})]})}function Kx({number:e,recordIds:t}){let[r,n]=B(1),a={number:e,recordIds:t,page:{number:r,size:Mt}},s=he("revision",a,i=>L(Wd,a,wt(i)));return o(pe,{answer:s,children:({revision:i})=>o(F,{children:[o("ul",{class:"stack",children:i?.changes.nodes.map(u=>o(Pa,{change:u,children:["product","bundle"].includes(u.kind)&&u.action==="UPDATE"&&o("a",{href:ih(u.recordId,e-1),children:"The price before"})},u.recordId))}),o(Kt,{page:r,total:i?.changes.totalCount??0,onPage:n})]})})}function uh(){return o("main",{class:"page",children:[o(qe,{title:"History",children:"Every change to the live prices: who made it, when, and what it was."}),o("div",{class:"card",children:o(Hi,{})})]})}async function jx(e,t){let{bySku:r,byWords:n,bundles:a}=await L(Pm,{text:e},t),i=[{title:"Products",items:[...new Map([...r.nodes,...n.nodes].map(u=>[u.id,u])).values()].map(({id:u,name:l,sku:c,productGroup:d})=>{let p=[c,d.name!==l&&d.name];return{id:u,name:l,detail:p.filter(Boolean).join(" \xB7 ")}})},{title:"Bundles",items:a.nodes.map(u=>({...u,detail:""}))}];return{text:e,sections:i.filter(({items:u})=>u.length>0),more:[n,a].some(u=>u.totalCount>u.nodes.length)}}function lh({route:e}){let t=e.params.q??"",[r,n]=B(!1),a=he("search",t.trim(),p=>jx(t.trim(),p)),s=ue(null),i=()=>[...s.current.querySelectorAll("input, li a")];ie(()=>{let p=m=>{m.key!=="/"||m.target.matches("input, textarea, select")||(m.preventDefault(),i()[0]?.focus())};return addEventListener("keydown",p),()=>removeEventListener("keydown",p)},[]),ie(()=>{!r||a.pending||(n(!1),i()[1]?.click())},[r,a.pending]);let u=p=>{let m={ArrowDown:1,ArrowUp:-1}[p.key];m&&(p.preventDefault(),i()[i().indexOf(p.target)+m]?.focus())},{item:l,from:c,till:d}=e.params;return o("aside",{class:"search",ref:s,"aria-label":"Catalog",onKeyDown:u,children:[o("div",{class:"search-box",role:"search",children:[o("input",{type:"search","aria-label":"Search products and bundles",placeholder:"Search by name or SKU",maxLength:200,value:t,onInput:p=>Te({q:p.currentTarget.value||void 0}),onKeyDown:p=>n(p.key==="Enter")}),!t&&o("kbd",{"aria-hidden":"true",children:"/"})]}),o(pe,{answer:a,children:({text:p,sections:m,more:f})=>o(F,{children:[m.map(({title:b,items:I})=>o("section",{children:[o("h2",{children:b}),o("ul",{children:I.map(({id:v,name:C,detail:T})=>o("li",{children:o("a",{href:ne(e.view,{item:v,from:c,till:d,q:e.params.q}),"aria-current":v===l||void 0,children:[C," ",o("small",{children:T})]})},v))})]},b)),f&&o("p",{class:"note",children:"There are more. Type to narrow the list."}),m.length===0&&o(zx,{text:p})]})})]})}function zx({text:e}){return e?o(ke,{title:`Nothing matches \u201C${e}\u201D`,children:"Try fewer words, or a part of the name or the SKU."}):o(ke,{title:"The catalog is empty",children:"Its owner can add products here, with an admin key."})}function Ki(e){let t=[],r;for(let n=e.length-1;n>=0;n--){let a=e[n];if((!r||a.y<r.y)&&(r=a),a.y===r.y)continue;t[0]?.after!==a.x&&t.unshift({after:0,first:a,last:a,dearest:a,cheaper:r});let s=t[0];s.after=e[n-1]?.x??0,s.first=a,a.y>s.dearest.y&&(s.dearest=a)}return t}function ch(e,t){let r=[];for(let n of t){let a=e.findLast(({x:i})=>i<n)?.x??0,s=r.at(-1);s?.after===a?s.last=n:r.push({after:a,first:n,last:n})}return r}var Vo=e=>[...new Set(e)].sort((t,r)=>t-r);function ph(e){let t=1;for(let r=0;e>5*t;r++)t=r%3===1?t/2*5:t*2;return Array.from({length:Math.max(1,Math.ceil(e/t))+1},(r,n)=>n*t)}async function dh(e,t,r,n,a){let{rows:s,lists:i}=await En(e,t.map(p=>({from:r,length:p})),n,a),u=[...new Map(s.flatMap(p=>p.length===null?[]:[[p.length,p]]))].sort(([p],[m])=>p-m),l=u.flatMap(([p,{priceInCents:m}])=>m===null?[]:[{x:p,y:m}]),c=u.flatMap(([p,{priceInCents:m}])=>m===null?p:[]),d=new Map(u.map(([p,m])=>[p,m.till?{till:Yx(m.from,m.till)}:{length:String(p)}]));return{points:l,gaps:ch(l,c),longest:u.at(-1)?.[0]??t.at(-1),periods:d,lists:i}}var Yx=(e,t)=>e.slice(19)===t.slice(19)?Wt(We(t)):t;var mh=3660*86400,Zx=14*86400,Xx=336*4,ji=6*3600,fh=new Map([[ji,"6 hours"],[2*86400,"2 days"],[14*86400,"2 weeks"],[42*86400,"6 weeks"],[120*86400,"4 months"],[366*86400,"1 year"]]),Vc=(e,t)=>Array.from({length:Math.floor(t/e)},(r,n)=>(n+1)*e),yh=(e,t)=>t===0?e:yh(t,e%t);function Nc({tiles:e,chargeStep:t}){return[t??3600,...e.map(({length:r})=>r)].reduce(yh,3600)}function $c(e){return[...fh.keys()].filter(t=>t!==ji||Nc(e)<3600)}function gh(e,t){let r=1.1*Math.max(...t);return $c(e).find(n=>n>=r)??Math.min(Math.ceil(r/86400)*86400,mh)}var hh=e=>fh.get(e)??Ht(e),Qc=e=>e%86400===0?`${e/86400}`:`${e/3600}h`;function bh(e=""){if(e===Qc(ji))return ji;let[t]=er(e);return t&&Math.min(t*86400,mh)}function Uc(e,t){if(t>Zx)return 86400*Math.ceil(t/(366*86400));let r=Nc(e);return t/r<=Xx?r:3600}function Sh(e,t,r){let n=Nc(e),a=e.tiles.flatMap(({length:i})=>[i,i+n]),s=[...Vc(Uc(e,t),t),t,...a,...r];return Vo(s).filter(i=>i<=t)}var zi=300,on={top:26,right:18,bottom:28},qc=6.8;function Oa({title:e,points:t,shape:r,ticks:n,marks:a=[],flagged:s=[],gaps:i=[],start:u,linkTo:l,xText:c,yText:d,yTickText:p}){let[m,f]=Mi(),[b,I]=B(),v=ph(Math.max(...t.map(({y:$})=>$))),C=14+qc*Math.max(...v.map($=>p($).length)),[T,S]=[f-on.right,zi-on.bottom],[w,A]=[t[0].x,t.at(-1).x],h=Math.max(A,i.at(-1)?.last??0),y=$=>r==="steps"?$/h:A===w?.5:.04+.92*Math.log($/w)/Math.log(A/w),x=$=>C+y($)*(T-C),R=$=>S-$/v.at(-1)*(S-on.top),E=$=>t.reduce((K,ae)=>$(ae)<$(K)?ae:K),V=E(({x:$})=>Math.abs($-(b??u))),J=$=>{let K=$.clientX-$.currentTarget.getBoundingClientRect().left;return E(({x:ae})=>Math.abs(x(ae)-K)).x},N=$=>l&&(location.hash=l($)),k=$=>{if($.key==="Enter")return void N(V.x);let K=t.length,ae={ArrowLeft:-1,ArrowDown:-1,ArrowRight:1,ArrowUp:1,PageDown:-24,PageUp:24,Home:-K,End:K}[$.key];ae&&($.preventDefault(),I(t[Math.min(Math.max(t.indexOf(V)+ae,0),K-1)].x))},O=$=>{let K=0;return $.filter(({x:ae,text:G})=>{let Ie=G.length*qc/2,de=x(ae)-Ie>K&&x(ae)+Ie<f+qc;return de&&(K=x(ae)+Ie+8),de})},Z=[0,...i.map(({last:$})=>$)].flatMap(($,K)=>{let ae=t.filter(({x:de})=>de>$&&de<=(i[K]?.after??A));if(ae.length===0)return[];let G=x(r==="steps"?$:w),Ie=ae.map(({x:de,y:_e})=>r==="steps"?`V${R(_e)}H${x(de)}`:`L${x(de)},${R(_e)}`);return[{origin:G,line:`M${G},${R(ae[0].y)}${Ie.join("")}`}]}),z=r==="dots"?t:t.filter($=>a.some(({x:K})=>K===$.x));return o("div",{children:[o("div",{class:"actions",children:[o("p",{class:"readout",children:[o("strong",{children:d(V.y)})," ",c(V.x)]}),l&&o("a",{href:l(V.x),children:"Explain this price"})]}),o("div",{ref:m,class:"plot",style:{height:zi},role:"slider",tabIndex:0,"aria-label":e,"aria-valuemin":w,"aria-valuemax":A,"aria-valuenow":V.x,"aria-valuetext":`${d(V.y)} ${c(V.x)}`,onPointerMove:$=>I(J($)),onPointerDown:$=>I(J($)),onPointerUp:$=>$.pointerType==="mouse"&&$.button===0&&N(J($)),onKeyDown:k,children:f>C+on.right&&o("svg",{width:f,height:zi,"aria-hidden":"true",children:[s.map($=>{let[K,ae]=r==="steps"?[$.after,$.last.x]:[$.first.x,$.cheaper.x],G={width:Math.max(x(ae)-x(K),2),height:S-on.top};return o("rect",{class:"flagged",x:x(K),y:on.top,...G})}),i.map(({after:$,last:K})=>o("rect",{class:"gap",x:x($),y:on.top,width:Math.max(x(K)-x($),1),height:S-on.top})),v.map($=>o(F,{children:[o("line",{class:"rule",x1:C,x2:T,y1:R($),y2:R($)}),o("text",{x:C-8,y:R($)+4,"text-anchor":"end",children:p($)})]})),O(n).map(({x:$,text:K})=>o("text",{x:x($),y:zi-8,"text-anchor":"middle",children:K})),a.map(({x:$})=>o("line",{class:"mark",x1:x($),x2:x($),y1:on.top-6,y2:S})),O(a).map(({x:$,text:K})=>o("text",{class:"mark-name",x:x($),y:12,"text-anchor":"middle",children:K})),Z.map(({origin:$,line:K})=>o(F,{children:[o("path",{class:"area",d:`${K}V${S}H${$}Z`}),o("path",{class:"line",d:K})]})),z.map(({x:$,y:K})=>o("circle",{class:"dot",cx:x($),cy:R(K),r:3.5})),o("line",{class:"cursor",x1:x(V.x),x2:x(V.x),y1:R(V.y),y2:S}),o("circle",{class:"cursor",cx:x(V.x),cy:R(V.y),r:5.5})]})})]})}var Bc=5;function Yi({title:e,points:t,flagged:r,caseAt:n,xText:a}){let{format:s}=Ee(),i=({x:l,y:c})=>`${s.money(c)} for ${a(l)}`,u=t.filter(({x:l})=>n.includes(l));return o(F,{children:[u.length>0&&o("section",{class:"callout","aria-label":"The finding's case",children:[o("h3",{children:"The finding's case"}),o("p",{children:[u.map(i).join(", and "),"."]})]}),r.length>0&&o("section",{class:"callout warning","aria-label":e,children:[o("h3",{children:e}),r.slice(0,Bc).map(({dearest:l,cheaper:c})=>o("p",{children:[i(l),", but only ",i(c),"."]})),r.length>Bc&&o("p",{children:["The plot shades ",r.length-Bc," more."]})]})]})}var Jx=[3600,6*3600,86400,7*86400,30*86400];function Ih(e){let{order:t}=e,r=Dt("length",t,(n,a)=>En(t,[Di(t)],n,a));return o(pe,{answer:r,children:({rows:n})=>o(ev,{...e,chosen:n[0]?.length??86400})})}function ev({item:e,order:t,params:r,chosen:n}){let{format:a}=Ee(),s=er(r.case),i=e.tiles.map(f=>f.length),u=gh(e,s.length>0?s:[n,...i]),l=bh(r.span)??u,c=r.rules?t.from:void 0,d=Sh(e,l,[...s,n]),p=Dt("by length",[t,d,c],(f,b)=>dh(t,d,c,f,b)),m=o("div",{class:"segments",role:"group","aria-label":"Longest rental shown",children:Vo([...$c(e),u]).map(f=>o("button",{"aria-pressed":f===l,onClick:()=>Te({span:Qc(f)}),children:hh(f)}))});return o(se,{title:"Price by rental length",aside:m,children:[o($r,{on:c!==void 0,onChange:f=>Te({rules:f?"1":void 0}),children:["Apply the rules, for a pickup on ",a.fullDateTime(t.from)]}),o(pe,{answer:p,children:f=>o(F,{children:[o(Cr,{names:f.lists}),f.points.length>0&&o(tv,{item:e,prices:f,params:r,caseAt:s,start:s[0]??n}),o(rv,{prices:f,params:r}),o(nv,{item:e,prices:f})]})}),o("p",{class:"note",children:["The total of the order above, at steps of ",Ht(Uc(e,l)),e.tiles.length>0&&` and at each ${e.tileNoun}`,"."]})]})}var Ch=({periods:e},t,r)=>ne("price",{...t,case:void 0,...e.get(r)});function tv(e){let{item:t,prices:r,params:n,caseAt:a,start:s}=e,{points:i,gaps:u,longest:l}=r,{format:c}=Ee(),d=Ki(i),p=Jx.find(b=>l/b<=18)??365*86400,m=Vc(p,l).map(b=>({x:b,text:p<86400?`${b/3600} h`:`${b/86400} d`})),f=t.tiles.filter(({length:b})=>b<=l).map(({name:b,length:I})=>({x:I,text:b}));return o(F,{children:[o(Oa,{title:"Price against rental length",shape:"steps",points:i,gaps:u,ticks:m,marks:f,flagged:d,start:s,xText:b=>`for ${Ht(b)}`,linkTo:b=>Ch(r,n,b),yText:c.money,yTickText:c.shortMoney}),o(Yi,{title:"Longer is cheaper",points:i,flagged:d,caseAt:a,xText:Ht})]})}function rv({prices:e,params:t}){let{gaps:r}=e;return r.length===0?null:o("section",{class:"callout no-price","aria-label":"Lengths with no price",children:[o("h3",{children:"Lengths with no price"}),o("ul",{children:r.map(({first:n,last:a})=>o("li",{children:o("a",{href:Ch(e,t,a),children:[Ht(n),a>n&&` to ${Ht(a)}`]})}))}),o("p",{class:"note",children:"Choose one to see why."})]})}function nv({item:e,prices:{points:t,gaps:r}}){let{format:n}=Ee(),a=e.tiles.flatMap(({name:i,length:u})=>{let l=t.find(({x:d})=>d===u),c=r.some(({first:d,last:p})=>d<=u&&u<=p);return l||c?[{name:i,length:u,price:l?n.money(l.y):"No price"}]:[]});if(a.length===0)return null;let s=Tt(e.tileNoun);return o("table",{class:"grid","aria-label":`${s}s`,children:[o("thead",{children:o("tr",{children:[o("th",{children:s}),o("th",{children:"Covers up to"}),o("th",{class:"amount",children:"Price at that length"})]})}),o("tbody",{children:a.map(({name:i,length:u,price:l})=>o("tr",{children:[o("th",{scope:"row",children:i}),o("td",{children:Ht(u)}),o("td",{class:"amount",children:l})]}))})]})}var ov=500,wh={factor:10,least:1e3},av=[1,2,3,4,5,6,7,8].flatMap(e=>[1,2,5].map(t=>t*10**e));function Gc({quantity:e,endQuantity:t}){let r=t??Math.min(Math.max(wh.factor*e,wh.least),Rn);return[r,...av.filter(n=>n>e&&n<r)]}function sv({measurePrices:e},t=[]){return e.flatMap(({tierScope:r,tiers:n},a)=>n.flatMap(({upTo:s})=>{let i=Math.floor(Number(s)/Number(t[a]?.units)+.001);return r==="LINE"&&i>=1&&i<Rn?[i,i+1]:[]}))}async function xh(e,t,r,n,a,s){let i={...t,context:a,quantity:e.firstQuantity,optionIds:n?[]:t.optionIds},{runSizes:u,price:l,reason:c}=(await L(po,i,s)).configurator,d=u.flatMap(({quantity:w,priceInCents:A})=>A===null?[]:[{x:w,y:A}]),p=e.kind==="run"?u.flatMap(Gc):[1,...Gc({quantity:1,endQuantity:null})];e.pricedBetweenRuns&&p.push(...Gc({quantity:e.firstQuantity,endQuantity:u.at(-1)?.quantity??null}));let m=new Set(u.map(({quantity:w})=>w)),f=[...r,...sv(e,l?.measureCharges),...p].filter(w=>!m.has(w)),b=Vo([...f,...m].slice(0,ov)),{quantity:I,...v}=t,T=(await Os(Cs,{...v,context:a},"quantity",b,s)).flatMap(w=>w??[]),S=T.filter(({quantity:w})=>!m.has(w)).map(w=>({x:w.quantity,y:n?w.basePriceInCents:w.priceInCents}));return{points:[...d,...S].sort((w,A)=>w.x-A.x),unavailable:u.filter(w=>w.reason!==null),reason:c,lists:Yn(T)}}function vh({item:e,order:t,params:r}){let{format:n}=Ee(),a=er(r.case),s=r.bare!==void 0,i=Dt("by quantity",[t,a,s],(c,d)=>xh(e,t,[t.quantity,...a],s,c,d)),u=s&&e.optionGroups.some(({minChoices:c})=>c>0)?void 0:c=>ne("price",{...r,quantity:String(c),...s&&{options:void 0}}),l=e.optionGroups.length>0&&o($r,{on:!s,onChange:c=>Te({bare:c?void 0:"1"}),children:"Include the chosen options"});return o(se,{title:"Price by quantity",aside:l,children:o(pe,{answer:i,children:({points:c,unavailable:d,reason:p,lists:m})=>o(F,{children:[o(Cr,{names:m}),c.length===0?o(ke,{title:"No quantity has a price",children:p?dt(p):"Choose other options."}):o(iv,{points:c,caseAt:a,start:a[0]??t.quantity,linkTo:u}),d.map(({quantity:f,reason:b})=>o("p",{class:"note",children:[n.number(f)," is not available: ",b]}))]})})})}function iv(e){let{points:t,caseAt:r,start:n,linkTo:a}=e,{format:s}=Ee(),i=Ki(t),u=d=>`${s.number(d)} ${d===1?"piece":"pieces"}`,l=t.filter(({x:d},p)=>d<10||t[p+1]?.x!==d+1),c={shape:"dots",start:n,linkTo:a,ticks:l.map(({x:d})=>({x:d,text:s.number(d)}))};return o(F,{children:[o("div",{class:"plots",children:[o(Oa,{...c,title:"Total against quantity",points:t,flagged:i,xText:d=>`in all for ${u(d)}`,yText:s.money,yTickText:s.shortMoney}),o(Oa,{...c,title:"Price per piece against quantity",points:t.map(({x:d,y:p})=>({x:d,y:Number(ia(p,d))})),xText:d=>`a piece for ${u(d)}`,yText:s.fineMoney,yTickText:s.fineMoney})]}),o(Yi,{title:"More is cheaper",points:t,flagged:i,caseAt:r,xText:u}),o("table",{class:"grid","aria-label":"Run sizes",children:[o("thead",{children:o("tr",{children:[o("th",{children:"Quantity"}),o("th",{class:"amount",children:"Per piece"}),o("th",{class:"amount",children:"Total"})]})}),o("tbody",{children:t.map(({x:d,y:p})=>o("tr",{children:[o("th",{scope:"row",children:a?o("a",{href:a(d),children:s.number(d)}):s.number(d)}),o("td",{class:"amount",children:s.fineMoney(ia(p,d))}),o("td",{class:"amount",children:s.money(p)})]}))})]})]})}var Ph=6,uv={ArrowLeft:-1,ArrowRight:1,ArrowUp:-7,ArrowDown:7},Fa=(e,t)=>Date.UTC(e,t)/1e3;function _h({order:e,params:t}){let{format:r}=Ee(),n=We(e.from),a=We(e.till)-n,s=(na(n+a)-na(n))/86400,[i]=er(t.year).filter(b=>b>=1e3&&b<3e3),u=i??Number(e.from.slice(0,4)),l=Fa(u,0)+n-na(n),c=(Fa(u,12)-Fa(u,0))/86400,d=b=>({from:Wt(b),till:Wt(b+a)}),p=Dt("calendar",[e,u],async(b,I)=>{let v=Array.from({length:c},(w,A)=>l+A*86400),{rows:C,lists:T}=await En(e,v.map(d),b,I),S=C.map((w,A)=>({pickup:v[A],cents:w.priceInCents??void 0,regular:w.regularPriceInCents}));return{year:u,days:S,lists:T}}),m=b=>ne("price",{...t,year:void 0,...d(b)});return o(se,{title:"Price by pickup day",aside:o("div",{class:"stepper",children:[o("button",{class:"button","aria-label":"Previous year",onClick:()=>Te({year:String(u-1)}),children:"\u2039"}),o("strong",{children:u}),o("button",{class:"button","aria-label":"Next year",onClick:()=>Te({year:String(u+1)}),children:"\u203A"})]}),children:[o("p",{class:"note",children:["The total of the order above, picked up at ",r.clock(n)," and returned at"," ",r.clock(n+a)," ",s===0?"that day":`${Ve(s,"day")} later`,". Choose a day to see why."]}),o(pe,{answer:p,children:({lists:b,...I})=>o(F,{children:[o(Cr,{names:b}),o(cv,{...I,chosen:n,linkTo:m},I.year)]})})]})}function lv(e){let t=e.flatMap(({cents:a})=>a??[]),r=[...new Set(t)].sort((a,s)=>a-s),n=Math.min(Ph,r.length);return Array.from({length:n},(a,s)=>{let i=r[Math.floor(s*r.length/n)],u=r[Math.floor((s+1)*r.length/n)-1],l=n===1?0:Math.round(s*(Ph-1)/(n-1));return{low:i,high:u,shade:l,days:t.filter(c=>c>=i&&c<=u).length}})}function cv(e){let{year:t,days:r,chosen:n,linkTo:a}=e,{format:s}=Ee(),[i,u]=B(n),l=r.find(({pickup:C})=>C===i)??r[0],c=lv(r),d=r.filter(({cents:C})=>C===void 0).length,p=({cents:C})=>C===void 0?"No price":s.money(C),m=({cents:C})=>C===void 0?"unpriced":`heat-${c.find(({high:T})=>C<=T).shade}`,f=C=>{let T=uv[C.key];if(!T)return;C.preventDefault();let S=[...C.currentTarget.querySelectorAll("a")];S[S.indexOf(C.target)+T]?.focus()},b=(C,T)=>{let S=`${s.date(C.pickup)}: ${p(C)}`;return o("a",{href:a(C.pickup),class:m(C),style:T===0?{gridColumnStart:oa(C.pickup)+1}:void 0,title:S,"aria-label":S,"aria-current":C.pickup===n?"date":void 0,tabIndex:C===l?0:-1,onFocus:()=>u(C.pickup),onPointerEnter:()=>u(C.pickup),children:T+1})},I=r[0].pickup-oa(r[0].pickup)*86400,v=Array.from({length:7},(C,T)=>s.weekdayLetter(I+T*86400));return o(F,{children:[o("p",{class:"readout pinned",children:[o("strong",{children:p(l)})," ",s.date(l.pickup)," ",o(gi,{regular:l.regular,price:l.cents})]}),o("ul",{class:"legend","aria-label":"Prices",children:[c.map(({low:C,high:T,shade:S,days:w})=>o("li",{title:Ve(w,"day"),children:[o("i",{class:`heat-${S}`})," ",s.money(C),T>C&&` \u2013 ${s.money(T)}`]})),d>0&&o("li",{title:Ve(d,"day"),children:[o("i",{class:"unpriced"})," No price"]})]}),o("div",{class:"year",onKeyDown:f,children:Array.from({length:12},(C,T)=>{let[S,w]=[Fa(t,T),Fa(t,T+1)];return o("div",{children:[o("h3",{children:s.month(S)}),o("div",{class:"month",children:[v.map(A=>o("span",{"aria-hidden":"true",children:A})),r.filter(({pickup:A})=>A>=S&&A<w).map(b)]})]})})})]})}function Dh({item:e,params:t}){let r=Ci(e,t,Y().timeZone),n=xi(e,{...r,optionIds:t.options?.split(",")??[]}),a=Dt("case",n,async(u,l)=>typeof n=="string"||e.optionGroups.length===0?[]:(await L(po,{...n,context:u},l)).configurator.suggestedOptionIds),{data:s,pending:i}=a;return ie(()=>{i||Te({...wi(r),options:s?.join()||t.options,fill:void 0})},[i]),o(pe,{answer:a,children:()=>null})}function Th({id:e,route:t}){let{format:r}=Y(),n=he("item",e,u=>Si(e,r,u)),{from:a,till:s,q:i}=t.params;return o(F,{children:[o("a",{class:"back",href:ne(t.view,{from:a,till:s,q:i}),children:"\u2190 All products and bundles"}),o(pe,{answer:n,children:u=>u&&t.params.fill?o(Dh,{item:u,params:t.params}):u?o(dv,{item:u,route:t}):o(ke,{title:"This item is not in the catalog",children:"The link may be incomplete, or the item hidden from your key. Search for it by name."})})]})}function pv(e){let t=[["price","Price"]];return(e.kind==="run"||e.chargedBy)&&t.push(["quantity","By quantity"]),e.dated&&t.push(["plot","By length"],["calendar","Calendar"]),t}function dv({item:e,route:t}){let{admin:r,pastAt:n}=Y(),a=pv(e),s=t.view==="plot"&&!e.dated?"quantity":t.view,i=a.some(([I])=>I===s)?s:"price",u=i==="plot"||i==="calendar"?{...t.params,length:void 0}:t.params,l=vi(e,u),{fields:c,order:d,obstacle:p}=l,m={...u,...wi(c),case:void 0};ie(()=>{let I=u.from===void 0||u.till===void 0;e.dated&&I&&Te({from:c.from,till:c.till})},[t.params]);let f=()=>p||!d?o(sr,{children:p}):i==="quantity"?o(vh,{item:e,order:d,params:u}):i==="price"||gc(e,d)?o(Ig,{item:e,order:d}):i==="calendar"?o(_h,{order:d,params:u}):o(Ih,{item:e,order:d,params:u}),b=r&&!n&&o("a",{class:"button",href:ne("edit",{kind:e.kind==="bundle"?"bundle":"product",id:e.id}),children:"Edit"});return o(F,{children:[o(qe,{title:e.name,aside:b,children:e.facts.join(" \xB7 ")}),o(_i,{...l}),o(Mo,{params:u}),o("nav",{class:"tabs","aria-label":"Views",children:a.map(([I,v])=>o("a",{href:ne(I,I===i?u:m),"aria-current":I===i?"page":void 0,children:v}))}),f()]})}function Ah(e){let{item:t}=e.params;return o("div",{class:t?"workspace has-item":"workspace",children:[o(lh,{route:e}),o("main",{children:t?o(Th,{id:t,route:e},t):o(mv,{})})]})}function mv(){let{admin:e,staff:t,pastAt:r}=Y(),{data:n,pending:a}=he("product count",null,i=>L(Cm,{},i)),s=e&&!r&&!a&&n?.products.totalCount===0;return ie(()=>{document.title="Explorer \xB7 Ratebook"},[]),ie(()=>{s&&location.replace(ne("start"))},[s]),o("div",{class:"welcome",children:[o("h1",{tabIndex:-1,children:"Every price, explained"}),o(ke,{title:"Pick a product or a bundle",children:["See what it costs for any dates and why, how the price grows with the length of the rental, and which days of the year cost more.",e&&o(F,{children:[" ","To change prices, open ",o("a",{href:ne("grid"),children:"the grid"}),"."]}),t&&o(F,{children:[" ","Or start with the ",o("a",{href:ne("findings"),children:"likely pricing mistakes"}),"."]})]})]})}function Rh({lines:e,answer:t}){let{format:r}=Ee(),n=t.data?.lines.length===e.length?t.data.lines:[],a=t.pending?[]:t.failure?.problems??[],s=(l,c)=>{let{id:d,name:p,quantity:m,optionIds:f,measures:b,from:I,till:v}=l,C=n[c],T=[I&&v&&`${r.fullDateTime(I)} \u2013 ${r.fullDateTime(v)}`,C?.chargeLabel,...(C?.measures??b??[]).map(w=>Pi(r,w)),...(C?.measureCharges??[]).filter(w=>w.priceInCents!==0).map(w=>`${w.name} ${r.money(w.priceInCents)}`),...C?.options.map(w=>w.name)??[],...C?.children.map(w=>`${r.number(w.quantity)} \xD7 ${w.name}`)??[]],S={item:d,quantity:m,options:f.join(),from:I,till:v,...hn(b)};return o("li",{children:[o("div",{children:[o("a",{href:ne("price",S),children:p}),o("small",{children:T.filter(Boolean).join(" \xB7 ")}),C&&o(Cr,{names:Yn([C,...C.children])}),a.filter(w=>fs(w)===c).map(w=>o("p",{class:"problem",children:bn(w)}))]}),o("input",{type:"number",min:1,max:Rn,"aria-label":`Quantity of ${p}`,value:m,onInput:w=>rn({lines:e.with(c,{...l,quantity:w.currentTarget.value})})}),o("span",{class:"amount","aria-busy":t.pending,children:C&&r.money(C.priceInCents)}),o("button",{class:"remove","aria-label":`Remove ${p}`,onClick:()=>rn({lines:e.toSpliced(c,1)}),children:"\xD7"})]})},{from:i,till:u}=e.findLast(l=>l.from)??{};return o(se,{title:"Lines",aside:o("a",{href:ne("price",{from:i,till:u}),children:"Add another"}),children:o("ul",{class:"lines",children:e.map(s)})})}var Eh={target:"_blank",rel:"noreferrer"};function Mh({id:e}){let{format:t}=Y(),r=he("saved quote",e,n=>L(tm,{id:e},n));return o(pe,{answer:r,children:({quote:n})=>n?o("section",{class:"card total",role:"status",children:[o("h2",{children:["Quote ",n.number," is saved"]}),o("output",{children:t.moneyIn(n.calculation,n.calculation.totalInCents)}),o("p",{children:["Send the document's link to ",n.customerName??"the customer",". Whoever has it can accept the quote."]}),o("div",{class:"actions",children:o("a",{class:"button",href:n.documentPath,...Eh,children:"Open the document"})})]}):o(ke,{title:"There is no such quote",children:"The link may be incomplete, or meant for another server."})})}function kh({newest:e}){let{format:t}=Y(),r=he("saved quotes",e,n=>L(em,{},n));return o(se,{title:"Latest saved quotes",children:o(pe,{answer:r,children:({quotes:n})=>n.nodes.length===0?o("p",{class:"note",children:"No quote has been saved yet."}):o("table",{class:"grid",children:[o("thead",{children:o("tr",{children:[o("th",{children:"Document"}),o("th",{children:"Customer"}),o("th",{class:"wide-only",children:"Saved"}),o("th",{children:"Status"}),o("th",{class:"amount",children:"Total"})]})}),o("tbody",{children:n.nodes.map(({number:a,documentPath:s,customerName:i,createdAt:u,status:l,calculation:c})=>o("tr",{children:[o("th",{scope:"row",children:o("a",{href:s,...Eh,children:["Quote ",a]})}),o("td",{children:i}),o("td",{class:"wide-only",children:t.date(u)}),o("td",{children:o("span",{class:`badge ${l.toLowerCase()}`,children:Tt(l.toLowerCase())})}),o("td",{class:"amount",children:t.moneyIn(c,c.totalInCents)})]}))})]})})})}function Fh({draft:e}){let{staff:t}=Y(),r=n=>({value:e[n],onInput:a=>rn({[n]:a.currentTarget.value})});return t?o(se,{title:"Customer and terms",children:[o("div",{class:"terms",children:[o(mt,{label:"Customer",children:o("input",{maxLength:200,...r("customerName")})}),o(mt,{label:"Reference",children:o("input",{maxLength:200,...r("customerReference")})}),o(mt,{label:"Discount (%)",children:o("input",{type:"number",min:0,max:100,step:"any",...r("discountPercentage")})}),o(Oh,{code:e.couponCode}),o(mt,{label:"Valid until",children:o("input",{type:"date",max:"2999-12-31",...r("validUntil")})}),o($r,{on:e.taxExempt,onChange:n=>rn({taxExempt:n}),children:"Exempt from tax"})]}),o(mt,{label:"Note for the customer",children:o("textarea",{rows:2,maxLength:1e4,...r("note")})})]}):o(se,{title:"Terms",children:o(Oh,{code:e.couponCode})})}function Oh({code:e}){let[t,r]=B(),n=a=>{rn({couponCode:a}),r(void 0)};return o(mt,{label:"Coupon code",children:o("input",{maxLength:200,value:t??e,onInput:a=>r(a.currentTarget.value),onChange:a=>n(a.currentTarget.value)})})}function Lh({params:e}){let t=e.saved,{staff:r}=Y(),n=Ai();return o("main",{class:"page stack",children:[o(qe,{title:"Quote",children:"A saved quote keeps its prices, and has a page where the customer can accept it."}),t&&r&&o(Mh,{id:t},t),n.lines.length>0&&o(fv,{draft:n,params:e}),n.lines.length===0&&!t&&o(ke,{title:"Nothing in this quote yet",children:[o("a",{href:ne("price"),children:"Price a product or a bundle"}),", then choose \u201CAdd to quote\u201D."]}),r&&o(kh,{newest:t})]})}function fv({draft:e,params:t}){let r=Sc(e,Y().staff),n=Dt("quote",r,async(s,i)=>(await L(ws,{input:{...r,context:s}},i)).calculateQuote),a=n.failure?.problems.every(s=>fs(s)!==void 0);return o("div",{class:"quote-editor",children:[o("div",{class:"stack",children:[o(Mo,{params:t}),o(Rh,{lines:e.lines,answer:n}),o(Fh,{draft:e})]}),o(se,{title:"Totals",children:[a?o(sr,{children:"Correct or remove the marked lines to see the totals."}):o(pe,{answer:n,children:s=>o(ki,{calculation:s})}),o(yv,{draft:e,priced:!n.pending&&!n.failure})]})]})}function yv({draft:e,priced:t}){let{staff:r}=Y(),{context:n}=Ee(),[a,s]=B(!1),[i,u]=B(),l=async()=>{let c=cg(n),d={...mg(e),context:n};s(!0),u(void 0);try{let{createQuote:p}=await L(rm,{input:d,idempotencyKey:c},{scope:{}});location.hash=ne("quote",{saved:p.id}),pg()}catch(p){u({idempotencyKey:c,failure:nt.of(p)}),s(!1)}};return r?o(F,{children:[i?.idempotencyKey===e.idempotencyKey&&o(fo,{failure:i.failure}),o("button",{class:"button primary",disabled:!t||a,onClick:l,children:a?"Saving\u2026":"Save quote"})]}):o("p",{class:"note",children:"Saving a quote needs a sales or admin key."})}function gv(e,t){let r=t.split(".").filter(n=>!/^\d+$/.test(n));return r.slice(1).reduce((n,a)=>Zt(n)?n.spec[a]:n,e[r[0]])}function Vh({spec:e,work:t,onChoice:r}){let n=Y(),[{path:a,theirs:s},...i]=t.clashes,u=gv(e,a),l=structuredClone(t.values);Oe(l,a,s);let c=(d,p,m)=>{let f=U(_n(e,m,n).input,a),b=U(m,a),I={catalog:n,root:m,row:U(m,a.replace(/\.?[^.]+$/,""))??m};return o("section",{class:"callout no-price stack","aria-label":d,children:[o("h3",{children:d}),o("div",{children:f===void 0&&typeof b=="string"?b:o(va,{field:u,value:f,place:I})}),o("button",{class:"button",onClick:({detail:v})=>v<2&&r({...t,values:m,clashes:i}),children:p})]})};return o(_r,{title:`Someone else has changed \u201C${u.label}\u201D`,children:[o("p",{children:"It was changed while you were editing it. Choose which to keep, and then save."}),o("div",{class:"sides",children:[c("Theirs","Use theirs",l),c("Yours","Keep mine",t.values)]})]})}function Nh(e,t,r,n,a){let s=[],i=(c,d,p,m)=>{let f=b=>{let{input:I,fields:v}=_n({_one:{...c,when:void 0}},{...r,...d,_one:b},a);return[...v.values()].some(({problem:C})=>C)?[b]:I._one};return Lt(p,m)||Lt(f(p),f(m))},u=(c,d,p,m,f)=>{let b={...m};for(let[I,v]of qr(c)){let[C,T,S,w]=[d[I],p[I],m[I],f+I],A=Zt(v)&&v.shape;Lt(T,C)||i(v,p,T,S)||(Lt(S,C)?b[I]=T:A==="patch"?b[I]=u(v.spec,C,T,S,`${w}.`):A==="parts"&&hv(C,T,S)?b[I]=l(v.spec,C,T,S,w):(b[I]=T,s.push({path:w,theirs:S})))}return b},l=(c,d,p,m,f)=>{let b=S=>S.filter(w=>Mr(d,w)&&Mr(p,w)).map(({id:w})=>w),[I,v]=Lt(b(d),b(p))?[m,p]:[p,m],C=[...I,...v.filter(S=>!Mr(I,S))],T=S=>!Mr(d,S)||Mr(p,S)&&Mr(m,S);return C.filter(T).map((S,w)=>{let[A,h]=[Mr(p,S),Mr(m,S)];return A&&h?u(c,Mr(d,S)??h,A,h,`${f}.${w}.`):S})};return{values:u(e,t,r,n,""),clashes:s}}var Mr=(e,t)=>e.find(({id:r})=>r===t.id);function hv(e,t,r){return e.every(n=>{let[a,s]=[Mr(t,n),Mr(r,n)];return!!a==!!s||Lt(a??s,n)})}function $h(e,t,r,n){let a=Y(),s=S=>({id:r,base:S,values:S,clashes:[]}),i=(S,w)=>{if(Lt(S.base,w))return S;let{values:A,clashes:h}=Nh(t,S.base,S.values,w,a),y=S.clashes.filter(({path:x})=>!h.some(R=>R.path===x));return{id:r,base:w,values:A,clashes:[...y,...h]}},[u]=B(()=>i(hr(e)??s(n),n)),l=Ro(t,u.values),[{base:c,clashes:d},p]=B(u),m={id:r,base:c,values:l.values,clashes:d},f=!Lt(c,l.values),b=ue(m);b.current=m;let I=S=>(Lt(S.values,l.form.getValues())||l.form.reset(structuredClone(S.values)),p(b.current=S),S),v=ue(!1),C=ue(),T=f?JSON.stringify(m):void 0;return ie(()=>{T!==C.current&&!v.current&&Er(e,f?m:void 0),C.current=T},[T]),ie(()=>{I(i(b.current,n))},[JSON.stringify(n)]),Ni(e,S=>{S&&S.id!==r||(C.current=S&&JSON.stringify(S),I(S??s(n)))}),{typed:l,work:m,dirty:f,take:I,rebase:(S,w=b.current.base)=>I(i({...b.current,base:w},S)),close(){v.current=!0,Er(e,void 0)},discard(){Er(e,void 0),I(s(n))}}}var bv=e=>e[0]!=="changes"?"":e.slice(e[1]==="settings"?2:4).join(".");function La({kind:e,id:t,name:r,nameOnceSaved:n,stored:a,blank:s,params:i,onSaved:u,button:l="Save"}){let c=Y(),d=G=>Pn(e.spec,{...G,id:void 0},c),[p]=B(()=>s&&(hr(r)?.base??d(s))),{typed:m,work:f,dirty:b,take:I,rebase:v,discard:C,close:T}=$h(r,e.spec,t,a?d(a.record):p),S=({base:G,values:Ie},de)=>{let[_e,st]=[G,Ie].map(ee=>_n(e.spec,ee,c).input),Ce=ee=>Xs(e.spec,ee,st);return{id:t,of:i.of,create:de||void 0,whole:st,before:_e,against:Ce,input:Ce(de?void 0:_e)}},w=G=>Zs(e.changes(G)),A=S(f,!a),h=m.unreadable.size===0&&(b||!a)?w(A):void 0,y=he("check",h,async G=>(h&&await L(Ss,{},Qn(G,{changes:h})),{changes:h,sample:e.sample?.(A)})),x=ue();!y.pending&&!y.failure&&m.unreadable.size===0&&(x.current=y.data);let R=Et(),[E,V]=B(0),J=ue(null),N=R.failure??(h&&y.failure?.problems.some(({extensions:G})=>G?.field)?y.failure:void 0),{placed:k,leftOver:O}=yi(N,m,G=>e.locate?.(G)??bv(G));ie(R.clear,[JSON.stringify(f.values)]),ie(()=>{let G=E>0?J.current?.querySelector(".problem"):void 0;G?.scrollIntoView({block:"center"}),(G?.closest(".form-field")?.querySelector("input, select, textarea, button")??G)?.focus({preventScroll:!0})},[E]);let Z=async G=>{let Ie,de=await e.load(t,{...G,onRevision:async le=>{Ie??=le}}),_e=de?v(d(de.record)):f;if(_e.clashes.length>0)return;let st=S(_e,!de),Ce=G.scope.draft?void 0:Ie;de&&Lt(_e.base,_e.values)?Qt({text:b?"Saved.":"There is nothing to save."}):await Ar(w(st),"Saved.",Qn(G,{unchangedSince:Ce}));let ee=e.savedId?.(st)??t,fe=await e.load(ee,G);z(ee,fe?v(d(fe.record),_e.values):_e)},z=(G,Ie)=>{!s&&G===t||(T(),n&&!Lt(Ie.base,Ie.values)&&Er(n(G),{...Ie,id:G}),u?.(G))};ie(()=>{s&&a&&!R.busy&&z(t,v(d(a.record)))},[!!a,R.busy]);let $=async G=>{G.preventDefault(),m.unreadable.size===0&&await R.run(Z),V(Ie=>Ie+1)},[K]=[...m.unreadable.keys(),...k.keys()],ae=K&&`${m.fields.get(K).label}: ${m.unreadable.get(K)??k.get(K)}`;return o("div",{class:e.sample?"editor with-sample":"editor",children:[o("form",{ref:J,class:"stack","aria-label":`The ${e.noun}`,noValidate:!0,onSubmit:$,children:[o("fieldset",{class:"stack",disabled:a?.archived,children:o(Eo,{typed:m,refused:k,showAll:E>0&&(b||!a),children:o(e.Form,{id:t,stored:a})})}),!a?.archived&&o("div",{class:"save-bar",children:[o(Rt,{action:R,failure:O.length>0&&E>0?new nt(O):null}),o("div",{class:"actions",children:[o("button",{class:"button primary","aria-disabled":R.busy,children:R.busy?"Saving\u2026":c.draft?`${l} in the draft`:l}),b&&o("button",{type:"button",class:"button",onClick:()=>(V(0),C()),children:"Discard changes"}),o("span",{class:"note",role:"status",children:b&&(E>0&&ae?"Correct the marked fields.":"Not saved yet.")})]})]})]}),e.sample&&!a?.archived&&o(Oi,{tried:x.current,obstacle:ae||O[0]&&bn(O[0]),params:i}),f.clashes.length>0&&o(Vh,{spec:e.spec,work:f,onChoice:I}),b&&o(Fo,{onDiscard:C})]})}var Xn={product:["Products","What you rent out or sell. Add one here, or upload a sheet of them."],group:["Groups","Products that are priced in the same way, such as the sizes of one bike."],bundle:["Bundles","Products that are offered together, each with a discount if you like."],ruleset:["Rules","Weekends, seasons, late returns and closing days, for any number of products."],structure:["Rate structures","Rates as multiples of a base price, which many products can share."],options:["Shared choices","Options that any product may offer, such as a rush charge."],list:["Price lists","Other prices for trade customers, for a sale, from some quantity, or in another currency."],fee:["Fees","Charges on a whole order: delivery, a damage waiver, a minimum order."],promotion:["Promotions","Reductions that need no code, such as 10% off large orders."],coupon:["Coupons","Codes that take something off a quote."],tax:["Tax","The taxes on each kind of goods. Choose the usual one under Settings."]},Qh=(e="")=>Object.hasOwn(Xn,e);function No({current:e,children:t}){let r=[...Object.entries(Xn).map(([a,[s]])=>[a,s,ne("catalog",{kind:a})]),["settings","Settings and currencies",ne("edit",{kind:"settings"})],["webhooks","Webhooks",ne("webhooks")]],n=ue(null);return ie(()=>n.current.querySelector("[aria-current]")?.scrollIntoView({block:"nearest",inline:"center"}),[e]),o("div",{class:"sections",children:[o("nav",{ref:n,"aria-label":"The catalog",children:r.map(([a,s,i])=>o("a",{href:i,"aria-current":a===e?"page":void 0,children:s}))}),o("main",{class:"stack",children:t})]})}function Uh({params:e}){let t=Gy(e.kind)?e.kind:"product",r=Y().id,n=t==="settings"?r:e.id;return o(No,{current:t==="entry"?"list":t,children:n?o(Iv,{name:t,id:n,params:e},`${t} ${n}`):o(Sv,{name:t,params:e},`${t} ${e.of}`)})}function Sv({name:e,params:t}){let r=gr[e],n=`${e}.new.${t.of??""}`,[a]=B(()=>hr(n)?.id??Xr()),s=he("blank",[e,t.of],async i=>({blank:await r.blank(t.of,i),stored:await r.load(a,i)??void 0}));return o(F,{children:[o(qe,{title:`New ${r.noun}`}),o(pe,{answer:s,keepsStale:!0,children:({blank:i,stored:u})=>o(La,{kind:r,id:a,blank:i,stored:u,params:t,name:n,nameOnceSaved:l=>`${e}.${l}`,onSaved:qh(t)})})]})}var qh=e=>t=>location.replace(ne("edit",{...e,id:t,of:void 0}));function Iv({name:e,id:t,params:r}){let n=gr[e],a=he("record",[e,t],s=>n.load(t,s));return o(pe,{answer:a,keepsStale:!0,children:s=>{if(!s)return o(F,{children:[o(qe,{title:`No such ${n.noun}`}),o(ke,{title:"It is not in this catalog",children:"It may have been deleted, or exist only in a draft. The history says what became of it."})]});let i=n.parent?.(s.record),u=(e==="product"||e==="bundle")&&!s.archived,l=o(F,{children:[i&&o("a",{href:ne("edit",i),children:"Its price list"}),u&&o("a",{href:ne("price",{item:t}),children:"Its prices"}),o(Cv,{kind:n,id:t,stored:s,after:i?ne("edit",i):ne("catalog",{kind:e})})]});return o(F,{children:[o(qe,{title:s.name,aside:l,children:s.archived&&o("span",{class:"badge warning",children:"Archived: restore it to change it"})}),o(La,{kind:n,id:t,stored:s,params:r,name:`${e}.${t}`,nameOnceSaved:c=>`${e}.${c}`,onSaved:qh(r)}),o(se,{title:"History",children:o(Hi,{recordIds:s.historyIds??[t],item:u?t:void 0})})]})}})}function Cv({kind:{removal:e,noun:t},id:r,stored:n,after:a}){let s=Et();if(!e)return null;let i=[e.idOf?.(r,n)??r];if(e.verb==="Archive"){let[u,l,c]=n.archived?["Restore",{restoreIds:i},"Restored."]:["Archive",{archiveIds:i},"Archived."];return o(F,{children:[o("button",{class:"button",onClick:({detail:d})=>d<2&&s.run(p=>Ar(l,c,p)),children:u}),o(Rt,{action:s})]})}return o($e,{label:"Delete",children:u=>o(Yt,{title:`Delete this ${t}?`,button:"Delete",onClose:u,act:async l=>{await Ar(e.changes?.(n)??{archiveIds:i},"Deleted.",l),location.hash=a},children:o("p",{children:["\u201C",n.name,"\u201D has no archive. Only the history can bring it back."]})})})}function Bh({params:e}){let t=Qh(e.kind)?e.kind:"product",r=o("a",{class:"button primary",href:ne("edit",{kind:t}),children:["New ",gr[t].noun]});return o(No,{current:t,children:[o(qe,{title:Xn[t][0],aside:r}),o(wv,{kind:t,params:e},t)]})}function wv({kind:e,params:t}){let r=Y(),n=ho(t),a={search:t.q??"",archived:t.archived!==void 0,page:n.page},s=he("records",[e,a],u=>Vs(e,a,r,u)),i=a.search?o(ke,{title:`Nothing matches \u201C${a.search}\u201D`,children:"Try a part of the name."}):a.archived?o(ke,{title:"Nothing is archived",children:"What you archive waits here, and can be restored."}):o(ke,{title:"None yet",children:[Xn[e][1]," Start with \u201CNew ",gr[e].noun,"\u201D."]});return o(F,{children:[o("div",{class:"toolbar",children:[o(As,{label:`Search the ${Xn[e][0].toLowerCase()}`,params:t}),gr[e].removal?.verb==="Archive"&&o($r,{on:a.archived,onChange:u=>Te({archived:u?"1":void 0,page:void 0}),children:"Archived"})]}),o(pe,{answer:s,children:({rows:u,total:l})=>l===0?i:o(F,{children:[o("ul",{class:"card choices","aria-label":Xn[e][0],children:u.map(({id:c,name:d,detail:p})=>o("li",{children:o("a",{href:ne("edit",{kind:e,id:c}),children:[d," ",o("small",{children:p})]})},c))}),o(Kt,{...n,total:l})]})})]})}var Gh=sp(Pc(),1);function Wh(e,t){let r=URL.createObjectURL(new Blob([t]));Object.assign(document.createElement("a"),{href:r,download:e}).click(),URL.revokeObjectURL(r)}var xv={"Rates by length":[["sku","name","4 hours","1 day","1 week","4 weeks","deposit"],["DIGGER","Mini digger",70,100,300,900,250],["SANDER","Floor sander",25,35,120,360,50]],"One price each":[["sku","name","group","price","per","deposit"],["BIKE-M","City bike M","City bikes",15,"day",50],["BIKE-L","City bike L","City bikes",16,"day",50],["CLEAN","Cleaning","",20,"fixed",""]],"Print runs":[["sku","name","run size","price"],["FLYER-A5","Flyers A5",100,20],["FLYER-A5","Flyers A5",500,45],["FLYER-A5","Flyers A5",1e3,70]]};function Zi(){return o("div",{class:"actions",role:"group","aria-label":"Templates",children:[o("span",{class:"note",children:"Download a template:"}),Object.entries(xv).map(([e,t])=>o("button",{type:"button",class:"chip",onClick:()=>Wh(`${e}.csv`,Gh.default.unparse(t)),children:e}))]})}function Hh({list:e}){let{draft:t}=Y(),r=Et(),n=(a,s,i,u)=>o("button",{class:"button","aria-disabled":r.busy,onClick:()=>r.run(async l=>{let{contentBase64:c,warnings:d}=(await L(_m,{format:s,list:u},l)).exportCatalog;Wh(`${i}.${s.toLowerCase()}`,Uint8Array.from(atob(c),p=>p.charCodeAt(0))),Qt({text:"Downloaded.",warnings:d.map(dt)})}),children:a});return o(se,{title:"Download",children:[o("p",{class:"note",children:["The prices ",t?"with the draft":"as they are live",". Change a sheet in your spreadsheet program, and upload it again."]}),o("div",{class:"actions",children:[n("Prices for Excel","XLSX","prices"),n("Prices as CSV","CSV","prices"),n("The whole catalog as JSON","JSON","catalog")]}),e&&o("div",{class:"actions",children:[o("span",{children:["The entries of ",o(Qr,{id:e}),":"]}),n("List for Excel","XLSX","price list",e),n("List as CSV","CSV","price list",e)]}),o(Rt,{action:r})]})}var Kh="shop",vv={noun:"shop",spec:{...pc,sellerName:Se("Name of the shop"),_taxPercentage:St("Tax",{empty:null,hint:"Empty if you charge none."}),_taxName:Se("Name of the tax",{when:e=>e._taxPercentage.trim()!==""})},load:async()=>null,changes({id:e,whole:t}){if(t._taxPercentage===null)return{settings:t};let r={name:"Standard",taxRates:[{name:t._taxName,percentage:t._taxPercentage}]};return{settings:{...t,defaultTaxCategoryId:e},taxCategories:[{id:e,create:!0,input:r}]}},locate:e=>e[1]==="taxCategories"?e.at(-1)==="name"?"_taxName":"_taxPercentage":void 0,Form:Ir("Your shop")};function jh({params:e}){let{sellerName:t}=Y();return o("main",{class:"page medium stack",children:[o(qe,{title:t?`Bring in the prices of ${t}`:"Welcome to Ratebook",children:t?"Step 2 of 2. You can use both ways, at any time.":"Step 1 of 2. All of this can be changed later, under Catalog."}),t?o(_v,{}):o(Pv,{params:e})]})}function Pv({params:e}){let{currency:t,taxMode:r}=Y(),[n]=B(()=>hr(Kh)?.id??Xr()),{timeZone:a,locale:s}=Intl.DateTimeFormat().resolvedOptions();return o(La,{kind:vv,id:n,name:Kh,blank:{currency:t,taxMode:r,timeZone:a,locale:s,_taxName:"VAT"},params:e,button:"Save and go on"})}function _v(){return o(F,{children:[o(se,{title:"From a spreadsheet",children:[o("p",{children:"Upload the price list that you have. You can say what its columns mean, and see every price before it counts."}),o("div",{class:"actions",children:o("a",{class:"button primary",href:ne("upload"),children:"Upload a sheet"})}),o(Zi,{})]}),o(se,{title:"One by one",children:[o("p",{children:"By the day, by a rate card, by run size or by the square foot, with a sample price as you type."}),o("div",{class:"actions",children:o("a",{class:"button",href:ne("edit",{kind:"product"}),children:"Add a first product"})})]})]})}var Xi="\u2026",zh={skip:"Nothing: leave it out",name:"Name",sku:"SKU",group:"Group",id:"Id, from a download"},Dv=Object.fromEntries(["4 hours","1 day","2 days","3 days","1 week","2 weeks","4 weeks","1 month"].map(e=>[e,`Rate for ${e}`])),Yh={price:"Price",...Dv,"extra day":"Rate for each further day","run size":"Run size","price each":"Price for each piece",currency:"Currency"},Tv={...zh,...Yh,"price per day":"Price per day","price per hour":"Price per hour",per:"What the price is for",deposit:"Deposit",ruleset:"Rules",structure:"Rate structure","tax category":"Tax"},Av={...zh,...Yh,discount:"Discount in %","min quantity":"From this many pieces"};function Zh({readings:e,forList:t,meanings:r,onMeaning:n}){let a=new Map(e.toReversed().map(s=>[s.header,s]));return o(se,{title:"Columns",children:o("ul",{class:"columns",children:[...new Set(e.map(({header:s})=>s))].map(s=>o("li",{children:[o("div",{children:[o("strong",{children:s})," ",o("small",{class:"below",children:a.get(s).example})]}),o(Rv,{header:s,meaning:Object.hasOwn(r,s)?r[s]:a.get(s).meaning??"skip",known:t?Av:Tv,onMeaning:i=>n(s,i)})]},s))})})}function Rv({header:e,meaning:t,known:r,onMeaning:n}){let[a,s]=B(!1),i={...r,[t]:r[t]??Tt(t),[Xi]:"Another length, or a season\u2026"},u=l=>(s(l===Xi),l!==Xi&&n(l));return o("div",{class:"stack",children:[o("select",{"aria-label":`The column ${e} is`,value:a?Xi:t,onInput:l=>u(l.currentTarget.value),children:Object.entries(i).map(([l,c])=>o("option",{value:l,children:c},l))}),a&&o("input",{"aria-label":`The length or season of ${e}`,placeholder:"5 days, or High season",onInput:l=>n(l.currentTarget.value.trim()||"skip")})]})}function Jh({result:{errors:e,warnings:t,changes:r}}){let n=Y();return o(F,{children:[o(Wc,{title:"Errors",rows:e,children:a=>o(Xh,{rows:a,kind:"alert"})}),o(Wc,{title:"Worth a look",rows:t,children:a=>o(Xh,{rows:a,kind:"callout warning"})}),o(Wc,{title:"What would change",rows:r,children:a=>o(Ao,{lines:a.map(s=>{let i=fi({...s,detail:s.oldPriceInCents??s.newPriceInCents?s.detail:At(s.detail??s.kind)},n);return{...i,what:o(F,{children:[s.action==="CREATE"&&o("span",{class:"badge accepted",children:"New"})," ",s.name," ",o("small",{children:s.sku})," \xB7 ",i.what]})}})})})]})}function Wc({title:e,rows:t,children:r}){let[n,a]=B(1),s=Math.min(n,Math.ceil(t.length/Mt));return t.length===0?null:o(se,{title:e,children:[r(t.slice((s-1)*Mt,s*Mt)),o(Kt,{page:s,total:t.length,onPage:a})]})}function Xh({rows:e,kind:t}){let{withAmounts:r}=Y();return o("ul",{class:`${t} stack`,children:e.map(({file:n,sheet:a,row:s,column:i,path:u,value:l,message:c})=>{let d=[n?.replace(/^--(.*)/,(m,f)=>`The ${f.replace("-"," ")} setting`),a&&`sheet \u201C${a}\u201D`,s&&`row ${s}`,i&&`column \u201C${i}\u201D`,u],p=l&&!c.startsWith(`"${l}"`)?`\u201C${l}\u201D `:/^(is|has|must|cannot|means) /.test(c)?"It ":"";return o("li",{children:[o("strong",{class:"below",children:d.filter(Boolean).join(", ")}),dt(p+r(At(c)))]})})})}var Hc="upload",Ev=5*2**20,eb={priceListId:ft("Read it into","list",{none:"The products' own prices"}),rateTables:we("With several rates, a rental takes",{BEST_RATE:"Best rate: the cheapest mix",RATE_CARD:"The next listed length",STRUCTURE:"The next listed length, in one table for the group"},{when:e=>!e.priceListId,hint:"For products that have no rates yet."}),encoding:Se("Text encoding",{optional:!0,placeholder:"windows-1250",hint:"If accents come out wrong."}),markup:fr(St("Markup on 4over's prices",{empty:null})),productSku:Se("SKU for a 4over option",{optional:!0}),optionGroupName:Se("Choice for a 4over option",{optional:!0})},tb={files:[],meanings:{}};function Mv(e){return new Promise((t,r)=>{let n=new FileReader;n.onload=()=>t({name:e.name,contentBase64:String(n.result).replace(/^data:.*?(;base64,|$)/,"")}),n.onerror=()=>r(new Error(`\u201C${e.name}\u201D cannot be read. It may be a folder, or open in another program.`)),n.readAsDataURL(e)})}function rb({params:e}){let t=Y(),[r]=B(()=>hr(Hc)),[n,a]=B(r??tb),[s,i]=B(),u=Ro(eb,r?.options??Pn(eb,{priceListId:e.list},t)),{files:l,meanings:c}=n;ie(()=>Er(Hc,l.length>0?{...n,options:u.values}:void 0),[n,JSON.stringify(u.values)]);let d=()=>(Er(Hc,void 0),a(tb)),p=async b=>{if(b.length!==0){if(b.reduce((I,{size:v})=>I+v,0)>Ev)return i("Those files are past the limit of 5 MB. Split the sheet, or have it imported with the command \u201Cratebook import\u201D.");await Promise.all(b.map(Mv)).then(I=>(a({files:I,meanings:c}),i(void 0)),I=>i(I.message))}},m=Object.entries(c).map(([b,I])=>({header:b,meaning:I})),f={...u.input,files:l,columns:m};return o("main",{class:"page stack",onDragOver:b=>b.preventDefault(),onDrop:b=>(b.preventDefault(),p([...b.dataTransfer.files])),children:[o(qe,{title:"Upload and download",children:"You see what a file would change before anything does."}),o(se,{title:"Upload",children:[o("label",{class:"drop",children:[o("strong",{children:l.map(({name:b})=>b).join(", ")||"Drop files here, or choose them"}),o("span",{class:"note",children:"An Excel workbook, a CSV file, a download from here, or an answer from Booqable or 4over"}),o("input",{type:"file",class:"unseen",multiple:!0,"aria-label":"Files to upload",onInput:({currentTarget:b})=>p([...b.files]).then(()=>b.value="")})]}),s&&o(sr,{children:s}),o(Zi,{}),o(Eo,{typed:u,showAll:!0,children:[o(Ze,{only:["priceListId","rateTables"]}),o(zn,{title:"Encoding, and files from 4over",only:["encoding","markup","productSku","optionGroupName"]})]})]}),l.length>0&&u.unreadable.size===0&&o(kv,{input:f,meanings:c,onMeanings:b=>a({files:l,meanings:b}),onDone:d}),o(Hh,{list:u.input.priceListId??void 0}),l.length>0&&o(Fo,{onDiscard:d})]})}function kv(e){let{input:t,meanings:r,onMeanings:n,onDone:a}=e,{draft:s}=Y(),{revision:i}=ar(),u=Et(),l=he("import",t,async f=>(await L(Wu,{input:{...t,dryRun:!0}},f)).importCatalog),[c,d]=B(l.data?.columns??[]);ie(()=>{l.data&&(l.data.columns.length>0||t.columns?.length===0)&&d(l.data.columns);let f=l.data?.columns.map(({header:I})=>I)??[],b=Object.entries(r).filter(([I])=>f.length===0||f.includes(I));b.length<Object.keys(r).length&&n(Object.fromEntries(b))},[l.data]);let p=async(f,b=s?.id)=>{let I=b?{draft:b}:{unchangedSince:i},{applied:v,revision:C}=(await L(Wu,{input:t},{...f,scope:I})).importCatalog;if(!v)throw new Error("Nothing was changed, since the file no longer fits the catalog. See its errors.");a(),Qt({text:"Uploaded.",revision:C}),location.hash=b?ne("review",{id:b,draft:b}):ne("grid",{list:t.priceListId??void 0})},m=!l.pending&&l.data?.errors.length===0&&l.data.changes.length>0;return o("div",{class:"stack",children:[c.length>0&&o(Zh,{readings:c,meanings:r,onMeaning:(f,b)=>n({...r,[f]:b}),forList:!!t.priceListId}),o(pe,{answer:l,children:f=>o(Jh,{result:f})}),o("div",{class:"save-bar",children:[o(Rt,{action:u}),o("div",{class:"actions",children:[m&&o("button",{class:"button primary","aria-disabled":u.busy,onClick:()=>u.run(p),children:s?"Apply to the draft":"Apply to the live prices"}),!s&&(m||u.busy)&&o($e,{label:"Apply to a new draft\u2026",children:f=>o(go,{onClose:f,onMade:b=>u.run(I=>p(I,b))})}),o("button",{class:"button",onClick:a,children:"Cancel the upload"}),o("span",{class:"note",role:"status",children:l.pending?"Reading\u2026":l.data?.errors.length?"Correct the columns above, or mend the file and drop it again.":l.data&&!m&&"This changes nothing."})]})]})]})}var Kc={"quote.created":"A quote is saved","quote.accepted":"A quote is accepted","quote.declined":"A quote is declined","quote.superseded":"A quote is revised","quote.cancelled":"A quote is cancelled","quote.expired":"A quote expires","catalog.changed":"The prices change","draft.failed":"A draft fails to go live"},Ov={url:{...Se("Address",{placeholder:"https://"}),size:"wide"},eventTypes:Ns("Tell it when",Kc,{hint:"With none ticked, of everything."})};function nb(){let e=he("webhooks",null,s=>L(Dm,{},s)),[t,r]=B(),n=async(s,i)=>r((await L(Am,{input:s},i)).createWebhook.secret);return o(No,{current:"webhooks",children:[o(qe,{title:"Webhooks",aside:o($e,{class:"button primary",label:"New webhook",children:s=>o(tn,{title:"New webhook",button:"Add it",spec:Ov,act:n,onClose:s})})}),o(pe,{answer:e,children:({webhooks:s})=>s.length===0?o(ke,{title:"None yet",children:"A webhook tells another system of yours when a quote is accepted or a price changes. Start with \u201CNew webhook\u201D."}):s.map(i=>o(Fv,{webhook:i},i.id))}),t&&o(_r,{title:"Copy the secret now",children:[o("p",{children:"The receiver needs it to know that a message is from here. It is not shown again."}),o(mt,{label:"Secret",children:o("input",{readOnly:!0,value:t,onFocus:s=>s.currentTarget.select()})}),o("div",{class:"actions",children:o("button",{class:"button primary",onClick:({detail:s})=>s<2&&r(void 0),children:"I have copied it"})})]})]})}function Fv({webhook:{id:e,url:t,eventTypes:r,failed:n}}){let[a,s]=B(!1);return o(se,{title:t,aside:o($e,{label:"Delete\u2026",children:u=>o(Yt,{title:"Delete this webhook?",button:"Delete",onClose:u,act:l=>L(Rm,{id:e},l),children:o("p",{children:"What waits to be sent to it is dropped. This cannot be undone."})})}),children:[o("p",{class:"note",children:r.map(u=>Kc[u]??u).join(" \xB7 ")||"Everything"}),o("div",{class:"actions",children:[o("button",{class:"button","aria-expanded":a,onClick:()=>s(!a),children:"Messages"}),n.totalCount>0&&o("span",{class:"badge warning",children:[n.totalCount," failed"]})]}),a&&o(Lv,{webhookId:e})]})}function Lv({webhookId:e}){let{format:t}=Y(),r=Et(),[n,a]=B({number:1}),s={status:n.status,page:{number:n.number,size:10}},i=he("deliveries",s,l=>L(Tm,s,l)),u=i.data?.webhooks.find(({id:l})=>l===e)?.deliveries;return o(F,{children:[o($r,{on:n.status!==void 0,onChange:l=>a({number:1,status:l?"FAILED":void 0}),children:"Only those that failed"}),o(Rt,{action:r}),o(pe,{answer:{...i,data:u},children:({nodes:l,totalCount:c})=>o(F,{children:[c===0&&o("p",{class:"note",children:"None."}),o("ul",{class:"revisions",children:l.map(({event:d,status:p,attempts:m,error:f,nextAttemptAt:b})=>o("li",{class:"actions",children:[o("div",{class:"grows",children:[Kc[d.type]??d.type," ",o("span",{class:p==="DELIVERED"?"badge accepted":"badge warning",children:p.toLowerCase()}),o("small",{class:"below",children:[t.fullDateTime(d.createdAt),Ve(m,"attempt"),f,b&&`next ${t.dateTime(b)}`].filter(Boolean).join(" \xB7 ")})]}),o("button",{class:"button",onClick:()=>r.run(I=>L(Em,{webhookId:e,eventId:d.id},I)),children:"Send again"})]},d.id))}),o(Kt,{page:n.number,size:10,total:c,onPage:d=>a({...n,number:d})})]})})]})}var Ji={Content:Ah,section:"price",needs:"STOREFRONT"},Jn={price:Ji,plot:Ji,quantity:Ji,calendar:Ji,start:{Content:jh,section:"price",needs:"ADMIN"},grid:{Content:sh,section:"grid",needs:"ADMIN"},catalog:{Content:Bh,section:"catalog",needs:"ADMIN"},edit:{Content:Uh,section:"catalog",needs:"ADMIN"},webhooks:{Content:nb,section:"catalog",needs:"ADMIN",alwaysLive:!0},upload:{Content:rb,section:"upload",needs:"ADMIN"},drafts:{Content:sf,section:"drafts",needs:"ADMIN"},review:{Content:jy,section:"drafts",needs:"ADMIN"},history:{Content:uh,section:"history",needs:"SALES",alwaysLive:!0},findings:{Content:df,section:"findings",needs:"SALES"},quote:{Content:Lh,section:"quote",needs:"STOREFRONT",alwaysLive:!0}},ob=["STOREFRONT","SALES","ADMIN"],jc=(e,t)=>ob.indexOf(e)>=ob.indexOf(Jn[t].needs);function ab({route:e}){let{Content:t,needs:r}=Jn[e.view];return jc(Y().role,e.view)?o(t,{...e}):o("main",{class:"page",children:[o(qe,{title:"Another key is needed"}),o(ke,{title:`This screen needs ${r==="ADMIN"?"an admin":"a sales or admin"} key`,children:"Whoever runs the server can make you one. Enter it with the button at the top."})]})}var Vv=[["price","Prices"],["grid","Grid"],["catalog","Catalog"],["upload","Upload"],["drafts","Drafts"],["history","History"],["findings","Findings"],["quote","Quote"]];function sb(e){let{route:t,role:r,hasKey:n,onKeyButton:a}=e,{lines:s}=Ai();return o("header",{class:"topbar",children:[o("a",{class:"brand",href:ne("price"),children:[o("img",{src:"/assets/icon.svg",alt:"",width:"26",height:"26"}),"Ratebook"]}),o("nav",{"aria-label":"Sections",children:Vv.filter(([i])=>jc(r??"STOREFRONT",i)).map(([i,u])=>o("a",{class:"bar-link",href:ne(i),"aria-current":i===Jn[t.view].section?"page":void 0,children:[u," ",i==="quote"&&s.length>0&&o("span",{class:"count",children:s.length})]},i))}),o("div",{class:"bar-end",children:[o("a",{class:"bar-link",href:"/",children:"Playground"}),o("button",{class:"bar-link",onClick:a,children:r&&n?`Key: ${r.toLowerCase()}`:"API key"})]})]})}zr.setEventListener(e=>{let t=new AbortController;for(let r of["visibilitychange","focus"])addEventListener(r,()=>e(),{signal:t.signal});return()=>t.abort()});function ib(){let[e,t]=B(0),r=tt(hd,[e]);return ie(()=>cs(()=>t(n=>n+1)),[]),o(Du,{client:r,children:o(Nv,{})},e)}function Nv(){let e=Ts(),{draft:t,asOf:r,item:n,kind:a,id:s}=e.params,i=qu(["catalog",t,r],f=>Fm({draft:t,asOf:r},f),!1),[u,l]=B(),[c,d]=B(!1);ie(()=>{let f=b=>l(b.detail);return ys.addEventListener("refused",f),()=>ys.removeEventListener("refused",f)},[]),ie(()=>d(!1),[e]);let p=async()=>{await i.refetch()};et(()=>{i.data&&p()},[e.view,n,a,s]);let m=ue(i.data?.role);return m.current=u?void 0:i.data?.role??m.current,o(F,{children:[o("button",{class:"skip",onClick:()=>document.querySelector("main h1")?.focus(),children:"Skip to the content"}),o(sb,{route:e,role:m.current,hasKey:fn()!=="",onKeyButton:()=>d(!c)}),u||c?o(Vm,{refused:u,onKey:md,onCancel:()=>d(!1)}):o(pe,{answer:i,children:f=>o($v,{loaded:f,route:e,refresh:p,children:[o(nf,{route:e,alwaysLive:Jn[e.view].alwaysLive}),o(ab,{route:e},f.settings.currency),o(af,{})]})})]})}function $v(e){let{loaded:t,route:r,refresh:n,children:a}=e,{currency:s,groups:i,at:u}=r.params,l=tt(()=>Lm(t),[t]),c=tt(()=>bs(l,{currency:s,groups:i,at:u}),[l,s,i,u]),p={scope:Jn[r.view].alwaysLive?{}:t.scope,revision:t.catalogRevision,draftVersion:t.draft?.version,refresh:n};return o(zu.Provider,{value:l,children:o(Un.Provider,{value:p,children:o(aa.Provider,{value:c,children:a})})})}pn(o(ib,{}),document.getElementById("app"));})();

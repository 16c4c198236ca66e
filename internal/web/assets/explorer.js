/* Generated from ui/. Third-party licences: /assets/licences.txt */
"use strict";(()=>{var We,v,ir,Ma,le,nr,sr,ur,ht,Be,Ee,pr,_t,Mt,xt,cr,Ue={},Ve=[],xa=/acit|ex(?:s|g|n|p|$)|rph|grid|ows|mnc|ntw|ine[ch]|zoo|^ord|itera/i,He=Array.isArray;function se(e,t){for(var r in t)e[r]=t[r];return e}function Ct(e){e&&e.parentNode&&e.parentNode.removeChild(e)}function Pa(e,t,r){var a,o,i,s={};for(i in t)i=="key"?a=t[i]:i=="ref"?o=t[i]:s[i]=t[i];if(arguments.length>2&&(s.children=arguments.length>3?We.call(arguments,2):r),typeof e=="function"&&e.defaultProps!=null)for(i in e.defaultProps)s[i]===void 0&&(s[i]=e.defaultProps[i]);return Ne(e,s,a,o,null)}function Ne(e,t,r,a,o){var i={type:e,props:t,key:r,ref:a,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:o??++ir,__i:-1,__u:0};return o==null&&v.vnode!=null&&v.vnode(i),i}function _(e){return e.children}function qe(e,t){this.props=e,this.context=t}function ge(e,t){if(t==null)return e.__?ge(e.__,e.__i+1):null;for(var r;t<e.__k.length;t++)if((r=e.__k[t])!=null&&r.__e!=null)return r.__e;return typeof e.type=="function"?ge(e):null}function _a(e){if(e.__P&&e.__d){var t=e.__v,r=t.__e,a=[],o=[],i=se({},t);i.__v=t.__v+1,v.vnode&&v.vnode(i),Dt(e.__P,i,t,e.__n,e.__P.namespaceURI,32&t.__u?[r]:null,a,r??ge(t),!!(32&t.__u),o),i.__v=t.__v,i.__.__k[i.__i]=i,fr(a,i,o),t.__e=t.__=null,i.__e!=r&&lr(i)}}function lr(e){if((e=e.__)!=null&&e.__c!=null)return e.__e=e.__c.base=null,e.__k.some(function(t){if(t!=null&&t.__e!=null)return e.__e=e.__c.base=t.__e}),lr(e)}function Pt(e){(!e.__d&&(e.__d=!0)&&le.push(e)&&!Ge.__r++||nr!=v.debounceRendering)&&((nr=v.debounceRendering)||sr)(Ge)}function Ge(){try{for(var e,t=1;le.length;)le.length>t&&le.sort(ur),e=le.shift(),t=le.length,_a(e)}finally{le.length=Ge.__r=0}}function mr(e,t,r,a,o,i,s,u,c,p,l){var y,m,d,g,h,M,I=a&&a.__k||Ve,S=t.length;for(c=Ca(r,t,I,c,S),y=0;y<S;y++)(d=r.__k[y])!=null&&(m=d.__i!=-1&&I[d.__i]||Ue,d.__i=y,M=Dt(e,d,m,o,i,s,u,c,p,l),g=d.__e,d.ref&&m.ref!=d.ref&&(m.ref&&At(m.ref,null,d),l.push(d.ref,d.__c||g,d)),h==null&&g!=null&&(h=g),4&d.__u?(c=dr(d,c,e),m.__e&&(m.__e=null)):typeof d.type=="function"&&M!==void 0?c=M:g&&(c=g.nextSibling),d.__u&=-7);return r.__e=h,c}function Ca(e,t,r,a,o){var i,s,u,c,p,l=r.length,y=l,m=0;for(e.__k=new Array(o),i=0;i<o;i++)(s=t[i])!=null&&typeof s!="boolean"&&typeof s!="function"?(typeof s=="string"||typeof s=="number"||typeof s=="bigint"||s.constructor==String?s=e.__k[i]=Ne(null,s,null,null,null):He(s)?s=e.__k[i]=Ne(_,{children:s},null,null,null):s.constructor===void 0&&s.__b>0?s=e.__k[i]=Ne(s.type,s.props,s.key,s.ref?s.ref:null,s.__v):e.__k[i]=s,c=i+m,s.__=e,s.__b=e.__b+1,u=null,(p=s.__i=Da(s,r,c,y))!=-1&&(y--,(u=r[p])&&(u.__u|=2)),u==null||u.__v==null?(p==-1&&(o>l?m--:o<l&&m++),typeof s.type!="function"&&(s.__u|=4)):p!=c&&(p==c-1?m--:p==c+1?m++:(p>c?m--:m++,s.__u|=4))):e.__k[i]=null;if(y)for(i=0;i<l;i++)(u=r[i])!=null&&(2&u.__u)==0&&(u.__e==a&&(a=ge(u)),Ir(u,u));return a}function dr(e,t,r){var a,o;if(typeof e.type=="function"){for(a=e.__k,o=0;a&&o<a.length;o++)a[o]&&(a[o].__=e,t=dr(a[o],t,r));return t}e.__e!=t&&(t&&e.type&&!t.parentNode&&(t=ge(e)),t=r.insertBefore(e.__e,t||null));do t=t&&t.nextSibling;while(t!=null&&t.nodeType==8);return t}function Da(e,t,r,a){var o,i,s,u=e.key,c=e.type,p=t[r],l=p!=null&&(2&p.__u)==0;if(p===null&&u==null||l&&u==p.key&&c==p.type)return r;if(a>(l?1:0)){for(o=r-1,i=r+1;o>=0||i<t.length;)if((p=t[s=o>=0?o--:i++])!=null&&(2&p.__u)==0&&u==p.key&&c==p.type)return s}return-1}function ar(e,t,r){t[0]=="-"?e.setProperty(t,r??""):e[t]=r==null?"":typeof r!="number"||xa.test(t)?r:r+"px"}function $e(e,t,r,a,o){var i,s;e:if(t=="style")if(typeof r=="string")e.style.cssText=r;else{if(typeof a=="string"&&(e.style.cssText=a=""),a)for(t in a)r&&t in r||ar(e.style,t,"");if(r)for(t in r)a&&r[t]==a[t]||ar(e.style,t,r[t])}else if(t[0]=="o"&&t[1]=="n")i=t!=(t=t.replace(pr,"$1")),s=t.toLowerCase(),t=s in e||t=="onFocusOut"||t=="onFocusIn"?s.slice(2):t.slice(2),e.l||(e.l={}),e.l[t+i]=r,r?a?r[Ee]=a[Ee]:(r[Ee]=_t,e.addEventListener(t,i?xt:Mt,i)):e.removeEventListener(t,i?xt:Mt,i);else{if(o=="http://www.w3.org/2000/svg")t=t.replace(/xlink(H|:h)/,"h").replace(/sName$/,"s");else if(t!="width"&&t!="height"&&t!="href"&&t!="list"&&t!="form"&&t!="tabIndex"&&t!="download"&&t!="rowSpan"&&t!="colSpan"&&t!="role"&&t!="popover"&&t in e)try{e[t]=r??"";break e}catch{}typeof r=="function"||(r==null||r===!1&&t[4]!="-"?e.removeAttribute(t):e.setAttribute(t,t=="popover"&&r==1?"":r))}}function or(e){return function(t){if(this.l){var r=this.l[t.type+e];if(t[Be]==null)t[Be]=_t++;else if(t[Be]<r[Ee])return;return r(v.event?v.event(t):t)}}}function Dt(e,t,r,a,o,i,s,u,c,p){var l,y,m,d,g,h,M,I,S,f,b,k,z,E,G,Se,Q=t.type;if(t.constructor!==void 0)return null;128&r.__u&&(c=!!(32&r.__u),i=[u=t.__e=r.__e]),(l=v.__b)&&l(t);e:if(typeof Q=="function"){y=s.length;try{if(S=t.props,f=Q.prototype&&Q.prototype.render,b=(l=Q.contextType)&&a[l.__c],k=l?b?b.props.value:l.__:a,r.__c?I=(m=t.__c=r.__c).__=m.__E:(f?t.__c=m=new Q(S,k):(t.__c=m=new qe(S,k),m.constructor=Q,m.render=Ta),b&&b.sub(m),m.state||(m.state={}),m.__n=a,d=m.__d=!0,m.__h=[],m._sb=[]),f&&m.__s==null&&(m.__s=m.state),f&&Q.getDerivedStateFromProps!=null&&(m.__s==m.state&&(m.__s=se({},m.__s)),se(m.__s,Q.getDerivedStateFromProps(S,m.__s))),g=m.props,h=m.state,m.__v=t,d)f&&Q.getDerivedStateFromProps==null&&m.componentWillMount!=null&&m.componentWillMount(),f&&m.componentDidMount!=null&&m.__h.push(m.componentDidMount);else{if(f&&Q.getDerivedStateFromProps==null&&S!==g&&m.componentWillReceiveProps!=null&&m.componentWillReceiveProps(S,k),t.__v==r.__v||!m.__e&&m.shouldComponentUpdate!=null&&m.shouldComponentUpdate(S,m.__s,k)===!1){t.__v!=r.__v&&(m.props=S,m.state=m.__s,m.__d=!1),t.__e=r.__e,t.__k=r.__k,t.__k.some(function(ie){ie&&(ie.__=t)}),Ve.push.apply(m.__h,m._sb),m._sb=[],m.__h.length&&s.push(m),u=ge(r);break e}m.componentWillUpdate!=null&&m.componentWillUpdate(S,m.__s,k),f&&m.componentDidUpdate!=null&&m.__h.push(function(){m.componentDidUpdate(g,h,M)})}if(m.context=k,m.props=S,m.__P=e,m.__e=!1,z=v.__r,E=0,f)m.state=m.__s,m.__d=!1,z&&z(t),l=m.render(m.props,m.state,m.context),Ve.push.apply(m.__h,m._sb),m._sb=[];else do m.__d=!1,z&&z(t),l=m.render(m.props,m.state,m.context),m.state=m.__s;while(m.__d&&++E<25);m.state=m.__s,m.getChildContext!=null&&(a=se(se({},a),m.getChildContext())),f&&!d&&m.getSnapshotBeforeUpdate!=null&&(M=m.getSnapshotBeforeUpdate(g,h)),G=l!=null&&l.type===_&&l.key==null?gr(l.props.children):l,u=mr(e,He(G)?G:[G],t,r,a,o,i,s,u,c,p),m.base=t.__e,t.__u&=-161,m.__h.length&&s.push(m),I&&(m.__E=m.__=null)}catch(ie){if(s.length=y,t.__v=null,c||i!=null){if(ie.then){for(t.__u|=c?160:128;u&&u.nodeType==8&&u.nextSibling;)u=u.nextSibling;i!=null&&(i[i.indexOf(u)]=null),t.__e=u}else if(i!=null)for(Se=i.length;Se--;)Ct(i[Se])}else t.__e=r.__e;t.__k==null&&(t.__k=r.__k||[]),ie.then||yr(t),v.__e(ie,t,r)}}else i==null&&t.__v==r.__v?(t.__k=r.__k,t.__e=r.__e):u=t.__e=Aa(r.__e,t,r,a,o,i,s,c,p);return(l=v.diffed)&&l(t),128&t.__u?void 0:u}function yr(e){e&&(e.__c&&(e.__c.__e=!0),e.__k&&e.__k.some(yr))}function fr(e,t,r){for(var a=0;a<r.length;a++)At(r[a],r[++a],r[++a]);v.__c&&v.__c(t,e),e.some(function(o){try{e=o.__h,o.__h=[],e.some(function(i){i.call(o)})}catch(i){v.__e(i,o.__v)}})}function gr(e){return typeof e!="object"||e==null||e.__b>0?e:He(e)?e.map(gr):e.constructor!==void 0?null:se({},e)}function Aa(e,t,r,a,o,i,s,u,c){var p,l,y,m,d,g,h,M=r.props||Ue,I=t.props,S=t.type;if(S=="svg"?o="http://www.w3.org/2000/svg":S=="math"?o="http://www.w3.org/1998/Math/MathML":o||(o="http://www.w3.org/1999/xhtml"),i!=null){for(p=0;p<i.length;p++)if((d=i[p])&&"setAttribute"in d==!!S&&(S?d.localName==S:d.nodeType==3)){e=d,i[p]=null;break}}if(e==null){if(S==null)return document.createTextNode(I);e=document.createElementNS(o,S,I.is&&I),u&&(v.__m&&v.__m(t,i),u=!1),i=null}if(S==null)M===I||u&&e.data==I||(e.data=I);else{if(i=S=="textarea"&&I.defaultValue!=null?null:i&&We.call(e.childNodes),!u&&i!=null)for(M={},p=0;p<e.attributes.length;p++)M[(d=e.attributes[p]).name]=d.value;for(p in M)d=M[p],p=="dangerouslySetInnerHTML"?y=d:p=="children"||p in I||p=="value"&&"defaultValue"in I||p=="checked"&&"defaultChecked"in I||$e(e,p,null,d,o);for(p in I)d=I[p],p=="children"?m=d:p=="dangerouslySetInnerHTML"?l=d:p=="value"?g=d:p=="checked"?h=d:u&&typeof d!="function"||M[p]===d||$e(e,p,d,M[p],o);if(l)u||y&&(l.__html==y.__html||l.__html==e.innerHTML)||(e.innerHTML=l.__html),t.__k=[];else if(y&&(e.innerHTML=""),mr(t.type=="template"?e.content:e,He(m)?m:[m],t,r,a,S=="foreignObject"?"http://www.w3.org/1999/xhtml":o,i,s,i?i[0]:r.__k&&ge(r,0),u,c),i!=null)for(p=i.length;p--;)Ct(i[p]);u&&S!="textarea"||(p="value",S=="progress"&&g==null?e.removeAttribute("value"):g!=null&&(g!==e[p]||S=="progress"&&!g||S=="option"&&g!=M[p])&&$e(e,p,g,M[p],o),p="checked",h!=null&&h!=e[p]&&$e(e,p,h,M[p],o))}return e}function At(e,t,r){try{if(typeof e=="function"){var a=typeof e.__u=="function";a&&e.__u(),a&&t==null||(e.__u=e(t))}else e.current=t}catch(o){v.__e(o,r)}}function Ir(e,t,r){var a,o;if(v.unmount&&v.unmount(e),(a=e.ref)&&(a.current&&a.current!=e.__e||At(a,null,t)),(a=e.__c)!=null){if(a.componentWillUnmount)try{a.componentWillUnmount()}catch(i){v.__e(i,t)}a.base=a.__P=a.__n=null}if(a=e.__k)for(o=0;o<a.length;o++)a[o]&&Ir(a[o],t,r||typeof e.type!="function");r||Ct(e.__e),e.__c=e.__=e.__e=void 0}function Ta(e,t,r){return this.constructor(e,r)}function br(e,t,r){var a,o,i,s;t==document&&(t=document.documentElement),v.__&&v.__(e,t),o=(a=typeof r=="function")?null:r&&r.__k||t.__k,i=[],s=[],Dt(t,e=(!a&&r||t).__k=Pa(_,null,[e]),o||Ue,Ue,t.namespaceURI,!a&&r?[r]:o?null:t.firstChild?We.call(t.childNodes):null,i,!a&&r?r:o?o.__e:t.firstChild,a,s),fr(i,e,s),e.props.children=null}function Ke(e){function t(r){var a,o;return this.getChildContext||(a=new Set,(o={})[t.__c]=this,this.getChildContext=function(){return o},this.componentWillUnmount=function(){a=null},this.shouldComponentUpdate=function(i){this.props.value!=i.value&&a.forEach(function(s){s.__e=!0,Pt(s)})},this.sub=function(i){a.add(i);var s=i.componentWillUnmount;i.componentWillUnmount=function(){a&&a.delete(i),s&&s.call(i)}}),r.children}return t.__c="__cC"+cr++,t.__=e,t.Provider=t.__l=(t.Consumer=function(r,a){return r.children(a)}).contextType=t,t}We=Ve.slice,v={__e:function(e,t,r,a){for(var o,i,s;t=t.__;)if((o=t.__c)&&!o.__)try{if((i=o.constructor)&&i.getDerivedStateFromError!=null&&(o.setState(i.getDerivedStateFromError(e)),s=o.__d),o.componentDidCatch!=null&&(o.componentDidCatch(e,a||{}),s=o.__d),s)return o.__E=o}catch(u){e=u}throw e}},ir=0,Ma=function(e){return e!=null&&e.constructor===void 0},qe.prototype.setState=function(e,t){var r;r=this.__s!=null&&this.__s!=this.state?this.__s:this.__s=se({},this.state),typeof e=="function"&&(e=e(se({},r),this.props)),e&&se(r,e),e!=null&&this.__v&&(t&&this._sb.push(t),Pt(this))},qe.prototype.forceUpdate=function(e){this.__v&&(this.__e=!0,e&&this.__h.push(e),Pt(this))},qe.prototype.render=_,le=[],sr=typeof Promise=="function"?Promise.prototype.then.bind(Promise.resolve()):setTimeout,ur=function(e,t){return e.__v.__b-t.__v.__b},Ge.__r=0,ht=Math.random().toString(8),Be="__d"+ht,Ee="__a"+ht,pr=/(PointerCapture)$|Capture$/i,_t=0,Mt=or(!1),xt=or(!0),cr=0;var me,L,Tt,Sr,ze=0,Ar=[],N=v,hr=N.__b,Mr=N.__r,xr=N.diffed,Pr=N.__c,_r=N.unmount,Cr=N.__;function Me(e,t){N.__h&&N.__h(L,e,ze||t),ze=0;var r=L.__H||(L.__H={__:[],__h:[]});return e>=r.__.length&&r.__.push({}),r.__[e]}function w(e){return ze=1,va(vr,e)}function va(e,t,r){var a=Me(me++,2);if(a.t=e,!a.__c&&(a.__=[r?r(t):vr(void 0,t),function(u){var c=a.__N?a.__N[0]:a.__[0],p=a.t(c,u);c!==p&&(a.__N=[p,a.__[1]],a.__c.setState({}))}],a.__c=L,!L.__f)){var o=function(u,c,p){if(!a.__c.__H)return!0;var l=!1,y=a.__c.props!==u;if(a.__c.__H.__.some(function(d){if(d.__N){l=!0;var g=d.__[0];d.__=d.__N,d.__N=void 0,g!==d.__[0]&&(y=!0)}}),i){var m=i.call(this,u,c,p);return l?m||y:m}return!l||y};L.__f=!0;var i=L.shouldComponentUpdate,s=L.componentWillUpdate;L.componentWillUpdate=function(u,c,p){if(this.__e){var l=i;i=void 0,o(u,c,p),i=l}s&&s.call(this,u,c,p)},L.shouldComponentUpdate=o}return a.__N||a.__}function Tr(e,t){var r=Me(me++,3);!N.__s&&wt(r.__H,t)&&(r.__=e,r.u=t,L.__H.__h.push(r))}function W(e,t){var r=Me(me++,4);!N.__s&&wt(r.__H,t)&&(r.__=e,r.u=t,L.__h.push(r))}function xe(e){return ze=5,Et(function(){return{current:e}},[])}function Et(e,t){var r=Me(me++,7);return wt(r.__H,t)&&(r.__=e(),r.__H=t,r.__h=e),r.__}function Ye(e){var t=L.context[e.__c],r=Me(me++,9);return r.c=e,t?(r.__==null&&(r.__=!0,t.sub(L)),t.props.value):e.__}function Ze(){var e=Me(me++,11);if(!e.__){for(var t=L.__v;t!==null&&!t.__m&&t.__!==null;)t=t.__;var r=t.__m||(t.__m=[0,0]);e.__="P"+r[0]+"-"+r[1]++}return e.__}function Ea(){for(var e;e=Ar.shift();){var t=e.__H;if(e.__P&&t)try{t.__h.some(je),t.__h.some(vt),t.__h=[]}catch(r){t.__h=[],N.__e(r,e.__v)}}}N.__b=function(e){L=null,hr&&hr(e)},N.__=function(e,t){e&&t.__k&&t.__k.__m&&(e.__m=t.__k.__m),Cr&&Cr(e,t)},N.__r=function(e){Mr&&Mr(e),me=0;var t=(L=e.__c).__H;t&&(Tt===L?(t.__h=[],L.__h=[],t.__.some(function(r){r.__N&&(r.__=r.__N),r.u=r.__N=void 0})):(t.__h.some(je),t.__h.some(vt),t.__h=[],me=0)),Tt=L},N.diffed=function(e){xr&&xr(e);var t=e.__c;t&&t.__H&&(t.__H.__h.length&&(Ar.push(t)!==1&&Sr===N.requestAnimationFrame||((Sr=N.requestAnimationFrame)||wa)(Ea)),t.__H.__.some(function(r){r.u&&(r.__H=r.u,r.u=void 0)})),Tt=L=null},N.__c=function(e,t){t.some(function(r){try{r.__h.some(je),r.__h=r.__h.filter(function(a){return!a.__||vt(a)})}catch(a){t.some(function(o){o.__h&&(o.__h=[])}),t=[],N.__e(a,r.__v)}}),Pr&&Pr(e,t)},N.unmount=function(e){_r&&_r(e);var t,r=e.__c;r&&r.__H&&(r.__H.__.some(function(a){try{je(a)}catch(o){t=o}}),r.__H=void 0,t&&N.__e(t,r.__v))};var Dr=typeof requestAnimationFrame=="function";function wa(e){var t,r=function(){clearTimeout(a),Dr&&cancelAnimationFrame(t),setTimeout(e)},a=setTimeout(r,35);Dr&&(t=requestAnimationFrame(r))}function je(e){var t=L,r=e.__c;typeof r=="function"&&(e.__c=void 0,r()),L=t}function vt(e){var t=L;e.__c=e.__(),L=t}function wt(e,t){return!e||e.length!==t.length||t.some(function(r,a){return r!==e[a]})}function vr(e,t){return typeof t=="function"?t(e):t}var Rt=new Map;function Xe(e){try{return Rt.get(e)??localStorage.getItem(e)??""}catch{return""}}function Je(e,t){try{t?localStorage.setItem(e,t):localStorage.removeItem(e),Rt.delete(e)}catch{Rt.set(e,t)}}var Er="ratebook.key",wr="\\s*[!-~]*\\s*",Ie=()=>Xe(Er),Rr=e=>Je(Er,e.trim());async function kr(e,t={}){let r=new Headers({"Content-Type":"application/json",Accept:"application/json"});Ie()&&r.set("Authorization",`Bearer ${Ie()}`);for(let[i,s]of Object.entries(t.headers??{}))r.set(i,s);let a={method:"POST",headers:r,body:JSON.stringify(e),signal:t.signal},o=await fetch("/graphql",a).catch(()=>{throw new Error("The server cannot be reached. Check that it is running, and your connection.")});return o.json().catch(()=>{throw new Error(`The server answered with HTTP status ${o.status}, and not in GraphQL.`)})}var ee=class e extends Error{constructor(r){super(r.map(a=>a.message).join(`
`));this.problems=r}problems;static of(r){return r instanceof e?r:new e([{message:r instanceof Error?r.message:String(r)}])}has(r){return this.problems.some(a=>a.extensions?.code===r)}},et=({extensions:e})=>[void 0,"INTERNAL","LIMIT_EXCEEDED"].includes(e?.code);function tt(e){let[,t,r]=e.extensions?.field??[];return t==="lines"&&typeof r=="number"?r:void 0}var rt=new EventTarget;async function kt(e,t,r){let{data:a,errors:o}=await kr({query:e,variables:t},{signal:r});return o&&new ee(o).has("UNAUTHENTICATED")&&!r?.aborted&&rt.dispatchEvent(new Event("refused")),a||o?{data:a,errors:o}:{errors:[{message:"The server's answer was empty."}]}}async function D(e,t,r){let{data:a,errors:o=[]}=await kt(e.toString(),t,r);if(a&&o.length===0)return a;throw new ee(o)}var Ra=120;function X(e,t){let[r,a]=w(0),[o,i]=w({}),s=JSON.stringify([e,r]);Tr(()=>{let c=new AbortController,{signal:p}=c,y=setTimeout(async()=>{let m=await t(p).then(d=>({data:d}),d=>({failure:ee.of(d)}));p.aborted||i({asked:s,...m})},o.asked===void 0?0:Ra);return()=>{clearTimeout(y),c.abort()}},[s]);let u=()=>a(c=>c+1);return{data:o.data,failure:o.failure,pending:o.asked!==s,retry:u}}function R(e){return Date.parse(`${e.slice(0,19)}Z`)/1e3}function Y(e){return new Date(e*1e3).toISOString().slice(0,e%60===0?16:19)}function Lr(e,t){let r=R(t)-R(e);return r>=86400?r:Math.min((Date.parse(t)-Date.parse(e))/1e3,86400)}function we(e){return/^[12]\d{3}-\d\d-\d\dT\d\d:\d\d(:\d\d)?$/.test(e)&&!Number.isNaN(R(e))}var Fr=e=>Math.floor(e/86400)*86400,Re=e=>(new Date(e*1e3).getUTCDay()+6)%7;function Or(e){let t=new Intl.DateTimeFormat("en-US",{timeZone:e}).formatToParts(new Date),r=a=>Number(t.find(o=>o.type===a)?.value);return Date.UTC(r("year"),r("month")-1,r("day"))/1e3}var de=(e,t)=>`${e} ${t}${e===1?"":"s"}`;function j(e){return[[Math.floor(e/86400),"day"],[Math.floor(e%86400/3600),"hour"],[Math.floor(e%3600/60),"minute"],[e%60,"second"]].filter(([a])=>a>0).map(([a,o])=>de(a,o)).join(" ")||"0 days"}var Lt=2;function ke(e,t){return`${BigInt(e)}e-${t}`}function Le(e,t){return(2n*(BigInt(e)*10n**BigInt(Lt))+BigInt(t))/(2n*BigInt(t))}function nt(e,{currency:t,currencyDecimals:r}){let a=d=>({minimumFractionDigits:d,maximumFractionDigits:d}),o=d=>new Intl.NumberFormat(e,{style:"currency",currency:t,...a(r),...d}),i=o({}),s=o({signDisplay:"exceptZero"}),u=o({maximumFractionDigits:r+Lt}),c=o({trailingZeroDisplay:"stripIfInteger"}),p=new Intl.NumberFormat(e,{maximumFractionDigits:6}),l=d=>{let g=new Intl.DateTimeFormat(e,{...d,timeZone:"UTC",calendar:"gregory"});return h=>g.format(1e3*(typeof h=="string"?R(h):h))},y={weekday:"short",day:"numeric",month:"short"},m={hour:"2-digit",minute:"2-digit"};return{money:d=>i.format(ke(d,r)),moneyIn:({currency:d,currencyDecimals:g},h)=>o({currency:d,...a(g)}).format(ke(h,g)),signedMoney:d=>s.format(ke(d,r)),shortMoney:d=>c.format(ke(d,r)),fineMoney:d=>u.format(ke(d,r+Lt)),number:d=>p.format(d),date:l({...y,year:"numeric"}),dateTime:l({...y,...m}),fullDateTime:l({...y,year:"numeric",...m}),dayOfMonth:l({day:"numeric",month:"short"}),dayOfWeek:l({weekday:"short",day:"numeric"}),weekdayLetter:l({weekday:"narrow"}),month:l({month:"long"}),clock:l(m)}}function Qr(e,{currency:t,groups:r="",at:a=""}){let o=t?.toUpperCase()||e.currency,i=e.currencies.find(y=>y.code===o),s=i?.code??e.currency,u=r.split(",").flatMap(y=>y.trim()||[]),c={currency:i?.code},p=s===o?[]:[`There are no prices in ${o}, so these are in ${s}.`];e.staff?(u.length>0&&(c.customerGroups=u),we(a)?c.at=a:a&&p.push("The time of the order cannot be read, so these prices are for now.")):(u.length>0||a)&&p.push("The link's customer groups and time of the order need a sales or admin key.");let l=i?nt(e.locale,{currency:s,currencyDecimals:i.decimals}):e.format;return{context:c,currency:s,format:l,ignored:p}}var Ft=Ke(void 0),C=()=>Ye(Ft);function Z(e,t){let{context:r,currency:a}=C(),{data:o,...i}=X([e,r],async s=>({currency:a,prices:await t(r,s)}));return{...i,data:o?.currency===a?o.prices:void 0}}var F=class extends String{__apiType;value;__meta__;constructor(t,r){super(t),this.value=t,this.__meta__=r}toString(){return this.value}},si=new F(`
    fragment Listed on Product {
  id
  name
  sku
  productGroup {
    name
  }
}
    `,{fragmentName:"Listed"}),ui=new F(`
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
    `,{fragmentName:"RuleAmounts"}),pi=new F(`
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
  chargedTime {
    from
    till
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
}`,{fragmentName:"Explained"}),ci=new F(`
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
    `,{fragmentName:"Saved"}),$r=new F(`
    query Catalog {
  role
  settings {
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
    `),Br=new F(`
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
}`),Nr=new F(`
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
    `),qr=new F(`
    query ItemPrice($id: ID!, $from: DateTime, $till: DateTime, $context: PriceContext) {
  itemPrices(itemIds: [$id], from: $from, till: $till, context: $context) {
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
  chargedTime {
    from
    till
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
}`),Ur=new F(`
    query BundleParts($id: ID!, $from: DateTime, $till: DateTime, $context: PriceContext) {
  bundleBreakdown(bundleId: $id, from: $from, till: $till, context: $context) {
    items {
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
  chargedTime {
    from
    till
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
}`),Vr=new F(`
    query ProductPrice($id: ID!, $quantity: Int!, $optionIds: [ID!], $measures: [MeasureValueInput!], $from: DateTime, $till: DateTime, $context: PriceContext) {
  configurator(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    from: $from
    till: $till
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
    `),Gr=new F(`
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
}`),Wr=new F(`
    query ProductSkippedLists($id: ID!, $quantity: Int!, $optionIds: [ID!], $measures: [MeasureValueInput!], $from: DateTime, $till: DateTime, $context: PriceContext) {
  configuredPrice(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    from: $from
    till: $till
    context: $context
  ) {
    skippedPriceLists {
      name
      description
    }
  }
}
    `),Hr=new F(`
    query BundleSkippedLists($id: ID!, $from: DateTime, $till: DateTime, $context: PriceContext) {
  bundleBreakdown(bundleId: $id, from: $from, till: $till, context: $context) {
    items {
      skippedPriceLists {
        name
        description
      }
    }
  }
}
    `),at=new F(`
    query QuantityTotal($id: ID!, $quantity: Int!, $optionIds: [ID!], $measures: [MeasureValueInput!], $from: DateTime, $till: DateTime, $context: PriceContext) {
  configuredPrice(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    from: $from
    till: $till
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
    `),ot=new F(`
    query Offers($id: ID!, $quantity: Int, $optionIds: [ID!], $measures: [MeasureValueInput!], $from: DateTime, $till: DateTime, $context: PriceContext) {
  configurator(
    productId: $id
    quantity: $quantity
    optionIds: $optionIds
    measures: $measures
    from: $from
    till: $till
    context: $context
  ) {
    reason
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
    `),Kr=new F(`
    query PriceByLength($id: ID!, $lengths: [Int!]!, $from: DateTime, $skipUnpriced: Boolean!, $context: PriceContext) {
  priceByLength(
    itemId: $id
    lengths: $lengths
    from: $from
    skipUnpriced: $skipUnpriced
    context: $context
  ) {
    from
    till
    priceEachInCents
    priceList {
      name
    }
  }
}
    `),jr=new F(`
    query PriceCalendar($id: ID!, $firstFrom: DateTime!, $days: Int!, $length: Int!, $context: PriceContext) {
  priceCalendar(
    itemId: $id
    firstFrom: $firstFrom
    days: $days
    length: $length
    skipUnpriced: true
    context: $context
  ) {
    from
    priceEachInCents
    regularPriceEachInCents
    priceList {
      name
    }
  }
}
    `),zr=new F(`
    query Findings {
  catalogFindings {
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
}
    `),Yr=new F(`
    query ListAudience($id: ID!) {
  priceList(id: $id) {
    id
    customerGroups
    currency
    validFrom
    validTill
  }
}
    `),Zr=new F(`
    query CalculateQuote($input: QuoteInput!) {
  calculateQuote(input: $input) {
    taxMode
    subtotalInCents
    promotion {
      name
    }
    promotionInCents
    fees {
      name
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
    `),Xr=new F(`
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
}`),Jr=new F(`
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
}`),en=new F(`
    mutation SaveQuote($input: QuoteInput!, $idempotencyKey: String!) {
  createQuote(input: $input, idempotencyKey: $idempotencyKey) {
    id
  }
}
    `);async function tn(e){let{settings:t,role:r}=await D($r,{},e);return{...t,role:r,staff:r!=="STOREFRONT",format:nt(t.locale,t)}}var Ot=Ke(void 0),O=()=>Ye(Ot);var ka={from:"pickup",firstFrom:"pickup",till:"return",length:"rental length",lengths:"rental length",days:"calendar",quantity:"quantity",optionIds:"options",itemId:"item",itemIds:"item",productId:"item",bundleId:"item",search:"search",lines:"quote",customerName:"customer's name",customerReference:"reference",note:"note",discountPercentage:"discount",couponCode:"coupon code",customerGroups:"customer groups",currency:"currency",at:"time of the order",validUntil:"\u201CValid until\u201D date"},La=/^(is|was|has|must|cannot|makes|asks) /,be=e=>e.charAt(0).toUpperCase()+e.slice(1),re=e=>be(e).replace(/[^.?!]$/,"$&.");function Pe({message:e,extensions:t}){let r=t?.field?.findLast(s=>typeof s=="string");if(!r)return re(e);let a=ka[r],o=e.replace(/^[\w.[\]]+: /,"").replace(/^must be after from$/,"must be after the pickup");if(La.test(o))return re(`the ${a??"request"} ${o}`);let i=t?.code==="NO_PRICE"&&a==="item";return re(a&&!i?`${a}: ${o}`:o)}var Fa=0;function n(e,t,r,a,o,i){t||(t={});var s,u,c=t;if("ref"in c)for(u in c={},t)u=="ref"?s=t[u]:c[u]=t[u];var p={type:e,props:c,key:r,ref:s,__k:null,__:null,__b:0,__e:null,__c:null,constructor:void 0,__v:--Fa,__i:-1,__u:0,__source:o,__self:i};if(typeof e=="function"&&(s=e.defaultProps))for(u in s)c[u]===void 0&&(c[u]=s[u]);return v.vnode&&v.vnode(p),p}function q({answer:e,children:t}){let{data:r,failure:a,pending:o,retry:i}=e;return n("div",{class:"answer","aria-busy":o,children:[a&&n(Qt,{failure:a,onRetry:i}),r!==void 0&&t(r),!a&&r===void 0&&n("div",{class:"loading",role:"status","aria-label":"Loading"})]})}function Qt({failure:e,onRetry:t}){let r=e.problems.some(et),a=new Set(e.problems.map(Pe));return n(ne,{children:[[...a].map(o=>n("p",{children:o})),r&&t&&n("button",{class:"button",onClick:t,children:"Try again"})]})}function ne({children:e}){return n("div",{class:"alert",role:"alert",children:e})}function H({title:e,children:t}){return n("div",{class:"empty",children:[n("strong",{children:e}),n("p",{children:t})]})}function $({title:e,aside:t,children:r}){return n("section",{class:"card","aria-label":e,children:[n("header",{children:[n("h2",{children:e}),t]}),r]})}function ye({title:e,children:t}){let r=xe(null);return W(()=>{document.title=`${e} \xB7 Ratebook`,scrollTo(0,0),r.current?.focus({preventScroll:!0})},[e]),n("header",{class:"heading",children:[n("h1",{ref:r,tabIndex:-1,children:e}),n("p",{children:t})]})}function U({label:e,children:t}){return n("label",{class:"field",children:[n("span",{children:e}),t]})}function _e({on:e,onChange:t,children:r}){return n("label",{class:"toggle",children:[n("input",{type:"checkbox",checked:e,onChange:a=>t(a.currentTarget.checked)}),r]})}function J({label:e,amount:t,kind:r}){return n("tr",{class:r,children:[n("th",{scope:"row",children:e}),n("td",{class:"amount",children:t})]})}var Oa=["price","plot","quantity","calendar","findings","quote"],Qa=["item","from","till","quantity","options","span","rules","bare","case","year","saved","currency","groups","at"],$t=e=>`measure.${e}`,Ce=(e=[])=>Object.fromEntries(e.map(({name:t,value:r})=>[$t(t),r])),rn=e=>[...Qa,...e.filter(t=>t.startsWith("measure."))];function it(){let[e,t]=location.hash.split("?"),r=new URLSearchParams(t),a=rn([...r.keys()]).filter(o=>r.has(o));return{view:Oa.find(o=>e===`#/${o}`)??"price",params:Object.fromEntries(a.map(o=>[o,r.get(o)]))}}var nn={currency:void 0,groups:void 0,at:void 0};function A(e,t={}){let{currency:r,groups:a,at:o}=it().params,i={currency:r,groups:a,at:o,...t},s=rn(Object.keys(i)).flatMap(c=>i[c]===void 0?[]:[[c,i[c]]]),u=new URLSearchParams(s).toString().replaceAll("%3A",":").replaceAll("%2C",",");return u?`#/${e}?${u}`:`#/${e}`}function B(e){let{view:t,params:r}=it();history.replaceState(null,"",A(t,{...r,...e})),dispatchEvent(new Event("hashchange"))}function an(){let[e,t]=w(it);return W(()=>{let r=()=>t(it());return addEventListener("hashchange",r),()=>removeEventListener("hashchange",r)},[]),e}function ae(e=""){return e.split(",").flatMap(t=>/^[1-9]\d{0,9}$/.test(t)?[Number(t)]:[])}var on=100;async function st(e,t,r,a,o){let i=[];for(let s=0;s<a.length;s+=on){let u=a.slice(s,s+on).map((y,m)=>[r+m,y]),c=u.map(([y])=>y),{data:p,errors:l=[]}=await kt($a(e.toString(),r,c),{...t,...Object.fromEntries(u)},o);if(!p||l.some(et))throw new ee(l);i.push(...c.map(y=>p[y]??null))}return i}function $a(e,t,r){let a=e.indexOf("{"),o=e.slice(0,a).replace(new RegExp(`\\$${t}(: [\\w!]+)`),(u,c)=>r.map(p=>`$${p}${c}`).join(", ")),i=e.slice(a+1,e.lastIndexOf("}")),s=new RegExp(`\\$${t}\\b`,"g");return`${o}{${r.map(u=>`${u}:${i.replace(s,()=>`$${u}`)}`).join("")}}`}async function sn(e,t){let r=await st(Yr,{},"id",e,t);return new Map(r.flatMap(a=>a?[[a.id,Ba(a)]]:[]))}function Ba(e){return{groups:e.customerGroups.find(t=>!t.includes(",")),currency:e.currency??void 0,at:Na(e)}}function Na({validFrom:e,validTill:t}){if(e&&Date.parse(e)>Date.now())return Y(R(e));if(t&&Date.parse(t)<=Date.now())return Y(R(t)-60)}var un={LONGER_IS_CHEAPER:"Longer is cheaper",FREE_EXTRA_TIME:"Extra time is free",EMPTY_STRUCTURE:"Empty price structure",RULE_NEVER_APPLIES:"Rule never applies",CAN_BE_FREE:"Can be rented for free",RUN_SIZE_WITHOUT_PRICE:"Run size without a price",MORE_IS_CHEAPER:"More is cheaper",PRICE_LIST_NEVER_WINS:"Price list never wins",ABOVE_REGULAR_PRICE:"Above the regular price"},pn=({kind:e,subjectId:t,itemId:r})=>e==="EMPTY_STRUCTURE"&&t===r,qa=e=>pn(e)?"Empty rate card":un[e.kind];function Ua(e,t,r){let a={...nn,...r,item:t};if(pn(e))return A("price",a);switch(e.kind){case"LONGER_IS_CHEAPER":case"FREE_EXTRA_TIME":case"EMPTY_STRUCTURE":return A("plot",{...a,case:e.chargeLengths.join()||void 0});case"MORE_IS_CHEAPER":return A("quantity",{...a,case:e.quantities.join(),bare:"1"});case"RUN_SIZE_WITHOUT_PRICE":return A("price",{...a,quantity:e.quantities[0]?.toString(),options:e.subjectId,case:e.quantities.join()});case"PRICE_LIST_NEVER_WINS":case"ABOVE_REGULAR_PRICE":{let o=e.quantities[0]?.toString();return A("price",{...a,quantity:o,case:o})}case"RULE_NEVER_APPLIES":case"CAN_BE_FREE":{let[o,i]=[e.from,e.till].map(s=>s?Y(R(s)):void 0);return A("price",{...a,from:o,till:i})}}}function cn(){return n("main",{class:"page",children:[n(ye,{title:"Findings",children:"Likely pricing mistakes, each with a case that shows it."}),O().staff?n(Ga,{}):n(H,{title:"Findings need a sales or admin key",children:"A storefront key reads only what customers may see."})]})}async function Va(e){let{catalogFindings:t}=await D(zr,{},e),r=t.filter(({kind:a})=>a==="ABOVE_REGULAR_PRICE").map(({subjectId:a})=>a);return{catalogFindings:t,buyers:await sn(r,e)}}function Ga(){let e=X(null,Va);return n(q,{answer:e,children:({catalogFindings:t,buyers:r})=>t.length===0?n(H,{title:"No mistakes found",children:["Structures, rate cards, rules, run sizes, options and price lists were checked for all"," ",Object.keys(un).length," kinds."]}):n("ul",{class:"findings",children:t.map(a=>n("li",{class:"card",children:[n("div",{children:[n("span",{class:"badge warning",children:qa(a)}),n("h2",{children:a.subjectName}),n("p",{children:a.description})]}),a.itemId?n("a",{class:"button",href:Ua(a,a.itemId,r.get(a.subjectId)),children:"Show the case"}):a.kind!=="PRICE_LIST_NEVER_WINS"&&n("span",{class:"note",children:"No product uses it yet"})]}))})})}function ut({params:e}){let{staff:t,currencies:r,currency:a}=O(),{currency:o,ignored:i}=C(),s=i.map(p=>n("p",{class:"note",role:"status",children:p}));if(!t&&r.length===0)return n(_,{children:s});let u=p=>({value:e[p]??"",onInput:l=>B({[p]:l.currentTarget.value||void 0})}),c=p=>B({currency:p===a?void 0:p});return n("form",{class:"card buyer","aria-label":"Who is buying",onSubmit:p=>p.preventDefault(),children:[n("div",{class:"fields",children:[r.length>0&&n(U,{label:"Currency",children:n("select",{value:o,onChange:p=>c(p.currentTarget.value),children:[a,...r.map(({code:p})=>p)].map(p=>n("option",{value:p,children:p}))})}),t&&n(_,{children:[n(U,{label:"Customer groups",children:n("input",{placeholder:"Separated by commas",autoComplete:"off",autoCapitalize:"off",...u("groups")})}),n(U,{label:"Time of the order, if not now",children:n("input",{type:"datetime-local",max:"2999-12-31T23:59",...u("at")})})]})]}),s]})}var Nt=3,Wa=new Intl.ListFormat("en-GB");function te(e){return[...new Set(e.flatMap(({priceList:t})=>t?.name??[]))]}function Ha(e){let t=e.slice(0,Nt).map(r=>`\u201C${r}\u201D`);return e.length>Nt&&t.push(`${e.length-Nt} more`),`Price ${e.length>1?"lists":"list"} ${Wa.format(t)}`}function oe({names:e}){return e.length>0?n("p",{class:"list-name",children:Ha(e)}):null}function pt({regular:e,price:t}){let{format:r}=C();return e==null||t===void 0||BigInt(e)===BigInt(t)?null:n("span",{class:"regular",children:["Regular price ",n("s",{children:r.money(e)})]})}function ct(e){let t=[],r;for(let a=e.length-1;a>=0;a--){let o=e[a];if((!r||o.y<r.y)&&(r=o),o.y===r.y)continue;t[0]?.after!==o.x&&t.unshift({after:0,first:o,last:o,dearest:o,cheaper:r});let i=t[0];i.after=e[a-1]?.x??0,i.first=o,o.y>i.dearest.y&&(i.dearest=o)}return t}function ln(e,t){let r=[];for(let a of t){let o=e.findLast(({x:s})=>s<a)?.x??0,i=r.at(-1);i?.after===o?i.last=a:r.push({after:o,first:a,last:a})}return r}var De=e=>[...new Set(e)].sort((t,r)=>t-r);function mn(e){let t=1;for(let r=0;e>5*t;r++)t=r%3===1?t/2*5:t*2;return Array.from({length:Math.max(1,Math.ceil(e/t))+1},(r,a)=>a*t)}var dn=366;async function yn(e,t,r,a,o){let i=r!==void 0,s=[],u=new Set;for(let l=0;l<t.length;l+=dn){let y=t.slice(l,l+dn),m={id:e,lengths:y,from:r,skipUnpriced:i,context:a},{priceByLength:d}=await D(Kr,m,o);for(let g of te(d))u.add(g);for(let[g,h]of d.entries()){let M=h.from&&h.till?Lr(h.from,h.till):y[g];s.push({x:M,y:h.priceEachInCents})}}let c=[...new Map(s.map(l=>[l.x,l])).values()].sort((l,y)=>l.x-y.x),p=Math.max(t.at(-1),c.at(-1)?.x??0);return{points:c,gaps:ln(c,Ka(t,s)),longest:p,from:r,lists:[...u]}}function Ka(e,t){let r=new Set(e),a=t.filter(({x:o})=>!r.delete(o));for(let{x:o}of a)r.delete([...r].findLast(i=>i<o)??o);return[...r]}var fn=3660*86400,ja=14*86400,za=336*4,lt=6*3600,gn=new Map([[lt,"6 hours"],[2*86400,"2 days"],[14*86400,"2 weeks"],[42*86400,"6 weeks"],[120*86400,"4 months"],[366*86400,"1 year"]]),qt=(e,t)=>Array.from({length:Math.floor(t/e)},(r,a)=>(a+1)*e),In=(e,t)=>t===0?e:In(t,e%t);function Ut({tiles:e,chargeStep:t}){return[t??3600,...e.map(({length:r})=>r)].reduce(In,3600)}function Vt(e){return[...gn.keys()].filter(t=>t!==lt||Ut(e)<3600)}function bn(e,t){let r=1.1*Math.max(...t);return Vt(e).find(a=>a>=r)??Math.min(Math.ceil(r/86400)*86400,fn)}var Sn=e=>gn.get(e)??j(e),Gt=e=>e%86400===0?`${e/86400}`:`${e/3600}h`;function hn(e=""){if(e===Gt(lt))return lt;let[t]=ae(e);return t&&Math.min(t*86400,fn)}function Wt(e,t){if(t>ja)return 86400*Math.ceil(t/(366*86400));let r=Ut(e);return t/r<=za?r:3600}function Mn(e,t,r){let a=Ut(e),o=e.tiles.flatMap(({length:s})=>[s,s+a]),i=[...qt(Wt(e,t),t),t,...o,...r];return De(i).filter(s=>s<=t)}function mt(){let[e,t]=w(null),[r,a]=w(0);return W(()=>{if(!e)return;let o=()=>a(e.clientWidth),i=new ResizeObserver(o);return o(),i.observe(e),()=>i.disconnect()},[e]),[t,r]}var dt=300,ue={top:26,right:18,bottom:28},Ht=6.8;function Fe({title:e,points:t,shape:r,ticks:a,marks:o=[],flagged:i=[],gaps:s=[],start:u,xText:c,yText:p,yTickText:l}){let[y,m]=mt(),[d,g]=w(),h=mn(Math.max(...t.map(({y:x})=>x))),M=14+Ht*Math.max(...h.map(x=>l(x).length)),[I,S]=[m-ue.right,dt-ue.bottom],[f,b]=[t[0].x,t.at(-1).x],k=Math.max(b,s.at(-1)?.last??0),z=x=>r==="steps"?x/k:b===f?.5:.04+.92*Math.log(x/f)/Math.log(b/f),E=x=>M+z(x)*(I-M),G=x=>S-x/h.at(-1)*(S-ue.top),Se=x=>t.reduce((T,K)=>x(K)<x(T)?K:T),Q=Se(({x})=>Math.abs(x-(d??u))),ie=x=>{let T=x.clientX-x.currentTarget.getBoundingClientRect().left;g(Se(({x:K})=>Math.abs(E(K)-T)).x)},ba=x=>{let T=t.length,K={ArrowLeft:-1,ArrowDown:-1,ArrowRight:1,ArrowUp:1,PageDown:-24,PageUp:24,Home:-T,End:T}[x.key];K&&(x.preventDefault(),g(t[Math.min(Math.max(t.indexOf(Q)+K,0),T-1)].x))},tr=x=>{let T=0;return x.filter(({x:K,text:he})=>{let ve=he.length*Ht/2,ce=E(K)-ve>T&&E(K)+ve<m+Ht;return ce&&(T=E(K)+ve+8),ce})},Sa=[0,...s.map(({last:x})=>x)].flatMap((x,T)=>{let K=t.filter(({x:ce})=>ce>x&&ce<=(s[T]?.after??b));if(K.length===0)return[];let he=E(r==="steps"?x:f),ve=K.map(({x:ce,y:rr})=>r==="steps"?`V${G(rr)}H${E(ce)}`:`L${E(ce)},${G(rr)}`);return[{origin:he,line:`M${he},${G(K[0].y)}${ve.join("")}`}]}),ha=r==="dots"?t:t.filter(x=>o.some(({x:T})=>T===x.x));return n("div",{children:[n("p",{class:"readout",children:[n("strong",{children:p(Q.y)})," ",c(Q.x)]}),n("div",{ref:y,class:"plot",style:{height:dt},role:"slider",tabIndex:0,"aria-label":e,"aria-valuemin":f,"aria-valuemax":b,"aria-valuenow":Q.x,"aria-valuetext":`${p(Q.y)} ${c(Q.x)}`,onPointerMove:ie,onPointerDown:ie,onKeyDown:ba,children:m>M+ue.right&&n("svg",{width:m,height:dt,"aria-hidden":"true",children:[i.map(x=>{let[T,K]=r==="steps"?[x.after,x.last.x]:[x.first.x,x.cheaper.x],he={width:Math.max(E(K)-E(T),2),height:S-ue.top};return n("rect",{class:"flagged",x:E(T),y:ue.top,...he})}),s.map(({after:x,last:T})=>n("rect",{class:"gap",x:E(x),y:ue.top,width:Math.max(E(T)-E(x),1),height:S-ue.top})),h.map(x=>n(_,{children:[n("line",{class:"rule",x1:M,x2:I,y1:G(x),y2:G(x)}),n("text",{x:M-8,y:G(x)+4,"text-anchor":"end",children:l(x)})]})),tr(a).map(({x,text:T})=>n("text",{x:E(x),y:dt-8,"text-anchor":"middle",children:T})),o.map(({x})=>n("line",{class:"mark",x1:E(x),x2:E(x),y1:ue.top-6,y2:S})),tr(o).map(({x,text:T})=>n("text",{class:"mark-name",x:E(x),y:12,"text-anchor":"middle",children:T})),Sa.map(({origin:x,line:T})=>n(_,{children:[n("path",{class:"area",d:`${T}V${S}H${x}Z`}),n("path",{class:"line",d:T})]})),ha.map(({x,y:T})=>n("circle",{class:"dot",cx:E(x),cy:G(T),r:3.5})),n("line",{class:"cursor",x1:E(Q.x),x2:E(Q.x),y1:G(Q.y),y2:S}),n("circle",{class:"cursor",cx:E(Q.x),cy:G(Q.y),r:5.5})]})})]})}var Kt=5;function yt({title:e,points:t,flagged:r,caseAt:a,xText:o}){let{format:i}=C(),s=({x:c,y:p})=>`${i.money(p)} for ${o(c)}`,u=t.filter(({x:c})=>a.includes(c));return n(_,{children:[u.length>0&&n("section",{class:"callout","aria-label":"The finding's case",children:[n("h3",{children:"The finding's case"}),n("p",{children:[u.map(s).join(", and "),"."]})]}),r.length>0&&n("section",{class:"callout warning","aria-label":e,children:[n("h3",{children:e}),r.slice(0,Kt).map(({dearest:c,cheaper:p})=>n("p",{children:[s(c),", but only ",s(p),"."]})),r.length>Kt&&n("p",{children:["The plot shades ",r.length-Kt," more."]})]})]})}var Ya=[3600,6*3600,86400,7*86400,30*86400];function xn({item:e,order:t,params:r}){let{format:a}=C(),o=ae(r.case),i=R(t.till)-R(t.from),s=e.tiles.map(d=>d.length),u=bn(e,o.length>0?o:[i,...s]),c=hn(r.span)??u,p=r.rules?t.from:void 0,l=Mn(e,c,[...o,i]),y=Z([l,p],(d,g)=>yn(e.id,l,p,d,g)),m=n("div",{class:"segments",role:"group","aria-label":"Longest rental shown",children:De([...Vt(e),u]).map(d=>n("button",{"aria-pressed":d===c,onClick:()=>B({span:Gt(d)}),children:Sn(d)}))});return n($,{title:"Price by rental length",aside:m,children:[e.chargedBy&&n("p",{class:"note",children:["The charge by ",e.chargedBy," is left out."]}),n(_e,{on:p!==void 0,onChange:d=>B({rules:d?"1":void 0}),children:["Apply the rules, for a pickup on ",a.fullDateTime(t.from)]}),n(q,{answer:y,children:d=>n(_,{children:[n(oe,{names:d.lists}),d.points.length>0&&n(Za,{item:e,prices:d,caseAt:o,start:o[0]??i}),n(Xa,{prices:d,params:r}),n(Ja,{item:e,prices:d})]})}),n("p",{class:"note",children:["The price of one without options, at steps of ",j(Wt(e,c)),e.tiles.length>0&&` and at each ${e.tileNoun}`,"."]})]})}function Za(e){let{item:t,prices:r,caseAt:a,start:o}=e,{points:i,gaps:s,longest:u}=r,{format:c}=C(),p=ct(i),l=Ya.find(d=>u/d<=18)??365*86400,y=qt(l,u).map(d=>({x:d,text:l<86400?`${d/3600} h`:`${d/86400} d`})),m=t.tiles.filter(({length:d})=>d<=u).map(({name:d,length:g})=>({x:g,text:d}));return n(_,{children:[n(Fe,{title:"Price against rental length",shape:"steps",points:i,gaps:s,ticks:y,marks:m,flagged:p,start:o,xText:d=>`for ${j(d)}`,yText:c.money,yTickText:c.shortMoney}),n(yt,{title:"Longer is cheaper",points:i,flagged:p,caseAt:a,xText:j})]})}function Xa({prices:{gaps:e,from:t},params:r}){if(!t||e.length===0)return null;let a=o=>A("price",{...r,from:t,till:Y(R(t)+o)});return n("section",{class:"callout no-price","aria-label":"Lengths with no price",children:[n("h3",{children:"Lengths with no price"}),n("ul",{children:e.map(({first:o,last:i})=>n("li",{children:n("a",{href:a(i),children:[j(o),i>o&&` to ${j(i)}`]})}))}),n("p",{class:"note",children:"Choose one to see why."})]})}function Ja({item:e,prices:{points:t,gaps:r}}){let{format:a}=C(),o=e.tiles.flatMap(({name:s,length:u})=>{let c=t.find(({x:l})=>l===u),p=r.some(({first:l,last:y})=>l<=u&&u<=y);return c||p?[{name:s,length:u,price:c?a.money(c.y):"No price"}]:[]});if(o.length===0)return null;let i=be(e.tileNoun);return n("table",{class:"grid","aria-label":`${i}s`,children:[n("thead",{children:n("tr",{children:[n("th",{children:i}),n("th",{children:"Covers up to"}),n("th",{class:"amount",children:"Price at that length"})]})}),n("tbody",{children:o.map(({name:s,length:u,price:c})=>n("tr",{children:[n("th",{scope:"row",children:s}),n("td",{children:j(u)}),n("td",{class:"amount",children:c})]}))})]})}function _n(e){let[,t,r=""]=/^(\d{0,12})(?:[.,](\d{0,6}))?$/.exec(e.trim())??[];if(!(!t&&!r))return`${BigInt(t||0)}.${r}`.replace(/\.?0*$/,"")}function Cn(e,t){let r=Pn(t),a=String((Pn(e)+r-1n)/r*r).padStart(7,"0");return`${a.slice(0,-6)}.${a.slice(-6)}`.replace(/\.?0*$/,"")}function Pn(e){let[t,r=""]=e.split(".");return BigInt(t+r.padEnd(6,"0"))}var fe=1e9,eo=4;function Dn(e,t,r){let a=Or(r),o=a+((eo-Re(a)+7)%7||7)*86400+10*3600,i=t.options?.split(",");return{from:t.from??Y(o),till:t.till??Y(o+4*86400),quantity:t.quantity??String(e.firstQuantity),optionIds:e.optionGroups.flatMap(s=>ro(s,i)),measures:e.measures.map(s=>to(s,t))}}function to(e,t){let{name:r,min:a,step:o,defaultValue:i}=e,s=t.case&&i===null?o?Cn(a,o):a:"",u=t[$t(r)]??s;return{measure:e,text:u,value:_n(u)}}function ro(e,t){let r=e.options.map(i=>i.id),a=r.filter(i=>t?.includes(i));return a.length===0&&(t===void 0||e.maxChoices===1)?r.slice(0,e.minChoices):a}function jt(e){let[t]=e.includes(",")?[]:ae(e);return t!==void 0&&t<=fe?t:void 0}function An(e,{from:t,till:r,optionIds:a,...o}){let i=jt(o.quantity);if(!i)return"Enter a quantity: a whole number from 1 to a billion.";let s=o.measures.flatMap(({measure:{name:c},value:p})=>p?[{name:c,value:p}]:[]),u={id:e.id,quantity:i,optionIds:a,measures:s.length>0?s:void 0};return e.dated?!we(t)||!we(r)?"Enter a date and a time for both the pickup and the return.":R(r)<=R(t)?"The return must be after the pickup.":{...u,from:t,till:r}:u}var no=500,Tn={factor:10,least:1e3},ao=[1,2,3,4,5,6,7,8].flatMap(e=>[1,2,5].map(t=>t*10**e));function zt({quantity:e,endQuantity:t}){let r=t??Math.min(Math.max(Tn.factor*e,Tn.least),fe);return[r,...ao.filter(a=>a>e&&a<r)]}function oo({measurePrices:e},t=[]){return e.flatMap(({tierScope:r,tiers:a},o)=>a.flatMap(({upTo:i})=>{let s=Math.floor(Number(i)/Number(t[o]?.units)+.001);return r==="LINE"&&s>=1&&s<fe?[s,s+1]:[]}))}async function vn(e,t,r,a,o,i){let s={...t,context:o,quantity:e.firstQuantity,optionIds:a?[]:t.optionIds},{runSizes:u,price:c,reason:p}=(await D(ot,s,i)).configurator,l=u.flatMap(({quantity:b,priceInCents:k})=>k===null?[]:[{x:b,y:k}]),y=e.kind==="run"?u.flatMap(zt):[1,...zt({quantity:1,endQuantity:null})];e.pricedBetweenRuns&&y.push(...zt({quantity:e.firstQuantity,endQuantity:u.at(-1)?.quantity??null}));let m=new Set(u.map(({quantity:b})=>b)),d=[...r,...oo(e,c?.measureCharges),...y].filter(b=>!m.has(b)),g=De([...d,...m].slice(0,no)),{quantity:h,...M}=t,S=(await st(at,{...M,context:o},"quantity",g,i)).flatMap(b=>b??[]),f=S.filter(({quantity:b})=>!m.has(b)).map(b=>({x:b.quantity,y:a?b.basePriceInCents:b.priceInCents}));return{points:[...l,...f].sort((b,k)=>b.x-k.x),unavailable:u.filter(b=>b.reason!==null),reason:p,lists:te(S)}}function En({item:e,order:t,params:r}){let{format:a}=C(),o=ae(r.case),i=r.bare!==void 0,s=Z([t,o,i],(c,p)=>vn(e,t,[t.quantity,...o],i,c,p)),u=e.optionGroups.length>0&&n(_e,{on:!i,onChange:c=>B({bare:c?void 0:"1"}),children:"Include the chosen options"});return n($,{title:"Price by quantity",aside:u,children:n(q,{answer:s,children:({points:c,unavailable:p,reason:l,lists:y})=>n(_,{children:[n(oe,{names:y}),c.length===0?n(H,{title:"No quantity has a price",children:l?re(l):"Choose other options."}):n(io,{points:c,caseAt:o,start:o[0]??t.quantity,params:r}),p.map(({quantity:m,reason:d})=>n("p",{class:"note",children:[a.number(m)," is not available: ",d]}))]})})})}function io(e){let{points:t,caseAt:r,start:a,params:o}=e,{format:i}=C(),s=ct(t),u=l=>`${i.number(l)} ${l===1?"piece":"pieces"}`,c=t.filter(({x:l},y)=>l<10||t[y+1]?.x!==l+1),p={shape:"dots",start:a,ticks:c.map(({x:l})=>({x:l,text:i.number(l)}))};return n(_,{children:[n("div",{class:"plots",children:[n(Fe,{...p,title:"Total against quantity",points:t,flagged:s,xText:l=>`in all for ${u(l)}`,yText:i.money,yTickText:i.shortMoney}),n(Fe,{...p,title:"Price per piece against quantity",points:t.map(({x:l,y})=>({x:l,y:Number(Le(y,l))})),xText:l=>`a piece for ${u(l)}`,yText:i.fineMoney,yTickText:i.fineMoney})]}),n(yt,{title:"More is cheaper",points:t,flagged:s,caseAt:r,xText:u}),n("table",{class:"grid","aria-label":"Run sizes",children:[n("thead",{children:n("tr",{children:[n("th",{children:"Quantity"}),n("th",{class:"amount",children:"Per piece"}),n("th",{class:"amount",children:"Total"})]})}),n("tbody",{children:t.map(({x:l,y})=>n("tr",{children:[n("th",{scope:"row",children:n("a",{href:A("price",{...o,quantity:String(l)}),children:i.number(l)})}),n("td",{class:"amount",children:i.fineMoney(Le(y,l))}),n("td",{class:"amount",children:i.money(y)})]}))})]})]})}var wn=6,so={ArrowLeft:-1,ArrowRight:1,ArrowUp:-7,ArrowDown:7},Oe=(e,t)=>Date.UTC(e,t)/1e3;function Rn({item:e,order:t,params:r}){let{format:a}=C(),o=R(t.from),i=R(t.till)-o,[s]=ae(r.year).filter(g=>g>=1e3&&g<3e3),u=s??Number(t.from.slice(0,4)),c=Oe(u,0)+o-Fr(o),p=(Oe(u,12)-Oe(u,0))/86400,l={id:t.id,firstFrom:Y(c),days:p,length:i},y=Z(l,async(g,h)=>{let{priceCalendar:M}=await D(jr,{...l,context:g},h),I=Array.from({length:p},(S,f)=>({pickup:c+f*86400}));for(let S of M){let f=I[Math.floor((R(S.from)-c)/86400)];f&&(f.cents=S.priceEachInCents,f.regular=S.regularPriceEachInCents)}return{year:u,days:I,lists:te(M)}}),m=g=>A("price",{...r,year:void 0,from:Y(g),till:Y(g+i)});return n($,{title:"Price by pickup day",aside:n("div",{class:"stepper",children:[n("button",{class:"button","aria-label":"Previous year",onClick:()=>B({year:String(u-1)}),children:"\u2039"}),n("strong",{children:u}),n("button",{class:"button","aria-label":"Next year",onClick:()=>B({year:String(u+1)}),children:"\u203A"})]}),children:[n("p",{class:"note",children:["The price of one for ",j(i),", picked up at ",a.clock(o),". Choose a day to see why.",e.chargedBy&&` The charge by ${e.chargedBy} is left out.`]}),n(q,{answer:y,children:({lists:g,...h})=>n(_,{children:[n(oe,{names:g}),n(po,{...h,chosen:o,linkTo:m},h.year)]})})]})}function uo(e){let t=e.flatMap(({cents:o})=>o??[]),r=[...new Set(t)].sort((o,i)=>o-i),a=Math.min(wn,r.length);return Array.from({length:a},(o,i)=>{let s=r[Math.floor(i*r.length/a)],u=r[Math.floor((i+1)*r.length/a)-1],c=a===1?0:Math.round(i*(wn-1)/(a-1));return{low:s,high:u,shade:c,days:t.filter(p=>p>=s&&p<=u).length}})}function po(e){let{year:t,days:r,chosen:a,linkTo:o}=e,{format:i}=C(),[s,u]=w(a),c=r.find(({pickup:I})=>I===s)??r[0],p=uo(r),l=r.filter(({cents:I})=>I===void 0).length,y=({cents:I})=>I===void 0?"No price":i.money(I),m=({cents:I})=>I===void 0?"unpriced":`heat-${p.find(({high:S})=>I<=S).shade}`,d=I=>{let S=so[I.key];if(!S)return;I.preventDefault();let f=[...I.currentTarget.querySelectorAll("a")];f[f.indexOf(I.target)+S]?.focus()},g=(I,S)=>{let f=`${i.date(I.pickup)}: ${y(I)}`;return n("a",{href:o(I.pickup),class:m(I),style:S===0?{gridColumnStart:Re(I.pickup)+1}:void 0,title:f,"aria-label":f,"aria-current":I.pickup===a?"date":void 0,tabIndex:I===c?0:-1,onFocus:()=>u(I.pickup),onPointerEnter:()=>u(I.pickup),children:S+1})},h=r[0].pickup-Re(r[0].pickup)*86400,M=Array.from({length:7},(I,S)=>i.weekdayLetter(h+S*86400));return n(_,{children:[n("p",{class:"readout pinned",children:[n("strong",{children:y(c)})," ",i.date(c.pickup)," ",n(pt,{regular:c.regular,price:c.cents})]}),n("ul",{class:"legend","aria-label":"Prices",children:[p.map(({low:I,high:S,shade:f,days:b})=>n("li",{title:de(b,"day"),children:[n("i",{class:`heat-${f}`})," ",i.money(I),S>I&&` \u2013 ${i.money(S)}`]})),l>0&&n("li",{title:de(l,"day"),children:[n("i",{class:"unpriced"})," No price"]})]}),n("div",{class:"year",onKeyDown:d,children:Array.from({length:12},(I,S)=>{let[f,b]=[Oe(t,S),Oe(t,S+1)];return n("div",{children:[n("h3",{children:i.month(f)}),n("div",{class:"month",children:[M.map(k=>n("span",{"aria-hidden":"true",children:k})),r.filter(({pickup:k})=>k>=f&&k<b).map(g)]})]})})})]})}var co=new Intl.ListFormat("en-GB");function kn({measurePrices:e,productGroup:t}){let r=e.flatMap(({measures:a})=>a.map(o=>o.toLowerCase()));return t.measures.filter(({name:a})=>r.includes(a.toLowerCase()))}function ft(e){let t=kn(e).map(({name:a})=>a),r=e.measurePrices.some(({basis:a,tierScope:o})=>a==="PIECES"||o==="LINE");return co.format(r?[...t,"quantity"]:t)||void 0}function gt({measurePrices:e,basePriceInCents:t,productGroup:r}){let{priceType:a}=r;return e.length===0||a==="RUN_SIZE"||a==="RATE_CARD"?!1:a==="NONE"||t===0}var Yt=e=>kn(e).some(({defaultValue:t})=>t===null);var lo={MINUTES:{noun:"minute",seconds:60},HOURS:{noun:"hour",seconds:3600},DAYS:{noun:"day",seconds:86400},WEEKS:{noun:"week",seconds:7*86400},MONTHS:{noun:"month",seconds:30*86400},YEARS:{noun:"year",seconds:365*86400}};function It({rates:e}){return e.filter(({extra:t,priceInCents:r})=>!t||r>0).map(({quantity:t,period:r,extra:a,priceInCents:o})=>{let{noun:i,seconds:s}=lo[r];return{name:a?`each extra ${i}`:de(t,i),length:t*s,extra:a,priceInCents:o}}).sort((t,r)=>Number(t.extra)-Number(r.extra)||t.length-r.length)}var Ln=5,mo={NO_PRICE:[],NEXT_RUN:["A quantity between runs costs as much as the next run"],INTERPOLATE:["A quantity between runs is priced between them"]};function Fn(e,t){let r=ft(e);return gt(e)?[`Priced by ${r}`]:[...yo(e,t),...r?[`Plus a charge by ${r}`]:[]]}function yo(e,t){let r=e.productGroup,a=t.money(e.basePriceInCents),o=go(e,t);switch(r.priceType){case"NONE":return["Free"];case"FIXED":return[`Fixed price of ${a}`,...o];case"SIMPLE":{let i=r.chargeStep?`, in steps of ${j(r.chargeStep)}`:"";return[`${a} per ${r.pricePeriod.toLowerCase()}${i}`,...o]}case"STRUCTURE":return[`Base price ${a}, by ${r.priceStructure?.name??"a price structure"}`,...o];case"PRIVATE_STRUCTURE":return[`Base price ${a}, by its own tiles`,...o];case"RUN_SIZE":return["Priced by run size",...mo[r.betweenRuns]];case"RATE_CARD":return fo(e,t)}}function fo(e,t){let r=It(e).map(({name:o,priceInCents:i})=>`${t.money(i)} for ${o}`);if(r.length===0)return["No rates yet"];let a=e.productGroup.rateStrategy==="CHEAPEST";return[On(r),a?"Takes the best rate":"Rounds up to the next rate"]}function go({seasonPrices:e,productGroup:{priceRuleset:t}},r){let o=(t&&!t.archived?t.priceRules:[]).flatMap(({id:i,name:s,seasonal:u})=>{let c=u&&e.find(({priceRuleId:p})=>p===i);return c?[`${s} ${r.money(c.basePriceInCents)}`]:[]});return o.length>0?[On(o)]:[]}function On(e){let t=e.length-Ln;return e.slice(0,Ln).join(", ")+(t>0?` and ${t} more`:"")}async function Qn(e,t,r){let{product:a,bundle:o}=await D(Nr,{id:e},r);if(o){let y=[`Bundle of ${de(o.bundleItems.length,"item")}`];return{id:e,name:o.name,kind:"bundle",dated:!0,facts:y,firstQuantity:1,tiles:[],tileNoun:"tile",optionGroups:[],measures:[],measurePrices:[],hasPriceOfOne:!0,pricedBetweenRuns:!1,needsMeasure:!1}}if(!a)return null;let{name:i,sku:s,productGroup:u}=a,c=u.priceType==="RUN_SIZE",p=c?a.quantityPrices.map(y=>y.startQty):[],l=[s??"",u.name===i?"":u.name].filter(Boolean);return{id:e,name:i,kind:c?"run":"product",dated:!c&&u.productType!=="SALES_ITEM",facts:[...l,...Fn(a,t)],firstQuantity:p.length>0?Math.min(...p):1,tiles:Io(a),tileNoun:u.priceType==="RATE_CARD"?"rate":"tile",chargeStep:u.chargeStep??void 0,optionGroups:u.optionGroups,measures:u.measures,measurePrices:a.measurePrices,chargedBy:ft(a),hasPriceOfOne:!c&&!Yt(a)&&!gt(a),pricedBetweenRuns:c&&u.betweenRuns!=="NO_PRICE",needsMeasure:Yt(a)}}function Io(e){let{priceType:t,priceStructure:r}=e.productGroup;return t==="RATE_CARD"?It(e).filter(({extra:o})=>!o):(t==="STRUCTURE"||t==="PRIVATE_STRUCTURE")&&r?.priceTiles||[]}function $n(e,t,r){let a=e.kind==="run"||e.optionGroups.length>0||e.measures.length>0,{data:o}=Z(r,async(s,u)=>{if(!(!r||!a))try{return{offers:(await D(ot,{...r,context:s},u)).configurator}}catch(c){return{refused:bo(r,ee.of(c))}}}),i=t.measures.filter(({text:s,value:u})=>s.trim()!==""&&u===void 0).map(({measure:s})=>[s.name,"Enter a number such as 7.5 or 7,5, with up to 6 decimals."]);return{offers:i.length>0?void 0:o?.offers,measureProblems:new Map([...o?.refused??[],...i])}}function bo(e,{problems:t}){return t.flatMap(r=>{let[a,o]=r.extensions?.field??[],i=a==="measures"&&typeof o=="number"&&e.measures?.[o];return i?[[i.name,Pe(r)]]:[]})}function Bn({group:e,chosen:t,offers:r}){let{format:a}=C(),{minChoices:o,maxChoices:i}=e,s=Ze(),u=(d,g)=>{let h=i===1?e.options.map(I=>I.id):[d],M=t.filter(I=>!h.includes(I));B({options:(g?[...M,d]:M).join()})},c=r?.optionGroups.flatMap(({options:d})=>d)??[],p=e.options.map(({id:d,name:g})=>{let h=c.find(({option:S})=>S.id===d),M=h?.priceInCents?a.signedMoney(h.priceInCents):"",I=h?.reason&&h.reason!==r?.reason?h.reason:void 0;return{id:d,name:g,obstacle:I,note:h?.available===!1?"not available":M}}),l=new Set(p.flatMap(({obstacle:d})=>d??[])),y=o===1&&i===1,m=o===i?`choose ${o}`:`choose ${o} to ${i}`;return n("fieldset",{children:[n("legend",{children:[e.name," ",n("small",{children:o>0?m:i>1?`up to ${i}`:"optional"})]}),n("div",{class:"chips",children:p.map(({id:d,name:g,obstacle:h,note:M})=>n("label",{class:"chip",children:[n("input",{type:y?"radio":"checkbox",name:e.id,checked:t.includes(d),disabled:h!==void 0&&!y&&!t.includes(d),"aria-describedby":h&&s,onChange:I=>u(d,I.currentTarget.checked)}),g," ",n("small",{children:M})]}))}),n("div",{id:s,children:[...l].map(d=>n("p",{class:"note",children:re(d)}))})]})}var Qe=(e,t,r)=>r?`${e.number(t)} ${r}`:e.number(t),bt=(e,{name:t,value:r,unit:a})=>`${t} ${Qe(e,r,a)}`;function Nn({measure:e,text:t,value:r,problem:a}){let{format:o}=O(),{name:i,unit:s,defaultValue:u}=e,c=Ze(),p=r!==void 0&&/[.,]/.test(t)&&o.number(r)!==t.trim();return n("div",{class:"measure",children:[n(U,{label:be(s?`${i} (${s})`:i),children:n("input",{inputMode:"decimal",autoComplete:"off",value:t,placeholder:u===null?void 0:o.number(u),"aria-invalid":a!==void 0,"aria-describedby":c,onInput:l=>B(Ce([{name:i,value:l.currentTarget.value}]))})}),n("div",{id:c,"aria-live":"polite",children:[n("p",{class:a?"problem":"note",children:a??So(e,o)}),p&&n("p",{class:"note",children:["Read as ",Qe(o,r,s),"."]})]})]})}function So({min:e,max:t,step:r,unit:a,defaultValue:o},i){let s=t===null?`At least ${Qe(i,e,a)}`:`${i.number(e)} to ${Qe(i,t,a)}`,u=r===null?"":`, in steps of ${i.number(r)}`,c=o===null?"":` ${i.number(o)} if empty.`;return`${s}${u}.${c}`}var ho=12;function qn({item:e,fields:t,order:r,offers:a,measureProblems:o}){let{format:i,timeZone:s}=O(),u=a?.runSizes??[],c=p=>({value:t[p],onInput:l=>B({[p]:l.currentTarget.value})});return n("form",{class:"card order","aria-label":"Order",onSubmit:p=>p.preventDefault(),children:[n("div",{class:"fields",children:[e.dated&&n(_,{children:[n(U,{label:"Pickup",children:n("input",{type:"datetime-local",max:"2999-12-31T23:59",...c("from")})}),n(U,{label:"Return",children:n("input",{type:"datetime-local",max:"2999-12-31T23:59",...c("till")})})]}),n(U,{label:"Quantity",children:n("input",{class:"short",type:"number",min:1,max:fe,...c("quantity")})}),e.dated&&n("p",{class:"note",children:["Times in ",s.replaceAll("_"," ")]}),u.length>0&&u.length<=ho&&n("div",{class:"chips",role:"group","aria-label":"Run sizes",children:u.map(({quantity:p})=>n("button",{type:"button",class:"chip","aria-pressed":p===r?.quantity,onClick:()=>B({quantity:String(p)}),children:i.number(p)}))})]}),t.measures.length>0&&n("div",{class:"measures",children:t.measures.map(p=>n(Nn,{...p,problem:o.get(p.measure.name)},p.measure.name))}),e.optionGroups.length>0&&n("div",{class:"option-groups",children:e.optionGroups.map(p=>n(Bn,{group:p,chosen:t.optionIds,offers:a},p.id))})]})}var Un="ratebook.quote.v1",Vn="ratebook:draft",Zt={lines:[],customerName:"",customerReference:"",note:"",validUntil:"",discountPercentage:"",couponCode:"",taxExempt:!1,idempotencyKey:"",triedFor:""};function Te(){try{let e={...Zt,...JSON.parse(Xe(Un))};return Array.isArray(e.lines)?e:Zt}catch{return Zt}}function Gn(e){Je(Un,e),dispatchEvent(new Event(Vn))}function pe(e){let t=crypto.getRandomValues(new Uint32Array(4)).join("-");Gn(JSON.stringify({...Te(),...e,idempotencyKey:t}))}function Wn(e){let t=JSON.stringify(e);return t!==Te().triedFor&&pe({triedFor:t}),Te().idempotencyKey}var Hn=()=>Gn("");function Kn(e,t){pe({lines:[...Te().lines,{...t,name:e,quantity:String(t.quantity)}]})}function St(){let[e,t]=w(Te);return W(()=>{let r=new AbortController;for(let a of[Vn,"storage"])addEventListener(a,()=>t(Te()),{signal:r.signal});return()=>r.abort()},[]),e}var Ae=e=>e.trim()||void 0;function Xt(e,t){let r=e.lines.map(({id:o,quantity:i,optionIds:s,measures:u,from:c,till:p})=>({itemId:o,quantity:jt(i)??0,optionIds:s.length>0?s:void 0,measures:u,from:c,till:p})),a=t&&{discountPercentage:Ae(e.discountPercentage),taxExempt:e.taxExempt};return{lines:r,couponCode:Ae(e.couponCode),...a}}function jn(e){return{...Xt(e,!0),customerName:Ae(e.customerName),customerReference:Ae(e.customerReference),note:Ae(e.note),validUntil:Ae(e.validUntil)}}function zn({item:e,order:t,reason:r}){let a=e.measures.find(({name:o,defaultValue:i})=>i===null&&!t.measures?.some(s=>s.name===o));return a?n(H,{title:`Enter the ${a.name} to see the price`,children:re(r)}):n(_,{children:[n(ne,{children:re(r)}),n(Mo,{order:t})]})}function Mo({order:e}){let{format:t}=C(),{failure:r,pending:a}=Z(e,(i,s)=>D(at,{...e,context:i},s)),o=r?.problems.find(i=>i.extensions?.nearest)?.extensions?.nearest;return n("div",{class:"actions","aria-busy":a,children:[o?.below,o?.above].map(i=>i&&n("button",{class:"button",onClick:()=>B({quantity:String(i)}),children:["Price ",t.number(i)," instead"]}))})}function Yn(e,t,r){return e.kind==="bundle"?Po(t,r):xo(e,t,r)}async function Zn({id:e,from:t,till:r},{context:a,signal:o}){return(await D(qr,{id:e,from:t,till:r,context:a},o)).itemPrices.nodes[0]}async function Xn({id:e,...t},{context:r,signal:a}){let o={lines:[{itemId:e,...t}],context:r};return(await D(Gr,{input:o},a)).calculateQuote.lines[0]}async function xo(e,t,r){let{context:a,staff:o,signal:i}=r,[s,{configurator:u}]=await Promise.all([e.kind==="run"||e.needsMeasure?void 0:Zn(t,r),D(Vr,{...t,context:a},i)]),{price:c,reason:p}=u;if(!c)return{order:t,reason:p};let[l,y]=await Promise.all([s&&c.priceList&&t.quantity>1?Xn(t,r):void 0,o?D(Wr,{...t,context:a},i):void 0]);return{order:t,chargeLabel:(l??s)?.chargeLabel,parts:s?[{...s,priceRuleValues:(l??s).priceRuleValues}]:[],measures:c.measures,steps:c.explanation,total:c.priceInCents,regular:c.regularPriceInCents,lists:te([c]),skippedLists:(y?.configuredPrice.skippedPriceLists??[]).map(m=>({...m,part:e.name}))}}async function Po(e,t){let{id:r,quantity:a,from:o,till:i}=e,{context:s,staff:u,format:c,signal:p}=t,l={id:r,from:o,till:i,context:s},[y,{bundleBreakdown:m},{priceInCents:d,children:g},h]=await Promise.all([Zn(e,t),D(Ur,l,p),Xn(e,t),u?D(Hr,l,p):void 0]),M=[...y.explanation],I=BigInt(y.priceEachInCents);if(a>1){let f=`${c.number(a-1)} more at ${c.money(I)}`;M.push({description:f,amountInCents:I*BigInt(a-1)})}let S=BigInt(d)-I*BigInt(a);return S!==0n&&M.push({description:"List prices for all these pieces together",amountInCents:S}),{order:e,chargeLabel:y.chargeLabel,parts:m.items.map((f,b)=>{let{name:k,priceRuleValues:z}=g[b];return{...f,item:{name:k},priceRuleValues:z}}),measures:[],steps:M,total:d,regular:y.regularPriceEachInCents===null?null:BigInt(y.regularPriceEachInCents)*BigInt(a),lists:te(g),skippedLists:(h?.bundleBreakdown.items??[]).flatMap(({skippedPriceLists:f},b)=>{let{name:k,priceList:z}=g[b];return(f??[]).filter(({name:G})=>G!==z?.name).map(G=>({...G,part:k}))})}}function Jn({price:{parts:e},named:t}){if(e.length===0)return null;let r=e.flatMap(({item:a,skippedRules:o})=>o.map(i=>({...i,part:a.name})));return n($,{title:"Rules that did not apply",children:[r.length===0&&n("p",{class:"note",children:"No rule was skipped."}),n(ta,{skipped:r,named:t})]})}function ea({price:{skippedLists:e,order:t},named:r}){return e.length===0?null:n($,{title:"Price lists that did not apply",children:[r&&t.quantity>1&&n("p",{class:"note",children:"The reasons are those for one bundle."}),n(ta,{skipped:e,named:r})]})}function ta({skipped:e,named:t}){let r=new Map;for(let{name:a,description:o,part:i}of e){let s=JSON.stringify([a,o]);r.set(s,{name:a,description:o,parts:[...r.get(s)?.parts??[],i]})}return n("ul",{class:"skipped",children:[...r.values()].map(({name:a,description:o,parts:i})=>n("li",{children:[n("strong",{children:a})," ",o,t&&n("small",{children:i.join(", ")})]}))})}var Jt=e=>({from:R(e.from),till:R(e.till)});function _o({priceInCents:e,value:t}){return e<0||t?.startsWith("-")?"discounted":e>0||t!==null?"surcharged":"charged"}function ra(e,t){if(!e.from||!e.till)return[];let r=Jt({from:e.from,till:e.till}),a=[],o=r.from,i=u=>{u>o&&a.push({kind:"free",from:o,till:u})};for(let u of e.chargedTime.map(Jt))i(u.from),a.push({kind:"charged",...u}),o=u.till;i(r.till);let s=(e.priceRuleValues?.price??[]).map(u=>{let c=_o(u),p=u.adjustments.map(l=>({kind:c,...Jt(l),cents:l.priceInCents}));return{name:u.name,cents:u.priceInCents,stretches:p}});return[{name:t,stretches:a},...s]}var er={charged:"Charged",free:"Free",surcharged:"Surcharged",discounted:"Discounted"},Co=[3600,3*3600,6*3600,12*3600,86400,...[2,7,14,28,91,182,364,1456].map(e=>e*86400)],na=64,aa="8px";function oa({parts:e,named:t}){let{format:r}=C(),[a,o]=mt(),i=e.flatMap(f=>ra(f,t?f.item.name:"Rental time")),s=i.flatMap(f=>f.stretches),{from:u,till:c}=e[0]??{};if(!u||!c||s.length===0)return null;let p=s.reduce((f,{from:b})=>Math.min(f,b),R(u)),l=s.reduce((f,{till:b})=>Math.max(f,b),R(c)),y=f=>`${100*f/(l-p)}%`,m=({kind:f,from:b,till:k})=>{let[z,E]=[y(b-p),y(k-b)];return f!=="free"?{left:z,width:E}:{left:`min(${z}, 100% - ${aa})`,width:E,minWidth:aa}},d=Co.find(f=>(l-p)/f*na<=o)??1/0,g=[];for(let f=Math.ceil(p/d)*d;f<l;f+=d)g.push(f);let h=f=>f%86400!==0?r.clock(f):d<=2*86400?r.dayOfWeek(f):r.dayOfMonth(f),M=({from:f,till:b})=>`${r.dateTime(f)} \u2013 ${r.dateTime(b)}`,I=Object.entries(er).filter(([f])=>s.some(b=>b.kind===f)),S=n("ul",{class:"legend",children:I.map(([f,b])=>n("li",{children:[n("i",{class:f})," ",b]}))});return n($,{title:"Timeline",aside:S,children:[n("div",{class:"timeline",role:"img","aria-label":"The stretches of the period, which the table below lists",children:[i.map(f=>n(_,{children:[n("div",{class:f.cents===void 0?"lane-name":"lane-name rule",children:[f.name," ",f.cents!==void 0&&n("small",{children:r.signedMoney(f.cents)})]}),n("div",{class:"lane",children:[f.stretches.map(b=>n("span",{class:b.kind,title:`${er[b.kind]}: ${M(b)}`,style:m(b)})),g.map(b=>n("i",{style:{left:y(b-p)}}))]})]})),n("div",{class:"axis",ref:a,children:g.filter(f=>(l-f)/(l-p)*o>na*.7).map(f=>n("span",{style:{left:y(f-p)},children:h(f)}))})]}),n(Do,{lanes:i,period:M})]})}function Do({lanes:e,period:t}){let{format:r}=C();return n("details",{children:[n("summary",{children:"List the stretches"}),n("table",{class:"grid",children:n("tbody",{children:e.flatMap(({name:a,stretches:o})=>o.map(i=>n("tr",{children:[n("th",{scope:"row",children:[a,": ",er[i.kind].toLowerCase()]}),n("td",{children:t(i)}),n("td",{class:"amount",children:i.cents===void 0?j(i.till-i.from):r.signedMoney(i.cents)})]})))})})]})}function ia({item:e,order:t}){let{staff:r}=O(),{format:a}=C(),o=Z(t,(s,u)=>Yn(e,t,{context:s,staff:r,format:a,signal:u})),i=e.kind==="bundle";return n(q,{answer:o,children:s=>"reason"in s?n(zn,{item:e,...s}):n("div",{class:"price-view",children:[n(Ao,{item:e,price:s,current:!o.pending}),n(To,{price:s}),n("div",{class:"reasons",children:[n(ea,{price:s,named:i}),n(Jn,{price:s,named:i})]}),e.dated&&n(oa,{parts:s.parts,named:i})]})})}function Ao({item:e,price:t,current:r}){let{taxMode:a}=O(),{format:o}=C(),{order:i,chargeLabel:s,measures:u,total:c,regular:p,lists:l}=t,[y,m]=w(),d=()=>{Kn(e.name,i),m(i)},g=e.kind==="run"||e.chargedBy&&i.quantity>1,h=[s,...u.map(M=>bt(o,M)),g&&`${o.fineMoney(Le(c,i.quantity))} a piece`,`quantity ${o.number(i.quantity)}`];return n("section",{class:"card total","aria-label":"Total",children:[n("h2",{children:["Total, ",a==="INCLUSIVE"?"with":"before"," tax"]}),n("output",{children:o.money(c)}),n(pt,{regular:p,price:c}),n(oe,{names:l}),n("p",{children:h.filter(Boolean).join(" \xB7 ")}),n("div",{class:"actions",children:[n("button",{class:"button",disabled:!r,onClick:d,children:"Add to quote"}),n("span",{"aria-live":"polite",children:y===i&&n("a",{href:A("quote"),children:"Added. Open the quote"})})]})]})}function To({price:{steps:e,total:t}}){let{format:r}=C(),a=e.findIndex(o=>o.amountInCents);return n($,{title:"How the price comes about",children:n("table",{class:"sum",children:n("tbody",{children:[e.map(({description:o,amountInCents:i},s)=>n(J,{label:o,kind:i?i<0?"down":void 0:"quiet",amount:i?s===a?r.money(i):r.signedMoney(i):""})),n(J,{kind:"grand",label:"Total",amount:r.money(t)})]})})})}function sa({id:e,route:t}){let{format:r}=O(),a=X(e,s=>Qn(e,r,s)),{from:o,till:i}=t.params;return n(_,{children:[n("a",{class:"back",href:A(t.view,{from:o,till:i}),children:"\u2190 All products and bundles"}),n(q,{answer:a,children:s=>s?n(Eo,{item:s,route:t}):n(H,{title:"This item is not in the catalog",children:"The link may be incomplete, or the item hidden from your key. Search for it by name."})})]})}function vo(e){let t=[["price","Price"]];return(e.kind==="run"||e.chargedBy)&&t.push(["quantity","By quantity"]),e.dated&&e.hasPriceOfOne&&t.push(["plot","By length"],["calendar","Calendar"]),t}function Eo({item:e,route:t}){let{params:r}=t,a=Dn(e,r,O().timeZone),o=An(e,a),i=typeof o=="string"?void 0:o,{offers:s,measureProblems:u}=$n(e,a,i),c=vo(e),p=t.view==="plot"&&!e.dated?"quantity":t.view,l=c.some(([g])=>g===p)?p:"price",y=a.measures.flatMap(({measure:{name:g},text:h})=>h?[{name:g,value:h}]:[]),m={...r,...Ce(y),case:void 0};W(()=>{let g=r.from===void 0||r.till===void 0;e.dated&&g&&B({from:a.from,till:a.till})},[r]);let d=()=>typeof o=="string"?n(ne,{children:o}):l==="calendar"?n(Rn,{item:e,order:o,params:r}):l==="plot"?n(xn,{item:e,order:o,params:r}):u.size>0?n(ne,{children:"Correct the marked fields to see the price."}):l==="quantity"?n(En,{item:e,order:o,params:r}):n(ia,{item:e,order:o});return n(_,{children:[n(ye,{title:e.name,children:e.facts.join(" \xB7 ")}),n(qn,{item:e,fields:a,offers:s,measureProblems:u,order:i}),n(ut,{params:r}),n("nav",{class:"tabs","aria-label":"Views",children:c.map(([g,h])=>n("a",{href:A(g,g===l?r:m),"aria-current":g===l?"page":void 0,children:h}))}),d()]})}function ua({lines:e,answer:t}){let{format:r}=C(),a=t.data?.lines.length===e.length?t.data.lines:[],o=t.pending?[]:t.failure?.problems??[],i=(c,p)=>{let{id:l,name:y,quantity:m,optionIds:d,measures:g,from:h,till:M}=c,I=a[p],S=[h&&M&&`${r.fullDateTime(h)} \u2013 ${r.fullDateTime(M)}`,I?.chargeLabel,...(I?.measures??g??[]).map(b=>bt(r,b)),...(I?.measureCharges??[]).filter(b=>b.priceInCents!==0).map(b=>`${b.name} ${r.money(b.priceInCents)}`),...I?.options.map(b=>b.name)??[],...I?.children.map(b=>`${r.number(b.quantity)} \xD7 ${b.name}`)??[]],f={item:l,quantity:m,options:d.join(),from:h,till:M,...Ce(g)};return n("li",{children:[n("div",{children:[n("a",{href:A("price",f),children:y}),n("small",{children:S.filter(Boolean).join(" \xB7 ")}),I&&n(oe,{names:te([I,...I.children])}),o.filter(b=>tt(b)===p).map(b=>n("p",{class:"problem",children:Pe(b)}))]}),n("input",{type:"number",min:1,max:fe,"aria-label":`Quantity of ${y}`,value:m,onInput:b=>pe({lines:e.with(p,{...c,quantity:b.currentTarget.value})})}),n("span",{class:"amount","aria-busy":t.pending,children:I&&r.money(I.priceInCents)}),n("button",{class:"remove","aria-label":`Remove ${y}`,onClick:()=>pe({lines:e.toSpliced(p,1)}),children:"\xD7"})]})},{from:s,till:u}=e.findLast(c=>c.from)??{};return n($,{title:"Lines",aside:n("a",{href:A("price",{from:s,till:u}),children:"Add another"}),children:n("ul",{class:"lines",children:e.map(i)})})}var pa={target:"_blank",rel:"noreferrer"};function ca({id:e}){let{format:t}=O(),r=X(e,a=>D(Jr,{id:e},a));return n(q,{answer:r,children:({quote:a})=>a?n("section",{class:"card total",role:"status",children:[n("h2",{children:["Quote ",a.number," is saved"]}),n("output",{children:t.moneyIn(a.calculation,a.calculation.totalInCents)}),n("p",{children:["Send the document's link to ",a.customerName??"the customer",". Whoever has it can accept the quote."]}),n("div",{class:"actions",children:n("a",{class:"button",href:a.documentPath,...pa,children:"Open the document"})})]}):n(H,{title:"There is no such quote",children:"The link may be incomplete, or meant for another server."})})}function la({newest:e}){let{format:t}=O(),r=X(e,a=>D(Xr,{},a));return n($,{title:"Latest saved quotes",children:n(q,{answer:r,children:({quotes:a})=>a.nodes.length===0?n("p",{class:"note",children:"No quote has been saved yet."}):n("table",{class:"grid",children:[n("thead",{children:n("tr",{children:[n("th",{children:"Document"}),n("th",{children:"Customer"}),n("th",{class:"wide-only",children:"Saved"}),n("th",{children:"Status"}),n("th",{class:"amount",children:"Total"})]})}),n("tbody",{children:a.nodes.map(({number:o,documentPath:i,customerName:s,createdAt:u,status:c,calculation:p})=>n("tr",{children:[n("th",{scope:"row",children:n("a",{href:i,...pa,children:["Quote ",o]})}),n("td",{children:s}),n("td",{class:"wide-only",children:t.date(u)}),n("td",{children:n("span",{class:`badge ${c.toLowerCase()}`,children:be(c.toLowerCase())})}),n("td",{class:"amount",children:t.moneyIn(p,p.totalInCents)})]}))})]})})})}function da({draft:e}){let{staff:t}=O(),r=a=>({value:e[a],onInput:o=>pe({[a]:o.currentTarget.value})});return t?n($,{title:"Customer and terms",children:[n("div",{class:"terms",children:[n(U,{label:"Customer",children:n("input",{maxLength:200,...r("customerName")})}),n(U,{label:"Reference",children:n("input",{maxLength:200,...r("customerReference")})}),n(U,{label:"Discount (%)",children:n("input",{type:"number",min:0,max:100,step:"any",...r("discountPercentage")})}),n(ma,{code:e.couponCode}),n(U,{label:"Valid until",children:n("input",{type:"date",max:"2999-12-31",...r("validUntil")})}),n(_e,{on:e.taxExempt,onChange:a=>pe({taxExempt:a}),children:"Exempt from tax"})]}),n(U,{label:"Note for the customer",children:n("textarea",{rows:2,maxLength:1e4,...r("note")})})]}):n($,{title:"Terms",children:n(ma,{code:e.couponCode})})}function ma({code:e}){let[t,r]=w(),a=o=>{pe({couponCode:o}),r(void 0)};return n(U,{label:"Coupon code",children:n("input",{maxLength:200,value:t??e,onInput:o=>r(o.currentTarget.value),onChange:o=>a(o.currentTarget.value)})})}function ya({params:e}){let t=e.saved,{staff:r}=O(),a=St();return n("main",{class:"page stack",children:[n(ye,{title:"Quote",children:"A saved quote keeps its prices, and has a page where the customer can accept it."}),t&&r&&n(ca,{id:t},t),a.lines.length>0&&n(wo,{draft:a,params:e}),a.lines.length===0&&!t&&n(H,{title:"Nothing in this quote yet",children:[n("a",{href:A("price"),children:"Price a product or a bundle"}),", then choose \u201CAdd to quote\u201D."]}),r&&n(la,{newest:t})]})}function wo({draft:e,params:t}){let r=Xt(e,O().staff),a=Z(r,async(i,s)=>(await D(Zr,{input:{...r,context:i}},s)).calculateQuote),o=a.failure?.problems.every(i=>tt(i)!==void 0);return n("div",{class:"quote-editor",children:[n("div",{class:"stack",children:[n(ut,{params:t}),n(ua,{lines:e.lines,answer:a}),n(da,{draft:e})]}),n($,{title:"Totals",children:[o?n(ne,{children:"Correct or remove the marked lines to see the totals."}):n(q,{answer:a,children:i=>n(Ro,{calculation:i})}),n(ko,{draft:e,priced:!a.pending&&!a.failure})]})]})}function Ro({calculation:e}){let{format:t}=C(),r=(a,o)=>o!==0&&n(J,{kind:"down",label:a,amount:t.money(-o)});return n("table",{class:"sum",children:n("tbody",{children:[n(J,{label:"Subtotal",amount:t.money(e.subtotalInCents)}),r(`Promotion ${e.promotion?.name}`,e.promotionInCents),r("Discount",e.discountInCents),r(`Coupon ${e.couponCode}`,e.couponInCents),e.fees.map(({name:a,priceInCents:o})=>n(J,{label:a,amount:t.money(o)})),e.netInCents!==e.subtotalInCents&&n(J,{kind:"subtotal",label:"Without tax",amount:t.money(e.netInCents)}),e.taxValues.map(({name:a,percentage:o,taxInCents:i})=>n(J,{label:`${a} (${t.number(o)}%)`,amount:t.money(i)})),n(J,{kind:"grand",label:"Total",amount:t.money(e.totalInCents)}),e.instalments.map(({name:a,amountInCents:o,dueAt:i})=>n(J,{kind:"quiet",label:`Of which ${a}, due ${i?t.date(i):"on acceptance"}`,amount:t.money(o)})),e.depositInCents!==0&&n(_,{children:[n(J,{kind:"quiet",label:"Refundable deposit",amount:t.money(e.depositInCents)}),n(J,{kind:"subtotal",label:"To pay",amount:t.money(e.payableInCents)})]})]})})}function ko({draft:e,priced:t}){let{staff:r}=O(),{context:a}=C(),[o,i]=w(!1),[s,u]=w(),c=async()=>{let p=Wn(a),l={...jn(e),context:a};i(!0),u(void 0);try{let{createQuote:y}=await D(en,{input:l,idempotencyKey:p});location.hash=A("quote",{saved:y.id}),Hn()}catch(y){u({idempotencyKey:p,failure:ee.of(y)}),i(!1)}};return r?n(_,{children:[s?.idempotencyKey===e.idempotencyKey&&n(Qt,{failure:s.failure}),n("button",{class:"button primary",disabled:!t||o,onClick:c,children:o?"Saving\u2026":"Save quote"})]}):n("p",{class:"note",children:"Saving a quote needs a sales or admin key."})}function fa(e){let{refused:t,onKey:r,onCancel:a}=e,o=xe(null);return W(()=>o.current?.focus(),[]),n("main",{class:"page narrow",children:n("form",{class:"card stack",onSubmit:s=>{s.preventDefault(),r(o.current.value)},children:[n(ye,{title:t?"This server needs an API key":"Use an API key",children:["A sales key opens every view. Whoever runs the server makes one with"," ",n("code",{children:"ratebook keys create --role sales"}),"."]}),t&&Ie()&&n(ne,{children:"The server refused that key. It may be mistyped or revoked."}),n(U,{label:"API key",children:n("input",{ref:o,type:"password",required:!0,pattern:wr,autocomplete:"off"})}),n("div",{class:"actions",children:[n("button",{class:"button primary",children:"Use key"}),Ie()&&n("button",{class:"button",type:"button",onClick:()=>r(""),children:"Forget key"}),!t&&n("button",{class:"button",type:"button",onClick:a,children:"Cancel"})]}),n("p",{class:"note",children:"This browser keeps the key, for the explorer and the playground, until you forget it."})]})})}async function Lo(e,t){let{bySku:r,byWords:a,bundles:o}=await D(Br,{text:e},t),s=[{title:"Products",items:[...new Map([...r.nodes,...a.nodes].map(u=>[u.id,u])).values()].map(({id:u,name:c,sku:p,productGroup:l})=>{let y=[p,l.name!==c&&l.name];return{id:u,name:c,detail:y.filter(Boolean).join(" \xB7 ")}})},{title:"Bundles",items:o.nodes.map(u=>({...u,detail:""}))}];return{text:e,sections:s.filter(({items:u})=>u.length>0),more:[a,o].some(u=>u.totalCount>u.nodes.length)}}function ga({route:e}){let[t,r]=w(""),a=X(t.trim(),l=>Lo(t.trim(),l)),o=xe(null),i=()=>[...o.current.querySelectorAll("input, li a")];W(()=>{let l=y=>{y.key!=="/"||y.target.matches("input, textarea, select")||(y.preventDefault(),i()[0]?.focus())};return addEventListener("keydown",l),()=>removeEventListener("keydown",l)},[]);let s=l=>{let y={ArrowDown:1,ArrowUp:-1}[l.key];y&&(l.preventDefault(),i()[i().indexOf(l.target)+y]?.focus())},{item:u,from:c,till:p}=e.params;return n("aside",{class:"search",ref:o,"aria-label":"Catalog",onKeyDown:s,children:[n("div",{class:"search-box",role:"search",children:[n("input",{type:"search","aria-label":"Search products and bundles",placeholder:"Search by name or SKU",maxLength:200,value:t,onInput:l=>r(l.currentTarget.value)}),!t&&n("kbd",{"aria-hidden":"true",children:"/"})]}),n(q,{answer:a,children:({text:l,sections:y,more:m})=>n(_,{children:[y.map(({title:d,items:g})=>n("section",{children:[n("h2",{children:d}),n("ul",{children:g.map(({id:h,name:M,detail:I})=>n("li",{children:n("a",{href:A(e.view,{item:h,from:c,till:p}),"aria-current":h===u||void 0,children:[M," ",n("small",{children:I})]})},h))})]},d)),m&&n("p",{class:"note",children:"There are more. Type to narrow the list."}),y.length===0&&n(Fo,{text:l})]})})]})}function Fo({text:e}){return e?n(H,{title:`Nothing matches \u201C${e}\u201D`,children:"Try fewer words, or a part of the name or the SKU."}):n(H,{title:"The catalog is empty",children:["Bring in a price list with ",n("code",{children:"ratebook import"}),", or start the server with ",n("code",{children:"--demo"}),"."]})}function Ia(){let[e,t]=w(0);return n(Oo,{onKey:a=>{Rr(a),t(o=>o+1)}},e)}function Oo({onKey:e}){let t=an(),r=X(null,tn),[a,o]=w(!1),[i,s]=w(!1);W(()=>{let c=()=>o(!0);return rt.addEventListener("refused",c),()=>rt.removeEventListener("refused",c)},[]),W(()=>s(!1),[t]);let u=Ie()&&!a?r.data?.role.toLowerCase():void 0;return n(_,{children:[n("button",{class:"skip",onClick:()=>document.querySelector("main h1")?.focus(),children:"Skip to the content"}),n(Qo,{route:t,role:u,onKeyButton:()=>s(!i)}),a||i?n(fa,{refused:a,onKey:e,onCancel:()=>s(!1)}):n(q,{answer:r,children:c=>n(Ot.Provider,{value:c,children:n($o,{route:t})})})]})}function Qo({route:e,role:t,onKeyButton:r}){let{lines:a}=St(),o=e.view==="findings"||e.view==="quote"?e.view:"price",i=s=>({class:"bar-link",href:A(s),"aria-current":s===o?"page":void 0});return n("header",{class:"topbar",children:[n("a",{class:"brand",href:A("price"),children:[n("img",{src:"/assets/icon.svg",alt:"",width:"26",height:"26"}),"Ratebook"]}),n("nav",{"aria-label":"Sections",children:[n("a",{...i("price"),children:"Prices"}),n("a",{...i("findings"),children:"Findings"}),n("a",{...i("quote"),children:["Quote ",a.length>0&&n("span",{class:"count",children:a.length})]})]}),n("div",{class:"bar-end",children:[n("a",{class:"bar-link",href:"/",children:"Playground"}),n("button",{class:"bar-link",onClick:r,children:t?`Key: ${t}`:"API key"})]})]})}function $o({route:e}){let t=O(),{currency:r,groups:a,at:o}=e.params,i=Et(()=>Qr(t,{currency:r,groups:a,at:o}),[t,r,a,o]);return n(Ft.Provider,{value:i,children:n(Bo,{route:e})})}function Bo({route:e}){let{item:t}=e.params;return e.view==="findings"?n(cn,{}):e.view==="quote"?n(ya,{params:e.params}):n("div",{class:t?"workspace has-item":"workspace",children:[n(ga,{route:e}),n("main",{children:t?n(sa,{id:t,route:e},t):n(No,{})})]})}function No(){return W(()=>{document.title="Explorer \xB7 Ratebook"},[]),n("div",{class:"welcome",children:[n("h1",{tabIndex:-1,children:"Every price, explained"}),n(H,{title:"Pick a product or a bundle",children:["See what it costs for any dates and why, how the price grows with the length of the rental, and which days of the year cost more. Or start with the ",n("a",{href:A("findings"),children:"likely pricing mistakes"}),"."]})]})}br(n(Ia,{}),document.getElementById("app"));})();
